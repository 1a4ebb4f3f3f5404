import { UIComponent } from "../tree/ui-component.js";

/** All versions of one component, across edits of its module. */
export interface Family {
  latest: unknown;
  /** A subclass stays tied to the version that it was defined on. */
  extended: boolean;
}

const byId = /* @__PURE__ */ new Map<string, Family>();
const byType = /* @__PURE__ */ new WeakMap<object, Family>();

export function familyOf(type: unknown): Family | undefined {
  return byType.get(type as object);
}

export function latest<T>(type: T): T {
  return (familyOf(type)?.latest ?? type) as T;
}

/** Whether a value that has a component's name can be one. */
export function mayBeComponent(value: unknown): value is object {
  if (typeof value !== "function") return false;
  return value.prototype instanceof UIComponent || !/^class\b/.test(Function.prototype.toString.call(value));
}

/** Records a version. Gives its family if it replaces an earlier one. */
export function register(id: string, type: object): Family | undefined {
  // A second name for a component, or one that was kept.
  if (byType.has(type)) return undefined;
  const base = familyOf(Object.getPrototypeOf(type));
  if (base) base.extended = true;
  const known = byId.get(id);
  const family = known ?? { latest: type, extended: false };
  family.latest = type;
  byId.set(id, family);
  byType.set(type, family);
  return known;
}
