import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { dirname, relative } from "node:path";

export const mebibyte = 1024 * 1024;

/** A Markdown table that also lines up in a terminal. Every column but the first is right-aligned. */
function markdownTable(header, rows) {
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const pad = (cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]));
  const rule = widths.map((width, column) => (column === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  const [head, ...body] = cells;
  return [head, rule, ...body].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

export function printTable(title, header, rows) {
  console.log(`\n### ${title}\n\n${markdownTable(header, rows)}`);
}

export function milliseconds(time) {
  return time.toFixed(time < 1 ? 3 : time < 100 ? 2 : 0);
}

export function count(number) {
  return number.toLocaleString("en-US");
}

export function describeMachine(browser) {
  const processors = cpus();
  const engine = browser ? `Chromium ${browser.version()}` : `Node ${process.versions.node}`;
  return `${engine}, ${processors.length} cores of ${processors[0]?.model.trim() ?? "an unknown processor"}`;
}

/** Progress goes to standard error, so that standard output is the report alone. */
export function progress(text) {
  console.error(text);
}

export function save(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  progress(`Wrote ${relative(process.cwd(), file)}`);
}
