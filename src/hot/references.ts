import { CHANGED, compare } from "../generic/compare.js";
import { liveTest } from "../generic/live.js";
import { EXACT, takeSnapshot } from "../generic/snapshot.js";
import { AsyncReference } from "../hooks/use-async.js";
import { Cell } from "../reactive/cell.js";
import { BindableReference, State } from "../reactive/references.js";
import { untrack } from "../reactive/tracking.js";
import type { ComponentView } from "../tree/component.js";

type Reference = State<unknown> | BindableReference<unknown>;

interface Entry {
  reference: Reference;
  /** Stands for the text of the initializer. */
  initializer: string;
  /** A snapshot of what that gave. */
  initial: unknown;
}

/** The states and bindables of one view. They go by label, not position, so an edit may add, move or remove hooks. */
interface Memory {
  entries: Map<string, Entry>;
  /** How often each label has come up since the view's hooks were last dropped. */
  counts: Map<string, number>;
  /** Those of the view that this one replaces. */
  inherited?: Map<string, Entry>;
  loads: Map<string, AsyncReference<unknown>>;
  inheritedLoads?: Map<string, AsyncReference<unknown>>;
}

const memories = /* @__PURE__ */ new WeakMap<ComponentView, Memory>();
let next = { label: "", initializer: "" };

function isReference(value: unknown): value is Reference {
  return value instanceof State || value instanceof BindableReference;
}

function memoryOf(view: ComponentView): Memory {
  if (!memories.has(view)) memories.set(view, { entries: new Map(), counts: new Map(), loads: new Map() });
  return memories.get(view)!;
}

/** Runs a hook call under a label. Code that was not compiled for hot reload has none, and goes by order. */
export function withLabel<T>(label: string, initializer: string, callHook: () => T): T {
  const outer = next;
  next = { label, initializer };
  try {
    return callHook();
  } finally {
    next = outer;
  }
}

/** Gives the reference that a new hook had before the edit, or else the hook itself. */
export function recall<T>(view: ComponentView, kind: string, hook: T): T {
  if (hook instanceof AsyncReference) return withLastResult(view, hook);
  // One that starts out with another reference is a variable that stands for that other one.
  if (!isReference(hook) || isReference(valueOf(hook))) return hook;
  const { entries, counts, inherited } = memoryOf(view);
  const { initializer } = next;
  const label = `${kind} ${next.label}`;
  counts.set(label, (counts.get(label) ?? 0) + 1);
  const key = `${label} ${counts.get(label)}`;

  let entry = entries.get(key) ?? copyFor(view, inherited?.get(key));
  // An edited initializer shows, unless that would throw away what the app has stored since.
  if (
    !entry ||
    (entry.initializer !== initializer && compare(entry.initial, valueOf(entry.reference), EXACT) !== CHANGED)
  ) {
    entry = { reference: hook, initializer, initial: takeSnapshot(valueOf(hook), EXACT, liveTest()) };
  }
  entries.set(key, entry);
  return entry.reference as T;
}

/** A load runs again. Unless its own text was edited, its last result stays meanwhile, and so does all that shows it. */
function withLastResult<T extends AsyncReference<unknown>>(view: ComponentView, load: T): T {
  const { loads, counts, inheritedLoads } = memoryOf(view);
  const label = `useAsync ${next.label} ${next.initializer}`;
  counts.set(label, (counts.get(label) ?? 0) + 1);
  const key = `${label} ${counts.get(label)}`;
  const result = (loads.get(key) ?? inheritedLoads?.get(key))?.["result"];
  if (result) Reflect.set(load, "result", new Cell(result.peek()));
  loads.set(key, load);
  return load;
}

function valueOf(reference: Reference): unknown {
  return untrack(() => reference.value);
}

function copyFor(view: ComponentView, entry: Entry | undefined): Entry | undefined {
  if (!entry) return undefined;
  const value = valueOf(entry.reference);
  if (entry.reference instanceof State)
    return {
      ...entry,
      reference: Object.assign(new State(value, { frozen: entry.reference.frozen }), { owner: view }),
    };
  // The old view's elements went with it.
  return value instanceof Node ? undefined : { ...entry, reference: new BindableReference(value) };
}

export function inherit(heir: ComponentView, predecessor: ComponentView): void {
  const { entries, loads } = memoryOf(predecessor);
  Object.assign(memoryOf(heir), { inherited: entries, inheritedLoads: loads });
}

/** For when the view's hooks are about to be made again. */
export function rewind(view: ComponentView): void {
  memoryOf(view).counts.clear();
}

export function forget(view: ComponentView): void {
  memories.delete(view);
}
