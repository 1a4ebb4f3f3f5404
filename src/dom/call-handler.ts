import { untrack } from "../reactive/tracking.js";

export type Handler = (event: Event) => unknown;

let prepareEvent: ((event: Event) => void) | undefined;

/** Gives each event to `prepare` before a handler gets it. Only sheets ask for that, so other apps ship none of it. */
export function setEventPreparer(prepare: (event: Event) => void): void {
  prepareEvent = prepare;
}

export function callHandler(handler: Handler, element: Element, event: Event): void {
  prepareEvent?.(event);
  untrack(() => handler.call(element, event));
}
