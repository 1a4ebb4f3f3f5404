import type { Absent } from "./values.js";

declare const receives: unique symbol;

// TypeScript compares `value` by what can be read from it, but `bind` writes. This member exists in types only. It
// lets a reference to any HTMLElement be bound to an input, and keeps a reference to an input from a div.
declare module "../reactive/references.js" {
  interface BindableReference<T> {
    [receives](value: T): void;
  }
}

interface ReferenceFor<E> {
  [receives]: (value: E) => void;
  // All that a div adds to HTMLElement is `align`. By shape, then, any element that has one too would pass for a div.
  readonly value: "align" extends keyof E ? E | (object & { align?: never }) | null | undefined : unknown;
}

/** What `bind` takes on a tag whose element is `E`. */
export type Binding<E> = ReferenceFor<E> | ((element: E | null) => unknown) | Absent;
