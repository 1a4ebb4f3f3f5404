import { byReference } from "../generic/kinds.js";
import type { UIComponent } from "../tree/ui-component.js";

export function isComponent(instance: object): boolean {
  return !!(instance.constructor as typeof UIComponent).$constructs;
}

/**
 * Finishes an instance with `[State]` fields, given as their names and where each keeps its state. Readers follow
 * those, so it counts by identity. To JSON, a spread or `Object.keys`, they look like any other fields.
 */
export function finishStore(instance: object, fields: Record<string, string>): void {
  if (isComponent(instance)) return;
  const prototype = byReference(Object.getPrototypeOf(instance) as object);
  for (const [name, storage] of Object.entries(fields)) {
    Object.defineProperty(instance, storage, { enumerable: false });
    Object.defineProperty(instance, name, {
      enumerable: true,
      configurable: true,
      get: (): unknown => Reflect.get(prototype, name, instance),
      set(value: unknown) {
        if (!Reflect.set(prototype, name, value, instance)) throw new TypeError(`The field ${name} is a constant.`);
      },
    });
  }
}
