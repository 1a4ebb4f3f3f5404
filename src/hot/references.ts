import { BindableReference, State } from "../reactive/references.js";
import { untrack } from "../reactive/tracking.js";
import type { ComponentView } from "../tree/component.js";

type Reference = State<unknown> | BindableReference<unknown>;

/** The states and bindables of one view. They go by label, not position, so an edit may add, move or remove hooks. */
interface Memory {
  references: Map<string, Reference>;
  /** How often each label has come up since the view's hooks were last dropped. */
  counts: Map<string, number>;
  /** Those of the view that this one replaces. */
  inherited?: Map<string, Reference>;
}

const memories = /* @__PURE__ */ new WeakMap<ComponentView, Memory>();
let nextLabel = "";

function isReference(value: unknown): value is Reference {
  return value instanceof State || value instanceof BindableReference;
}

function memoryOf(view: ComponentView): Memory {
  if (!memories.has(view)) memories.set(view, { references: new Map(), counts: new Map() });
  return memories.get(view)!;
}

/** Runs a hook call under a label. Code that was not compiled for hot reload has none, and goes by order. */
export function withLabel<T>(label: string, callHook: () => T): T {
  const outer = nextLabel;
  nextLabel = label;
  try {
    return callHook();
  } finally {
    nextLabel = outer;
  }
}

/** Gives the reference that a new hook had before the edit, or else the hook itself. */
export function recall<T>(view: ComponentView, kind: string, hook: T): T {
  // One that starts out with another reference is a variable that stands for that other one.
  if (!isReference(hook) || isReference(untrack(() => hook.value))) return hook;
  const { references, counts, inherited } = memoryOf(view);
  const label = `${kind} ${nextLabel}`;
  counts.set(label, (counts.get(label) ?? 0) + 1);
  const key = `${label} ${counts.get(label)}`;
  if (!references.has(key)) references.set(key, copyFor(view, inherited?.get(key)) ?? hook);
  return references.get(key) as T;
}

function copyFor(view: ComponentView, reference: Reference | undefined): Reference | undefined {
  if (!reference) return undefined;
  const value = untrack(() => reference.value);
  if (reference instanceof State) return new State(value).ownedBy(view);
  // The old view's elements went with it.
  return value instanceof Node ? undefined : new BindableReference(value);
}

export function inherit(heir: ComponentView, predecessor: ComponentView): void {
  memoryOf(heir).inherited = memoryOf(predecessor).references;
}

/** For when the view's hooks are about to be made again. */
export function rewind(view: ComponentView): void {
  memoryOf(view).counts.clear();
}

export function forget(view: ComponentView): void {
  memories.delete(view);
}
