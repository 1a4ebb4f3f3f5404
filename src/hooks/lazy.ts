import { problem } from "../reactive/problems.js";
import { State } from "../reactive/references.js";
import { component } from "../tree/component.js";
import type { Component, Node } from "../tree/node.js";
import { useEffect } from "./use-effect.js";
import { useState } from "./use-references.js";

/** A component that is loaded when it is first mounted. If that fails, the next mount tries again. */
export function lazy<P extends object>(
  load: () => Promise<{ default: Component<P> } | Component<P>>,
  fallback?: Node,
): (props: P) => Node {
  const loaded = new State<Component<P> | undefined>(undefined);
  let loading: Promise<void> | undefined;

  const startLoading = async (): Promise<void> => {
    const module = await load();
    const type = typeof module === "function" ? module : module?.default;
    if (typeof type !== "function") throw problem("bad-module");
    loaded.value = type;
  };

  return function Lazy(props) {
    const failure = useState<{ error: unknown } | undefined>(undefined);
    useEffect(() => {
      if (loaded.value) return;
      const attempt = (loading ??= startLoading());
      attempt.catch((error: unknown) => {
        if (loading === attempt) loading = undefined;
        failure.value = { error };
      });
    }, []);
    if (loaded.value) return component(loaded.value, { ...(props as object) });
    if (failure.value) throw failure.value.error;
    return fallback;
  };
}
