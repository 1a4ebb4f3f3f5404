import type { ComponentView } from "./component.js";

/** Where hot reload joins in. Only development builds call these. */
export const hot = {
  /** The newest version of a component or of any other node type. */
  latest: <T>(type: T): T => type,
  created(_view: ComponentView): void {},
  released(_view: ComponentView): void {},
  /** Sees each hook when it is first made, and may give another in its place. */
  hook: <T>(_view: ComponentView, _kind: string, hook: T): T => hook,
};
