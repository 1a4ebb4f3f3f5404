import { observer, Source } from "./tracking.js";

export type AnyFunction = (...parameters: never[]) => unknown;

/** One identity for a series of closures. A render that calls it depends on the closure that it got. */
export class StableFunction extends Source {
  readonly call: AnyFunction;

  constructor(private latest: AnyFunction) {
    super();
    const current = (): AnyFunction => {
      if (!observer?.ignoresClosures) this.track();
      return this.latest;
    };
    this.call = function (this: unknown, ...parameters) {
      return current().apply(this, parameters);
    };
  }

  renew(closure: AnyFunction): void {
    if (closure === this.latest) return;
    this.latest = closure;
    this.changed();
  }
}
