import type { ComponentView } from "../tree/component.js";
import { useHook } from "./use-hook.js";

/** The prefix of a root that is rendered on the server or hydrated, and has no `idPrefix`. */
export const SERVER_ID_PREFIX = "w-";

/** Components that the server and hydration render in one order, so that they count alike. */
export interface IdScope {
  readonly prefix: string;
  count: number;
}

/** By the component around them: a root, or one whose children may be rendered late. */
export const idScopes = /* @__PURE__ */ new WeakMap<ComponentView, IdScope>();
const unprefixed: IdScope = { prefix: "w", count: 0 };

export function idScopeAround(view: ComponentView): IdScope {
  let outer = view.parent!;
  while (outer.parent && !idScopes.has(outer)) outer = outer.parent;
  if (!idScopes.has(outer)) {
    const prefix = outer.props.idPrefix as string | undefined;
    idScopes.set(outer, prefix === undefined ? unprefixed : { prefix, count: 0 });
  }
  return idScopes.get(outer)!;
}

export function nextId(view: ComponentView): string {
  const scope = idScopeAround(view);
  return scope.prefix + scope.count++;
}

/** An id for `for`, `aria-labelledby` and the like. */
export function useId(): string {
  return useHook("useId", nextId);
}
