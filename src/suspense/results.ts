// Gives the loads of a hydrating component the results that came with the HTML.
import { unflatten } from "./devalue.js";
import { afterRender, renderWatchers, settleWrites } from "../reactive/scheduler.js";
import { clock } from "../reactive/tracking.js";
import type { ComponentView } from "../tree/component.js";
import type { Child } from "../tree/view.js";
import { loadsOf, type Load } from "./loads.js";
import { inputsOf, readPaths, type Path } from "./reads.js";
import { revivers } from "./sendable.js";

export interface SentLoad {
  /** As devalue writes it. */
  value: Parameters<typeof unflatten>[0];
  paths: Path[];
  isWhole: boolean;
  /** A fingerprint. */
  inputs: string;
}

export interface SentComponent {
  /** A fingerprint. */
  circumstances: string;
  loads: SentLoad[];
}

/** By the name of each component's position. */
export type SentResults = Record<string, SentComponent | undefined>;

/** How far hydration itself has moved the clock. */
let ownTicks = 0;
let isCounting = false;
const startTimes = /* @__PURE__ */ new WeakMap<ComponentView, number>();

/** Runs a step of hydration, whose writes are no change of the app's state. */
export function hydrating(root: ComponentView, step: (hasChanged: boolean) => void): void {
  if (isCounting) return step(false);
  settleWrites();
  if (!startTimes.has(root)) startTimes.set(root, clock - ownTicks);
  const start = clock;
  isCounting = true;
  try {
    step(hasChanged(root));
    settleWrites();
  } finally {
    isCounting = false;
    ownTicks += clock - start;
  }
}

/** Whether any state has changed since the root began to hydrate. Until then, it is as it was on the server. */
function hasChanged(root: ComponentView): boolean {
  return clock - ownTicks !== startTimes.get(root);
}

/** The load has read a state that we cannot name, so any change may be one of that. Its next run finds out. */
function reloadOnAnyChange(view: ComponentView, load: Load): () => void {
  const stop = (): void => void renderWatchers.delete(watch);
  const watch = (): void => {
    if (!hasChanged(view.root)) return;
    stop();
    afterRender(() => load.effect.notify());
  };
  renderWatchers.add(watch);
  return stop;
}

/** Undefined if one holds an instance that cannot be made here. The browser then loads for itself. */
export function readResults(sent: SentLoad[]): unknown[] | undefined {
  try {
    return sent.map(({ value }) => unflatten(value, revivers));
  } catch {
    return undefined;
  }
}

/** Returns what the component renders with them. With `checks`, a load whose inputs have changed since runs again. */
export function giveResults(
  view: ComponentView,
  sent: SentLoad[],
  values: unknown[],
  checks: boolean,
): Child | undefined {
  const loads = loadsOf(view);
  loads.forEach((load, index) => {
    load["result"].value = values[index];
    load["show"](false, undefined);
  });
  settleWrites();
  const output = view.evaluate();
  if (output === undefined) return;
  loads.forEach((load, index) => {
    const { paths, isWhole, inputs } = sent[index];
    // The effect has its first run, with the reads of the load and without the load.
    load.start = () => {
      readPaths(view, paths);
      // A way may lead through something that only the server has.
      const isFollowed = isWhole && load.effect["tracker"].sources.size >= paths.length;
      return isFollowed ? () => {} : reloadOnAnyChange(view, load);
    };
    load.effect.run();
    Reflect.deleteProperty(load, "start");
    if (checks && inputsOf(view, load, paths) !== inputs) load.effect.notify();
  });
  return output;
}
