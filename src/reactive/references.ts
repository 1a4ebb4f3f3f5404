import { endSnapshotPass, renewSnapshot } from "../generic/compare.js";
import { snapshot } from "../generic/snapshot.js";
import { owner } from "./owner.js";
import { problem } from "./problems.js";
import { recordWrite, settleWrites } from "./scheduler.js";
import { observer, Source, type Observer } from "./tracking.js";

/** A value whose change re-renders its owner and every component that read it while rendering. */
export class State<T> extends Source {
  /** Holds the snapshot of the value that readers were last told of. */
  private readonly announced: [unknown];
  /** @internal */
  owner: Observer | undefined;

  constructor(private current: T) {
    super();
    this.announced = [snapshot(current)];
    if (!owner) endSnapshotPass();
  }

  get value(): T {
    if (observer) {
      // This reader gets the newest value, so a write that is still pending must not notify it.
      settleWrites();
      this.track();
    }
    return this.current;
  }

  set value(next: T) {
    this.current = next;
    recordWrite(this);
  }

  /** @internal */
  ownedBy(component: Observer): this {
    this.owner = component;
    return this;
  }

  /** @internal Compares once for a run of writes, so a loop that appends to a list stays linear. */
  settle(): void {
    if (!renewSnapshot(this.announced, 0, this.current)) return;
    this.owner?.notify();
    this.changed();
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
