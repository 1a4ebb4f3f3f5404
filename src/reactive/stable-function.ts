import { CHANGED } from "../generic/compare.js";
import { withPresentObjects } from "./outdated.js";
import type { Owner } from "./owner.js";
import { observer, Source } from "./tracking.js";

export type AnyFunction = (...parameters: never[]) => unknown;

/** One identity for a series of closures of `maker`. A render that calls it depends on the closure that it got. */
export class StableFunction extends Source {
  readonly call: AnyFunction;

  constructor(
    private latest: AnyFunction,
    maker: Owner | undefined,
  ) {
    super();
    const invoke = (self: unknown, parameters: never[]): unknown => {
      observer?.follow(this, this.latest);
      return this.latest.apply(self, parameters);
    };
    this.call = function (this: unknown, ...parameters) {
      // A render or a derived value is in the middle of its work. A handler, a timer or an effect is not.
      if (observer?.relyOnIdentity) return invoke(this, parameters);
      return withPresentObjects(maker, () => invoke(this, parameters));
    };
  }

  renew(closure: AnyFunction): void {
    if (closure === this.latest) return;
    this.latest = closure;
    this.signal(CHANGED);
  }

  override peek(): AnyFunction {
    return this.latest;
  }
}
