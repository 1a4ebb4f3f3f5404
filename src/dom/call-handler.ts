import { untrack } from "../reactive/tracking.js";

export type Handler = (event: Event) => unknown;

export function callHandler(handler: Handler, element: Element, event: Event): void {
  untrack(() => handler.call(element, event));
}
