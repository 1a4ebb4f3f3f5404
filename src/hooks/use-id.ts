import type { ComponentView } from "../tree/component.js";
import { useHook } from "./use-hook.js";

/** The prefix of a root that is rendered on the server or hydrated, and has no `idPrefix`. */
export const SERVER_ID_PREFIX = "w-";

/** Components that the server and hydration render in one order, so that they count alike. */
export interface IdScope {
  readonly prefix: string;
  count: number;
}

/** A root has a scope, and so has a component whose children may be rendered late. */
type Scoped = ComponentView & { ids?: IdScope };

const unprefixed: IdScope = { prefix: "w", count: 0 };

export function startIdScope(view: Scoped, name: string): void {
  view.ids = { prefix: `${name}-`, count: 0 };
}

export function idScopeAround(view: ComponentView): IdScope {
  let outer: Scoped = view.parent!;
  while (outer.parent && !outer.ids) outer = outer.parent;
  if (outer.ids) return outer.ids;
  const prefix = outer.props.idPrefix as string | undefined;
  return (outer.ids = prefix === undefined ? unprefixed : { prefix, count: 0 });
}

export function nextId(view: ComponentView): string {
  const scope = idScopeAround(view);
  return scope.prefix + scope.count++;
}

/** An id for `for`, `aria-labelledby` and the like. */
export function useId(): string {
  return useHook("useId", nextId);
}
