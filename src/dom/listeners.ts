import { renewOutdated } from "../reactive/outdated.js";
import { warnOfReactSpelling } from "./attribute-text.js";
import { callHandler, type Handler } from "./call-handler.js";
import { place, type EventOptions } from "./place.js";

type ListenerOptions = Omit<EventOptions, "early">;

export interface ListeningElement extends Element {
  /** The head of the list of this element's handlers. */
  $listener?: Listener;
  /** Set on a control: called after each of its own handlers. */
  $handled?: (event: Event) => void;
}

/**
 * A handler, kept on its element. Adding real listeners is a large part of the cost of creating rows, and most never
 * fire. So a capture listener further up adds them along an event's path just before the event gets there: the
 * browser still does all of the dispatching.
 */
export class Listener {
  handler: Handler | undefined = undefined;
  /** The event that was on its way when the handler was set. It is not for this handler. */
  declare missed?: Event;

  constructor(
    readonly options: EventOptions,
    readonly next: Listener | undefined,
  ) {}

  attach(element: Element): void {
    if (this.handler) element.addEventListener(this.options.type, this, this.options);
  }

  handleEvent(event: Event): void {
    const element = event.currentTarget as ListeningElement;
    if (event === this.missed) return;
    // This may give the listener a newer handler.
    renewOutdated();
    try {
      if (this.handler) callHandler(this.handler, element, event);
    } finally {
      element.$handled?.(event);
    }
  }
}

function attachAlongPath(event: Event): void {
  const { type, currentTarget } = event;
  for (const element of event.composedPath() as ListeningElement[]) {
    if (element === currentTarget) return;
    // Most have none, and V8 is slow to learn that a property is missing from each class of element.
    if (!Object.hasOwn(element, "$listener")) continue;
    for (let listener = element.$listener; listener; listener = listener.next) {
      if (listener.options.type !== type) continue;
      // The same event object, dispatched again.
      if (listener.missed === event) listener.missed = undefined;
      listener.attach(element);
    }
  }
}

function watchEvent(name: string, options: ListenerOptions): EventOptions {
  const watched = { ...options, early: /wheel|touch|dragend/.test(options.type) };
  // The document serves elements that a widget has moved; the container, a detached tree or a shadow root.
  for (const watcher of [place.document, place.container]) {
    watcher.addEventListener(options.type, attachAlongPath, { capture: true, passive: true });
  }
  place.events.set(name, watched);
  if (process.env.NODE_ENV !== "production") warnOfReactSpelling(name);
  return watched;
}

function optionsOf(name: string): ListenerOptions {
  const [, prefixes, type] = /^((?:capture:|passive:)*)(.*)/s.exec(name)!;
  return { type, capture: /capture/.test(prefixes), passive: /passive/.test(prefixes) };
}

/** For a value that is always a function, under an event's plain name. */
export function setHandler(element: ListeningElement, name: string, value: unknown, kept: unknown): Listener {
  const listener =
    (kept as Listener | undefined) ??
    (element.$listener = new Listener(
      place.events.get(name) ?? watchEvent(name, { type: name, passive: false }),
      element.$listener,
    ));
  const isNew = !listener.handler;
  listener.handler = value as Handler;
  if (isNew) {
    if (element.isConnected) listener.missed = place.document.defaultView?.event;
    if (listener.options.early) listener.attach(element);
  }
  return listener;
}

/** The same for any value, and a name that may start with `capture:` or `passive:`. */
export function setListener(element: Element, name: string, value: unknown, kept: unknown): Listener | undefined {
  const listener = kept as Listener | undefined;
  if (typeof value === "function") {
    if (!listener && !place.events.has(name)) watchEvent(name, optionsOf(name));
    return setHandler(element, name, value, listener);
  }
  if (listener?.handler) {
    listener.handler = undefined;
    element.removeEventListener(listener.options.type, listener, listener.options);
  }
  return listener;
}
