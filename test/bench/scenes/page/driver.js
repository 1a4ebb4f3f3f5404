// Runs in the page, bundled with an app: acts, times and checks.
import { checkMarkup, frameEnd, nextFrame, rendered } from "../../lib/page.js";
import { copying } from "../apps/changes.js";
import { prepareAnswer } from "../apps/server.js";
import { scenes } from "./scenes.js";

const warmUps = { update: 20, mount: 5 };
const container = document.getElementById("main");

/** React watches an input's own `value` property, and would take a write to it for its own. */
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;

/** Does all but dispatch a step's event, and returns the function that does that. */
function prepare({ click, type, text, answer }) {
  const element = container.querySelector(click ?? type);
  prepareAnswer(answer);
  if (click) return () => element.click();
  setValue.call(element, text);
  const event = new InputEvent("input", { bubbles: true });
  return () => element.dispatchEvent(event);
}

/** A sample starts a frame, on a painted page. A warm-up waits for neither. */
async function timed(act, isWarmUp) {
  if (!isWarmUp) {
    await nextFrame();
    await frameEnd();
    await nextFrame();
  }
  copying.time = 0;
  const start = performance.now();
  act();
  await rendered();
  return { start, script: performance.now() - start, copying: copying.time };
}

const check = (model, when) => checkMarkup(container, `<div>${model.markup()}</div>`, when);

async function* updates(open, mount) {
  const model = open();
  mount();
  check(model, "mounting");
  for (let step = 1; ; step++) {
    const isWarmUp = step <= warmUps.update;
    const sample = await timed(prepare(model.step(step)), isWarmUp);
    check(model, `step ${step}`);
    if (!isWarmUp) yield sample;
  }
}

/** Each mount gets new data, so that nothing is known about it from the last. */
async function* mounts(open, mount) {
  for (let round = 1; ; round++) {
    const isWarmUp = round <= warmUps.mount;
    const model = open();
    let unmount;
    const sample = await timed(() => (unmount = mount()), isWarmUp);
    check(model, "mounting");
    unmount();
    if (!isWarmUp) yield sample;
  }
}

/**
 * Takes an app's components by name, and `mount(component, container)`, which returns the function that unmounts.
 * A page serves one scene: each call of `measure` goes on from the last.
 */
export function drive(components, mount) {
  let source;
  globalThis.measure = async ({ scene, scale = 1, mounting, count }) => {
    const { component, size, open } = scenes[scene];
    function openScene() {
      const model = open(size * scale);
      prepareAnswer(model.data);
      return model;
    }
    source ??= (mounting ? mounts : updates)(openScene, () => mount(components[component], container));
    const samples = [];
    while (samples.length < count) samples.push((await source.next()).value);
    return samples;
  };
}
