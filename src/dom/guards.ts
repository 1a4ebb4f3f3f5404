/** Stands for what is there, when `unsafeHTML` changes. */
export const MARKUP = /* @__PURE__ */ Symbol();

/**
 * `old` is what is about to change: a view, the parent's only text, or `MARKUP`. `next` is the new text or markup, if
 * there is one. A view that leaves with its root or portal comes with no parent.
 */
type Guard = (old: unknown, parent?: ParentNode, next?: unknown) => boolean | void;

/** Code that knows how others change our nodes. Each ships only with the markup that needs it. */
export const guards: {
  /** Makes the DOM what the views take it to be. Returns true if it shows `next` already, and must be left alone. */
  prepare?: Guard;
  /** The same inside an editable element. Elsewhere it returns `undefined`. */
  editing?: Guard;
  /** Puts back the texts that a translator or an extension has displaced. */
  mending?: Guard;
} = {};

const prepare: Guard = (old, parent, next) => guards.editing?.(old, parent, next) ?? guards.mending?.(old, parent);

export function addGuard(kind: "editing" | "mending", guard: Guard): void {
  guards[kind] = guard;
  guards.prepare = prepare;
}
