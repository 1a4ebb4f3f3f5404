import type { ComponentView } from "../tree/component.js";
import type { ServerResponse } from "./response.js";

/** By the root of each render on the server. This is all of the server that a client's Router or Head ships. */
export const responses = /* @__PURE__ */ new WeakMap<ComponentView, ServerResponse>();
