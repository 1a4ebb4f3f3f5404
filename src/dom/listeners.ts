import { withPresentObjects } from "../reactive/outdated.js";
import { owner } from "../reactive/owner.js";
import { warnOfReactSpelling } from "./attribute-text.js";
import { callHandler, type Handler } from "./call-handler.js";
import { place, type EventOptions } from "./place.js";
import { unhidden } from "./unhidden.js";

type ListenerOptions = Omit<EventOptions, "early" | "lists">;

// Symbols, since the name of a control could hide any other key of a form.
const LISTENERS = /* @__PURE__ */ Symbol();
export const HANDLED = /* @__PURE__ */ Symbol();

export interface ListeningElement extends Element {
  /** The head of the list of this element's handlers. */
  [LISTENERS]?: Listener;
  /** Set on a control: called after each of its own handlers. */
  [HANDLED]?: (event: Event) => void;
}

/**
 * A handler, kept on its element. Adding real listeners is a large part of the cost of creating rows, and most never
 * fire. So in a long list, a capture listener further up adds them along an event's path just before the event gets
 * there: the browser still does all of the dispatching.
 */
export class Listener {
  handler: Handler | undefined = undefined;
  private readonly component = owner;
  /** The event that was on its way when the handler was set. It is not for this handler. */
  declare missed?: Event;

  constructor(
    readonly options: EventOptions,
    readonly next: Listener | undefined,
  ) {}

  attach(element: Element): void {
    if (this.handler) unhidden(element).addEventListener(this.options.type, this, this.options);
  }

  handleEvent(event: Event): void {
    const element = event.currentTarget as ListeningElement;
    if (event === this.missed) return;
    try {
      // The handler is read only then: a render may have given the listener a newer one.
      withPresentObjects(this.component, () => this.handler && callHandler(this.handler, element, event));
    } finally {
      element[HANDLED]?.(event);
    }
  }
}

function attachAlongPath(event: Event): void {
  const { type, currentTarget } = event;
  for (const element of event.composedPath() as ListeningElement[]) {
    if (element === currentTarget) return;
    // Most have none, and V8 is slow to learn that a property is missing from each class of element.
    if (!Object.hasOwn(element, LISTENERS)) continue;
    for (let listener = element[LISTENERS]; listener; listener = listener.next) {
      if (listener.options.type !== type) continue;
      // The same event object, dispatched again.
      if (listener.missed === event) listener.missed = undefined;
      listener.attach(element);
    }
  }
}

/** Whether the element has a handler of ours for this event. With `capture`, one that gets it on its way down. */
export function hasHandler(element: Node, type: string, capture?: true): boolean {
  for (let listener = (element as ListeningElement)[LISTENERS]; listener; listener = listener.next) {
    if (listener.handler && listener.options.type === type && (!capture || listener.options.capture)) return true;
  }
  return false;
}

function watch(watcher: Node, type: string, attach: (event: Event) => void): void {
  unhidden(watcher).addEventListener(type, attach, { capture: true, passive: true });
}

/** The list's parent goes along when its part of the page is taken out, or into another window. */
function watchList(parent: ParentNode, options: EventOptions): void {
  const { container } = place;
  options.lists.add(parent);
  watch(parent, options.type, (event) => event.composedPath().includes(container) || attachAlongPath(event));
}

function watchEvent(name: string, options: ListenerOptions): EventOptions {
  const watched = { ...options, early: /wheel|touch|dragend/.test(options.type), lists: new WeakSet() };
  // The document serves elements that a widget has moved; the container, a detached tree or a shadow root.
  for (const watcher of [place.document, place.container]) watch(watcher, options.type, attachAlongPath);
  place.events.set(name, watched);
  if (process.env.NODE_ENV !== "production") warnOfReactSpelling(name);
  return watched;
}

function optionsOf(name: string): ListenerOptions {
  const [, prefixes, type] = /^((?:capture:|passive:)*)(.*)/s.exec(name)!;
  return { type, capture: /capture/.test(prefixes), passive: /passive/.test(prefixes) };
}

function start(listener: Listener, element: Element): void {
  const { options } = listener;
  const { document, longList, isAdopting } = place;
  const { isConnected } = element;
  // A browser keeps the event on the window of the script, and jsdom on that of the element.
  if (isConnected) listener.missed = globalThis.event ?? document.defaultView?.event;
  // No watcher is in another window. In this one, an event in a shadow tree may be on its way unseen, and must pass.
  if (options.early || (isConnected && !isAdopting ? element.ownerDocument !== document : !longList))
    listener.attach(element);
  else if (!longList) setTimeout(() => listener.attach(element));
  else if (!options.lists.has(longList)) watchList(longList, options);
}

/** For a value that is always a function, under an event's plain name. */
export function setHandler(element: ListeningElement, name: string, value: unknown, kept: unknown): Listener {
  const listener =
    (kept as Listener | undefined) ??
    (element[LISTENERS] = new Listener(
      place.events.get(name) ?? watchEvent(name, { type: name, passive: false }),
      element[LISTENERS],
    ));
  const isNew = !listener.handler;
  listener.handler = value as Handler;
  if (isNew) start(listener, element);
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
    unhidden(element).removeEventListener(listener.options.type, listener, listener.options);
  }
  return listener;
}
