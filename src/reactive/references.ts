import { freeze } from "../generic/freeze.js";
import { Cell } from "./cell.js";
import { problem } from "./problems.js";
import { Source } from "./tracking.js";

export interface StateOptions {
  /** Freezes each value deeply. A change in place then throws, and an update costs only what changed. */
  frozen?: boolean;
}

/** A value whose change re-renders its owner and every component that read it while rendering. */
export class State<T> extends Cell<T> {
  /** @internal */
  readonly frozen: boolean;

  constructor(value: T, options?: StateOptions) {
    super(options?.frozen ? freeze(value) : value);
    this.frozen = !!options?.frozen;
  }

  /** @internal */
  protected override store(next: T): void {
    super.store(this.frozen ? freeze(next, this.peek()) : next);
  }

  /** @internal Compiled code makes a bare cell where nothing is frozen, and that is a state in every other way. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.prototype.isPrototypeOf.call((this === State ? Cell : this).prototype, value as object);
  }
}

/** A value that lasts between renders, and whose change renders nothing. */
export class BindableReference<T> extends Source {
  /** Keeps TypeScript from taking any `{ value }` for this class. */
  declare private readonly bindable: true;

  constructor(public value: T) {
    super();
  }
}

/** What `bind` takes. */
export type Bindable<T> = BindableReference<T> | ((value: T) => void);

/** The present value of the nearest provider of a context. */
export class ContextReference<T> extends Source {
  declare readonly value: T;

  constructor(read: () => T) {
    super();
    // Defined here, so that the type shows no setter.
    Object.defineProperty(this, "value", { get: read, set: refuseWrite });
  }
}

function refuseWrite(): never {
  throw problem("context-write");
}
