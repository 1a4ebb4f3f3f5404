import { mebibyte } from "../lib/report.js";
import { apps } from "./apps.js";
import { metricTitles } from "./report.js";

const panelWidth = 450;
const labelWidth = 172;
const longestBar = 208;
const rowHeight = 26;
const headingHeight = 52;
const margin = 24;

const ours = new Set(["sx", "compiled", "tsx"]);

const styleSheet = `
  text { font: 13px Inter, system-ui, sans-serif; fill: #1f2430; }
  .heading { font-size: 15px; font-weight: 600; }
  .note { font-size: 12px; fill: #656d7e; }
  .ours text { font-weight: 600; }
  rect { fill: #bcc3d1; }
  .ours rect { fill: #5b4bdb; }
  .paper { fill: #fff; }`;

function panelsOf({ metrics, baseline }) {
  return [
    ...metrics.map((metric) => ({
      heading: metricTitles[metric],
      note: `Weighted geometric mean; ${apps[baseline].title} = 1`,
      value: (app) => app[metric].mean,
    })),
    { heading: "Heap growth", note: "MiB for 1,000 rows", value: (app) => app.heap / mebibyte },
    { heading: "Bundle size", note: "kB after brotli", value: (app) => app.size / 1000 },
  ];
}

function drawPanel({ heading, note, value }, entries) {
  const bars = entries.map(([name, app]) => ({ name, value: value(app) })).sort((a, b) => a.value - b.value);
  const scale = longestBar / bars.at(-1).value;
  const rows = bars.map(({ name, value }, index) => {
    const width = Math.max(1, Math.round(value * scale));
    return (
      `<g class="${ours.has(name) ? "ours" : "peer"}" transform="translate(0 ${headingHeight + index * rowHeight})">` +
      `<text y="13">${apps[name].title}</text><rect x="${labelWidth}" width="${width}" height="17" rx="3"/>` +
      `<text x="${labelWidth + width + 8}" y="13">${value.toFixed(2)}</text></g>`
    );
  });
  return `<text class="heading" y="16">${heading}</text><text class="note" y="35">${note}</text>\n${rows.join("\n")}`;
}

/** The results as an SVG picture: a bar chart for each figure, two to a row. */
export function drawChart(results) {
  const entries = Object.entries(results.apps).filter(([name]) => name !== "control" || name === results.baseline);
  const panels = panelsOf(results);
  const panelHeight = headingHeight + entries.length * rowHeight + margin;
  const width = margin + 2 * panelWidth;
  const height = margin + Math.ceil(panels.length / 2) * panelHeight;
  const groups = panels.map((panel, index) => {
    const x = margin + (index % 2) * panelWidth;
    const y = margin + Math.floor(index / 2) * panelHeight;
    return `<g transform="translate(${x} ${y})">\n${drawPanel(panel, entries)}\n</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" viewBox="0 0 ${width} ${height}" role="img">
<title>The keyed table benchmark. Shorter bars are better.</title>
<style>${styleSheet}
</style>
<rect class="paper" width="${width}" height="${height}" rx="12"/>
${groups.join("\n")}
</svg>
`;
}
