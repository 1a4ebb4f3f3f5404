import { renewSnapshot, sameSnapshot } from "../generic/compare.js";
import { snapshot } from "../generic/snapshot.js";
import { problem } from "../reactive/problems.js";
import { StableFunction, type AnyFunction } from "../reactive/stable-function.js";
import { observer, Source, type Observer } from "../reactive/tracking.js";
import type { Props, VNode } from "./node.js";

/**
 * Stands for every inline function in a snapshot, so that a new closure is no change. It also keeps one instance of
 * that class alive: when the last is collected, V8 drops the optimized code of all that is below.
 */
const INLINE = /* @__PURE__ */ new StableFunction(() => {}).call;

/** The name under which a reader of all props is tracked. */
const NAMES = /* @__PURE__ */ Symbol();

class PropSource extends Source {
  constructor(public announced: unknown) {
    super();
  }
}

/** The props of one mounted component. Most rows need no tracking and call no handler, so both are made on demand. */
export class PropStore {
  given!: Props;
  private inline: readonly string[] | undefined;
  /** Each name, then the snapshot of its value. Rechecking a row reads this in order, with no lookup by name. */
  private snapshots: unknown[] | undefined = undefined;
  private sources: Map<PropertyKey, PropSource> | undefined = undefined;
  private functions: Map<string, StableFunction> | undefined = undefined;

  constructor(private readonly component: Observer) {}

  private isInline(name: string, value: unknown): value is AnyFunction {
    return typeof value === "function" && !!this.inline?.includes(name);
  }

  private snapshotOf(name: PropertyKey): unknown {
    const names = Object.keys(this.given);
    return name === NAMES ? `${names}` : this.snapshots?.[names.indexOf(name as string) * 2 + 1];
  }

  /** Takes the props of a node. This is all that the server needs. */
  take(node: VNode): Props {
    this.inline = node.inline;
    return (this.given = node.data as Props);
  }

  /** Takes a snapshot of each prop. */
  private record(values: Props): true {
    const snapshots = (this.snapshots = new Array(Object.keys(values).length * 2));
    let index = 0;
    for (const name in values) {
      snapshots[index++] = name;
      snapshots[index++] = snapshot(this.compared(name, values[name]));
    }
    return true;
  }

  /** With `skipsInline`, the same props as before are inline, and no closure has to be handed over. */
  private recheck(values: Props, snapshots: unknown[], skipsInline: boolean): boolean {
    let changed = false;
    let index = 0;
    for (const name in values) {
      if (snapshots[index++] !== name) return this.record(values);
      const value = values[name];
      const older = snapshots[index];
      // The usual cases take no call. Zero has two signs.
      const same = typeof value === "function" ? skipsInline && older === INLINE : older === value && value !== 0;
      if (!same && renewSnapshot(snapshots, index, this.compared(name, value))) changed = true;
      index++;
    }
    return index < snapshots.length ? this.record(values) : changed;
  }

  /** What stands for a prop in its snapshot. An inline function hands its new closure over here. */
  private compared(name: string, value: unknown): unknown {
    if (!this.isInline(name, value)) return value;
    this.functions?.get(name)?.renew(value);
    return INLINE;
  }

  /** Takes the props of a node, and tells whether they differ from the last. */
  receive(node: VNode): boolean {
    const skipsInline = node.inline === this.inline && !this.functions;
    const values = this.take(node);
    const changed = this.snapshots ? this.recheck(values, this.snapshots, skipsInline) : this.record(values);
    if (changed && this.sources) {
      for (const [name, source] of this.sources) {
        if (!sameSnapshot(source.announced, (source.announced = this.snapshotOf(name)))) source.changed();
      }
    }
    return changed;
  }

  track(name: PropertyKey): void {
    // The component's own render needs no subscription: any change of props renders it.
    if (!observer || observer === this.component) return;
    let source = (this.sources ??= new Map()).get(name);
    if (!source) this.sources.set(name, (source = new PropSource(this.snapshotOf(name))));
    source.track();
  }

  read(name: string): unknown {
    this.track(name);
    const value = this.given[name];
    if (!this.isInline(name, value)) return value;
    let stable = (this.functions ??= new Map()).get(name);
    if (!stable) this.functions.set(name, (stable = new StableFunction(value)));
    return stable.call;
  }
}

function refuseWrite(_store: PropStore, name: string | symbol): never {
  throw problem("props-write", name);
}

const liveProps: ProxyHandler<PropStore> = {
  get: (store, name) => store.read(name as string),
  has: (store, name) => (store.track(NAMES), name in store.given),
  ownKeys: (store) => (store.track(NAMES), Object.keys(store.given)),
  getOwnPropertyDescriptor: (store, name) =>
    Object.hasOwn(store.given, name)
      ? { get: () => store.read(name as string), enumerable: true, configurable: true }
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
