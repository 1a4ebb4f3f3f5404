import type { LazyHook } from "../hooks/lazy.js";
import type { AsyncReference } from "../hooks/use-async.js";
import { problem } from "../reactive/problems.js";
import { settleWrites } from "../reactive/scheduler.js";
import type { ComponentView } from "../tree/component.js";
import type { Component } from "../tree/node.js";
import type { Child } from "../tree/view.js";

export type Load = AsyncReference<unknown>;

/** By their kind, so that a Suspense ships neither hook. Each has an effect of the same kind, which starts it. */
export function isLoadKind(kind: string): boolean {
  return kind === "useAsync" || kind === "lazy";
}

export function hasLoads(view: ComponentView): boolean {
  return !!view.hooks?.some(({ kind }) => isLoadKind(kind));
}

export function loadsOf(view: ComponentView): Load[] {
  const loads: Load[] = [];
  for (const { kind, value } of view.hooks ?? [])
    if (kind === "useAsync" && (value as Load).reload) loads.push(value as Load);
  return loads;
}

function lazyHookOf(view: ComponentView): LazyHook | undefined {
  return view.hooks?.[0]?.kind === "lazy" ? (view.hooks[0].value as LazyHook) : undefined;
}

/** A component whose render has failed starts no load, so nothing waits for it. */
export function isLoading(view: ComponentView): boolean {
  if (view["failed"]) return false;
  const module = lazyHookOf(view);
  if (module) return !module.loaded.peek() && !module.fetched;
  return loadsOf(view).some((load) => load["waiting"].peek());
}

const MAX_RUNS = 100;

/** Spares a server the wait for a module that it has. */
const modules = /* @__PURE__ */ new WeakMap<LazyHook["fetchModule"], Component>();

/** Sees the loads of a component with no DOM to their end, those that depend on each other too. */
export class Loader {
  /** What the component returned last. It is missing if that failed. */
  output: Child | undefined;
  private moduleFailure: { error: unknown } | undefined;
  private readonly runs = new Map<Promise<unknown>, { error: unknown } | undefined>();

  /** `wake` is called when there is a reason to `resume`. */
  constructor(
    readonly view: ComponentView,
    output: Child,
    private readonly wake: () => void,
  ) {
    this.output = output;
  }

  /** Returns whether the loads have ended. */
  start(): boolean {
    const module = lazyHookOf(this.view);
    if (!module) return this.runLoads();
    if (module.loaded.peek()) return true;
    if (modules.has(module.fetchModule)) return this.resume();
    module
      .fetchModule()
      .then(
        (type) => modules.set(module.fetchModule, type),
        (error: unknown) => (this.moduleFailure = { error }),
      )
      .then(this.wake);
    return false;
  }

  /** Renders with what has come, and returns whether the loads have ended. */
  resume(): boolean {
    const module = lazyHookOf(this.view);
    const type = module && modules.get(module.fetchModule);
    if (type && this.view.place) module.loaded.value = type;
    else if (type) module.fetched = type;
    settleWrites();
    this.output = this.view.evaluate();
    return this.output === undefined || this.runLoads();
  }

  /** Why the module, or the last run of a load, has failed. */
  failure(): { error: unknown } | undefined {
    return (
      this.moduleFailure ??
      loadsOf(this.view)
        .map(({ running }) => this.runs.get(running!))
        .find(Boolean)
    );
  }

  private runLoads(): boolean {
    const loads = loadsOf(this.view);
    for (const load of loads) {
      // One that runs after each render would never end.
      if (!load.running || load.effect["tracker"]["list"] !== "*") load.effect.run();
      const { running } = load;
      if (!running || this.runs.has(running)) continue;
      const end = (failure?: { error: unknown }): void => {
        this.runs.set(running, failure);
        if (load.running === running) this.wake();
      };
      this.runs.set(running, undefined);
      running.then(
        () => end(),
        (error: unknown) => end({ error }),
      );
    }
    if (this.runs.size <= MAX_RUNS * loads.length) return !loads.some((load) => load["waiting"].peek());
    this.view.fail(problem("too-many-rounds"));
    return true;
  }
}
