import { byReference } from "../generic/kinds.js";
import { State } from "../reactive/references.js";
import type { UIComponent } from "../tree/ui-component.js";

export function isComponent(instance: object): boolean {
  return !!(instance.constructor as typeof UIComponent).$constructs;
}

/** A `[State]` field `x` keeps its state in `x$`. JSON gets the value under the name that was written. */
export function storeToJSON(this: object): object {
  const fields = Object.entries(this).map(([name, value]: [string, unknown]) =>
    value instanceof State && name.endsWith("$") ? [name.replace(/\$+$/, ""), value.value] : [name, value],
  );
  return Object.fromEntries(fields) as object;
}

/** Sets up a class with `[State]` fields. Readers follow those, so an instance counts by identity. */
export function storeClass(Class: abstract new () => object): void {
  const prototype = byReference(Class).prototype as object;
  if (!("toJSON" in prototype))
    Object.defineProperty(prototype, "toJSON", { value: storeToJSON, writable: true, configurable: true });
}
