import type { ComponentView } from "../tree/component.js";

/** By root, how many parts show the server's HTML and are not hydrated yet. This is all of Suspense that Head ships. */
export const unadoptedParts = /* @__PURE__ */ new WeakMap<ComponentView, number>();
