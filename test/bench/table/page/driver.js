// Runs in the page, beside an app: clicks, times and checks.
import { frameEnd, nextFrame, rendered } from "../../lib/page.js";
import { actions, checkKeyed, checkTable, model, tableBody } from "./model.js";
import { operations } from "./operations.js";

const warmUpRounds = 5;
const warmUpRound = [
  ...["create", "create", "append", "clear", "create"],
  ...["update", "select", "swap", "remove", "update", "select", "swap", "remove", "clear"],
];

function click(element) {
  element.click();
  return rendered();
}

async function perform(action) {
  await click(actions[action]());
  checkTable(action);
}

/** Brings the model up to date with a click that was made from outside. */
export function adopt(action) {
  actions[action]();
  checkTable(action);
}

export async function ready() {
  while (!tableBody()) await nextFrame();
}

/** Never yields to the browser, so nothing is laid out, and an app that renders later than a microtask fails. */
export async function warmUp() {
  for (let round = 0; round < warmUpRounds; round++) {
    for (const action of warmUpRound) {
      await perform(action);
      if (round === 0) checkKeyed(action);
    }
  }
}

async function prepare({ rows, before }) {
  // A table that lost a few rows to earlier samples is as good as a new one, and saves a layout.
  if (Math.abs(model.rows.length - rows) > 10) await perform(rows === 0 ? "clear" : "create");
  if (before) await perform(before);
  await nextFrame();
  await frameEnd();
}

/** The click happens at the start of a frame, so the time to paint holds no wait for the display. */
async function sample(operation, scriptOnly) {
  await prepare(operation);
  const element = actions[operation.action]();
  await nextFrame();
  const start = performance.now();
  await click(element);
  const script = performance.now() - start;
  if (!scriptOnly) await frameEnd();
  const paint = performance.now() - start;
  checkTable(operation.title);
  return scriptOnly ? { start, script } : { start, script, paint };
}

export async function measure({ name, count, scriptOnly }) {
  const samples = [];
  while (samples.length < count) samples.push(await sample(operations[name], scriptOnly));
  return samples;
}
