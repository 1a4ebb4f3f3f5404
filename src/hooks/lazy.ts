import { problem } from "../reactive/problems.js";
import { State } from "../reactive/references.js";
import { component } from "../tree/component.js";
import type { Component, Node } from "../tree/node.js";
import { useEffectHook } from "./use-effect.js";
import { useHook } from "./use-hook.js";
import { useState } from "./use-references.js";

/** What a Suspense sees of one mounted lazy component. */
export interface LazyHook<P = object> {
  /** Shared by all mounts. A server leaves it alone, so that no response depends on an earlier one. */
  readonly loaded: State<Component<P> | undefined>;
  readonly fetchModule: () => Promise<Component<P>>;
  /** What a server has fetched for this mount. */
  fetched?: Component<P>;
}

/** A component that is loaded when it is first mounted. If that fails, the next mount tries again. */
export function lazy<P extends object>(
  load: () => Promise<{ default: Component<P> } | Component<P>>,
  fallback?: Node,
): (props: P) => Node {
  const loaded = new State<Component<P> | undefined>(undefined);
  let loading: Promise<Component<P>> | undefined;

  const startLoading = async (): Promise<Component<P>> => {
    const module = await load();
    const type = typeof module === "function" ? module : module?.default;
    if (typeof type !== "function") throw problem("bad-module");
    return type;
  };

  const fetchModule = (): Promise<Component<P>> => {
    if (!loading) (loading = startLoading()).catch(() => (loading = undefined));
    return loading;
  };

  return function Lazy(props) {
    const hook = useHook("lazy", (): LazyHook<P> => ({ loaded, fetchModule }));
    const failure = useState<{ error: unknown } | undefined>(undefined);
    const start = (): unknown =>
      loaded.value ??
      fetchModule().then(
        (type) => (loaded.value = type),
        (error: unknown) => (failure.value = { error }),
      );
    useEffectHook("lazy", () => void start(), []);
    const type = loaded.value ?? hook.fetched;
    if (type) return component(type, { ...(props as object) });
    if (failure.value) throw failure.value.error;
    return fallback;
  };
}
