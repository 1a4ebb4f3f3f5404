// A `[State]` or `[Bindable]` variable that is given a reference becomes that reference. The one that its hook made
// then passes reads and writes on, so the change lasts over renders and reaches closures of earlier ones.
import { Cell } from "../reactive/cell.js";
import { BindableReference } from "../reactive/references.js";

type Reference = (Cell<unknown> | BindableReference<unknown>) & { followed?: Reference };

function isReference(value: unknown): value is Reference {
  return value instanceof Cell || value instanceof BindableReference;
}

/** The reference that a variable stands for. */
export function referenceOf(own: Reference): Reference {
  while (own.followed) own = own.followed;
  return own;
}

function follow(own: Reference, given: Reference): void {
  const target = referenceOf(given);
  if (target === own || target === own.followed) return;
  own.followed = target;
  // A state keeps the target as its own value, so those who have read it learn of the change.
  const prototype = Object.getPrototypeOf(own) as object;
  Reflect.set(prototype, "value", target, own);
  Object.defineProperty(own, "value", {
    configurable: true,
    get() {
      Reflect.get(prototype, "value", own);
      return target.value;
    },
    set(value: unknown) {
      target.value = value;
    },
  });
}

/** `variable = value`, for a value that may be a reference. */
export function assign(own: Reference, value: unknown, convert?: (value: unknown) => unknown): unknown {
  if (!isReference(value)) return (own.value = convert ? convert(value) : value);
  follow(own, value);
  return value;
}

/** Takes the result of a hook whose initial value may be a reference. */
export function adopt(own: Reference): Reference {
  if (!own.followed && isReference(own.value)) follow(own, own.value);
  return own;
}

/** An initializer for a value that is computed already. A hook call in it must run on each render. */
export function always(value: unknown, convert?: (value: unknown) => unknown): () => unknown {
  return () => unlessReference(value, convert);
}

/** Converts a value for a numeric variable, and lets a reference pass. */
export function unlessReference(value: unknown, convert?: (value: unknown) => unknown): unknown {
  return convert && !isReference(value) ? convert(value) : value;
}
