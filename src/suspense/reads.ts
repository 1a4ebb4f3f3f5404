// A load depends on what it read, and hydration must not call it to find out. So the server tells: for each state, prop
// or context, it sends the way there from the component, and the client reads the same.
import { isObject } from "../generic/kinds.js";
import { Reaction } from "../reactive/effect.js";
import { observer, readAs, Source, type Observer } from "../reactive/tracking.js";
import type { ComponentView } from "../tree/component.js";
import { VNode } from "../tree/node.js";
import { View } from "../tree/view.js";
import type { Load } from "./loads.js";
import { fingerprint } from "./positions.js";

/** Keys, from `surroundingsOf` on. */
export type Path = string[];

/** The key that reads a source itself. */
const ITSELF = "";

/** An inline function prop reads what belongs to the components around. */
const OUTER_LEVELS = 3;

function surroundingsOf(view: ComponentView | undefined, level = 0): object | undefined {
  if (!view || level > OUTER_LEVELS) return;
  return {
    props: view.props,
    hooks: view.hooks?.map(({ value }) => value),
    functions: Object.fromEntries(view["store"]["functions"] ?? []),
    rendered: level ? undefined : view["sources"],
    outer: surroundingsOf(view.parent, level + 1),
  };
}

function read(from: unknown, key: string): unknown {
  if (key !== ITSELF || !(from instanceof Source)) return (from as Record<string, unknown> | undefined)?.[key];
  from.refresh?.();
  const value = from.peek?.();
  observer?.follow(from, value);
  return value;
}

/** Reads each path, as the present observer. */
export function readPaths(view: ComponentView, paths: Path[]): unknown[] {
  return paths.map((path) => {
    try {
      return path.reduce<unknown>(read, surroundingsOf(view));
    } catch {
      // What throws has been followed all the same.
      return undefined;
    }
  });
}

/** The fingerprint of all that a load depends on. */
export function inputsOf(view: ComponentView, load: Load, paths: Path[]): string {
  const inputs = load.effect["tracker"]["presentInputs"]().map(({ value }) => value);
  return fingerprint([...readPaths(view, paths), ...inputs]);
}

const MAX_KEYS = 50;
const MAX_READS = 2000;

function keysOf(object: object): string[] {
  if (object instanceof VNode || object instanceof View || object instanceof Reaction) return [];
  const keys = object instanceof Source ? [ITSELF] : Object.keys(object).slice(0, MAX_KEYS);
  // The getters of references and stores are not among their keys.
  const first = object instanceof Source ? object : Object.getPrototypeOf(object);
  for (let at = first; at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) if (get) keys.push(key);
  }
  return keys;
}

/** The ways to what the load's last run read. With no way to some of it, such as a module's state, they are not whole. */
export function findPaths(view: ComponentView, load: Load): { paths: Path[]; isWhole: boolean } {
  const wanted = new Set(load.effect["tracker"].sources.keys());
  const paths: Path[] = [];
  const queue = new Map<object, Path>(wanted.size ? [[surroundingsOf(view)!, []]] : []);
  const finder: Observer = { follow: (source) => wanted.delete(source), hear() {}, suspect() {} };
  let reads = 0;
  for (const [object, path] of queue) {
    for (const key of keysOf(object)) {
      const missing = wanted.size;
      if (!missing || reads++ > MAX_READS) return { paths, isWhole: !missing };
      try {
        const value = readAs(finder, () => read(object, key));
        if (isObject(value) && !queue.has(value)) queue.set(value, [...path, key]);
      } catch {
        // The load did not come this way, or it would have failed too.
      }
      if (wanted.size < missing) paths.push([...path, key]);
    }
  }
  return { paths, isWhole: !wanted.size };
}
