import { renewSnapshot, sameSnapshot } from "../generic/compare.js";
import { problem } from "../reactive/problems.js";
import { StableFunction, type AnyFunction } from "../reactive/stable-function.js";
import { observer, Source, type Observer } from "../reactive/tracking.js";
import type { Props, VNode } from "./node.js";

/** Stands for every inline function in a snapshot, so that a new closure is no change. */
const INLINE = /* @__PURE__ */ Symbol();

/** The name under which a reader of all props is tracked. */
const NAMES = /* @__PURE__ */ Symbol();

class PropSource extends Source {
  constructor(public announced: unknown) {
    super();
  }
}

/** The props of one mounted component. Most rows need no tracking and call no handler, so both are made on demand. */
export class PropStore {
  values!: Props;
  private inline: readonly string[] | undefined;
  /** Two entries for each prop: its name, then its snapshot. */
  private readonly snapshots: unknown[] = [];
  private sources: Map<PropertyKey, PropSource> | undefined;
  private functions: Map<string, StableFunction> | undefined;

  constructor(private readonly component: Observer) {}

  private isInline(name: string, value: unknown): value is AnyFunction {
    return typeof value === "function" && !!this.inline?.includes(name);
  }

  private snapshotOf(name: PropertyKey): unknown {
    const { snapshots } = this;
    if (name === NAMES) return snapshots.filter((_entry, index) => index % 2 === 0).join();
    for (let index = 0; index < snapshots.length; index += 2) if (snapshots[index] === name) return snapshots[index + 1];
  }

  /** Takes the props of a node. This is all that the server needs. */
  take(node: VNode): Props {
    this.inline = node.inline;
    return (this.values = node.data as Props);
  }

  /** Takes the props of a node, and tells whether they differ from the last. */
  assign(node: VNode): boolean {
    const { snapshots } = this;
    const values = this.take(node);
    let changed = false;
    let index = 0;
    for (const name in values) {
      const value = values[name];
      if (snapshots[index] !== name) {
        snapshots[index] = name;
        changed = true;
      }
      const isInline = this.isInline(name, value);
      if (isInline) this.functions?.get(name)?.replace(value);
      if (renewSnapshot(snapshots, index + 1, isInline ? INLINE : value)) changed = true;
      index += 2;
    }
    if (index < snapshots.length) {
      snapshots.length = index;
      changed = true;
    }
    if (changed) this.announce();
    return changed;
  }

  private announce(): void {
    this.sources?.forEach((source, name) => {
      if (!sameSnapshot(source.announced, (source.announced = this.snapshotOf(name)))) source.changed();
    });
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
    const value = this.values[name];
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
  has: (store, name) => (store.track(NAMES), name in store.values),
  ownKeys: (store) => (store.track(NAMES), Object.keys(store.values)),
  getOwnPropertyDescriptor: (store, name) =>
    Object.hasOwn(store.values, name) ? { get: () => store.read(name as string), enumerable: true, configurable: true } : undefined,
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
