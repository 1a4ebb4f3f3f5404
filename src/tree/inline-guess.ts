import { isInlineFunction } from "../dom/bindings.js";
import type { InlineProps, Props } from "./node.js";

/**
 * With no compiler, only a function's name hints that it was written in place. Looking at a function is slow, and most
 * rows never read their handlers, so nothing is guessed until it is asked.
 */
export class InlineGuess implements InlineProps {
  constructor(
    private readonly props: Props,
    /** Those that need no guess. */
    private readonly known: string[] | undefined,
  ) {}

  /** A store's functions are often passed under their own names too: a method never counts, nor the usual arrows. */
  includes(name: string): boolean {
    const value = this.props[name];
    return (
      this.known?.includes(name) ||
      (isInlineFunction(value, name) &&
        !/^(subscribe|get(State|Snapshot))$/.test(name) &&
        /^(async\s*)?(\(|[\w$]+\s*=>)/.test(`${value}`))
    );
  }
}
