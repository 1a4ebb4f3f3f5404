import { CHANGED, compare, SAME, UNSURE, type Verdict } from "../generic/compare.js";
import { BUDGET } from "../generic/parts.js";
import { takeSnapshot } from "../generic/snapshot.js";
import type { Owner } from "../reactive/owner.js";
import { problem } from "../reactive/problems.js";
import { StableFunction, type AnyFunction } from "../reactive/stable-function.js";
import { observer, Source, type Observer } from "../reactive/tracking.js";
import type { InlineProps, Props, VNode } from "./node.js";

/** Stands for every inline function in a snapshot, so that a new closure is no change. */
const INLINE = /* @__PURE__ */ Symbol();

/** The name under which a reader of all props is tracked. */
const NAMES = /* @__PURE__ */ Symbol();

class PropSource extends Source {
  constructor(
    private readonly store: PropStore,
    private readonly name: string | symbol,
  ) {
    super();
  }

  override peek(): unknown {
    return this.store.peek(this.name);
  }
}

/** The props of one mounted component. Most rows need no tracking and call no handler, so both are made on demand. */
export class PropStore {
  given!: Props;
  private inline: InlineProps | undefined;
  /** Each name, then the snapshot of its value. Rechecking a row reads this in order, with no lookup by name. */
  private snapshots: unknown[] | undefined = undefined;
  private sources: Map<PropertyKey, Source> | undefined = undefined;
  private functions: Map<string, StableFunction> | undefined = undefined;
  /** Until a function has been read, it cannot matter which one takes the place of an inline one. */
  private gaveFunction = false;

  constructor(private readonly component: Observer & Owner) {}

  /** Takes the props of a node. This is all that the server needs. */
  take(node: VNode): Props {
    this.inline = node.inline;
    return (this.given = node.data as Props);
  }

  /** Takes the props of a node, and tells how they stand to the last. */
  receive(node: VNode): Verdict {
    const values = this.take(node);
    return this.snapshots ? this.recheck(values, this.snapshots) : this.record(values);
  }

  /** Takes a snapshot of each prop. */
  private record(values: Props): Verdict {
    const snapshots = (this.snapshots = new Array(Object.keys(values).length * 2));
    let index = 0;
    for (const name in values) {
      snapshots[index++] = name;
      snapshots[index++] = takeSnapshot(this.compared(name, values[name]), BUDGET);
    }
    this.sources?.forEach((source) => source.signal(CHANGED));
    return CHANGED;
  }

  private recheck(values: Props, snapshots: unknown[]): Verdict {
    let worst: Verdict = SAME;
    let index = 0;
    for (const name in values) {
      if (snapshots[index++] !== name) return this.record(values);
      const older = snapshots[index++];
      let value = values[name];
      // The usual cases take no call. Zero has two signs.
      if (typeof value === "function" ? older === INLINE && !this.gaveFunction : older === value && value !== 0)
        continue;
      const verdict = compare(older, (value = this.compared(name, value)), BUDGET);
      if (!verdict) continue;
      // What was too large or too lively a moment ago is not worth another look.
      if (verdict !== UNSURE) snapshots[index - 1] = takeSnapshot(value, BUDGET);
      this.sources?.get(name)?.signal(verdict);
      if (verdict > worst) worst = verdict;
    }
    return index < snapshots.length ? this.record(values) : worst;
  }

  /** What stands for a prop in its snapshot. An inline function hands its new closure over here. */
  private compared(name: string, value: unknown): unknown {
    if (typeof value !== "function" || !this.inline?.includes(name)) return value;
    this.functions?.get(name)?.renew(value as AnyFunction);
    return INLINE;
  }

  peek(name: string | symbol): unknown {
    if (name === NAMES) return Object.keys(this.given);
    const value = this.given[name as string];
    if (typeof value !== "function") return value;
    this.gaveFunction = true;
    if (!this.inline?.includes(name as string)) return value;
    let stable = (this.functions ??= new Map()).get(name);
    if (!stable)
      this.functions.set(name as string, (stable = new StableFunction(value as AnyFunction, this.component.parent)));
    return stable.call;
  }

  read(name: string | symbol): unknown {
    const value = this.peek(name);
    // The component's own render needs no subscription: any change of props renders it.
    if (observer === this.component) observer.reads?.push(value);
    else observer?.follow(this.sourceOf(name), value);
    return value;
  }

  private sourceOf(name: string | symbol): Source {
    let source = (this.sources ??= new Map()).get(name);
    if (!source) this.sources.set(name, (source = new PropSource(this, name)));
    return source;
  }
}

function refuseWrite(_store: PropStore, name: string | symbol): never {
  throw problem("props-write", name);
}

const liveProps: ProxyHandler<PropStore> = {
  get: (store, name) => store.read(name),
  has: (store, name) => (store.read(NAMES), name in store.given),
  ownKeys: (store) => store.read(NAMES) as string[],
  getOwnPropertyDescriptor: (store, name) =>
    Object.hasOwn(store.given, name)
      ? { get: () => store.read(name), enumerable: true, configurable: true }
      : undefined,
  getPrototypeOf: () => Object.prototype,
  preventExtensions: () => false,
  defineProperty: refuseWrite,
  deleteProperty: refuseWrite,
  set: refuseWrite,
};

/** The `props` that a component sees: a plain object in every way, but always up to date. */
export function createLiveProps(store: PropStore): Props {
  return new Proxy(store, liveProps) as unknown as Props;
}
