import type { ComponentView } from "../tree/component.js";
import { useHook } from "./use-hook.js";

/** The prefix of a root that is rendered on the server or hydrated, and has no `idPrefix`. */
export const SERVER_ID_PREFIX = "w-";

/** The server and hydration render a root's components in one order, so they count alike. */
const idCounts = /* @__PURE__ */ new WeakMap<ComponentView, number>();
let unprefixedCount = 0;

/** An id for `for`, `aria-labelledby` and the like. */
export function useId(): string {
  return useHook("useId", ({ root }) => {
    const prefix = root.props.idPrefix as string | undefined;
    if (prefix === undefined) return `w${unprefixedCount++}`;
    const count = idCounts.get(root) ?? 0;
    idCounts.set(root, count + 1);
    return prefix + count;
  });
}
