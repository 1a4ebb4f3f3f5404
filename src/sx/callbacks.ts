import { renderingComponent } from "../tree/rendering.js";

/**
 * Where a component stores the callbacks that it gives to `map`, `filter` and the like. V8 drops a function's optimized
 * code in a full collection that finds no closure of it, and the next pass over a long list then takes four times as long.
 */
export function keptCallbacks(): unknown[] {
  return renderingComponent ? (renderingComponent.callbacks ??= []) : [];
}
