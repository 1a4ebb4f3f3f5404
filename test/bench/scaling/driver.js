// Runs in the page. The container is hidden: only script time is of interest here.
import { flush, mount } from "whack-ds";
import { scenarios } from "./apps.tsx";

const container = document.getElementById("main");

// Updates are repeated for this long and averaged, since the quickest take less than one tick of the timer.
const updateMilliseconds = 10;

function timed(work) {
  globalThis.gc();
  const start = performance.now();
  const repeats = work(start);
  const script = performance.now() - start;
  return { start, script, time: script / repeats };
}

function sample(name, size) {
  const scenario = scenarios[name](size);
  let root;
  let step = 0;
  const mounting = timed(() => {
    root = mount(scenario.node, container);
    return 1;
  });
  const updating = timed((start) => {
    do {
      scenario.change(++step, container);
      flush();
    } while (performance.now() - start < updateMilliseconds);
    return step;
  });
  if (!scenario.shows(step, container)) throw new Error(`The case "${name}" does not show its last change.`);
  root.unmount();
  return { mount: mounting, update: updating };
}

/** Takes `count` samples at each size, taking turns so that both meet the same conditions. Returns them by size. */
globalThis.measure = ({ name, sizes, count }) => {
  // A small copy stays mounted. Otherwise each gc() would free the app's object shapes, and its optimized code with them.
  mount(scenarios[name](50).node, document.createElement("div"));
  for (let round = 0; round < 3; round++) sample(name, sizes[0]);
  const rounds = Array.from({ length: count }, () => sizes.map((size) => sample(name, size)));
  return sizes.map((_, index) => rounds.map((round) => round[index]));
};
