import { AT_TARGET, BUBBLING_PHASE, CAPTURING_PHASE, Dispatch, reportListenerError } from "./dispatch.js";

/** Event names, each with the type of its event. */
type EventMap<Events> = { [Type in keyof Events]: Event };
type EventName<Events> = keyof Events & string;

export interface IEventTarget<Events extends EventMap<Events> = Record<string, Event>> {
  on<Type extends EventName<Events>>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: AddEventListenerOptions | boolean,
  ): { remove(): void };
  off<Type extends EventName<Events>>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: EventListenerOptions | boolean,
  ): void;
  emit(event: Events[keyof Events]): boolean;
}

interface Registration {
  listener: EventListenerOrEventListenerObject;
  capture: boolean;
  once?: boolean;
  passive?: boolean;
  remove(): void;
}

interface PlatformTarget extends globalThis.EventTarget {
  /** Define this in a subclass, and events are captured by and bubble to that target. */
  readonly eventParent?: globalThis.EventTarget | null;
}

// Some hosts, such as worklets, have no EventTarget, and importing the package must not fail there.
const PlatformTarget = /* @__PURE__ */ (() => (globalThis.EventTarget ?? Object) as new () => PlatformTarget)();

function isCapture(options?: EventListenerOptions | boolean): boolean {
  return Boolean(typeof options === "object" ? options?.capture : options);
}

/**
 * A typed event target that can be part of a hierarchy. It keeps its listeners itself, since the platform has no way to
 * run a single phase. That also lets it take events from any realm, such as Node's under jsdom.
 */
export class EventTarget<Events extends EventMap<Events> = Record<string, Event>>
  extends PlatformTarget
  implements IEventTarget<Events>
{
  readonly #registrations = new Map<string, Set<Registration>>();

  /** Adds a listener, and returns the means to remove it. */
  on<Type extends EventName<Events>>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: AddEventListenerOptions | boolean,
  ): { remove(): void } {
    const capture = isCapture(options);
    this.addEventListener(type, listener as EventListener, options);
    return { remove: () => this.removeEventListener(type, listener as EventListener, capture) };
  }

  /** Removes a listener: from both phases, unless `options` names one. */
  off<Type extends EventName<Events>>(
    type: Type,
    listener: (event: Events[Type]) => void,
    options?: EventListenerOptions | boolean,
  ): void {
    for (const capture of options === undefined ? [true, false] : [isCapture(options)]) {
      this.removeEventListener(type, listener as EventListener, capture);
    }
  }

  /** Dispatches an event. Returns false if a listener cancelled it. */
  emit(event: Events[keyof Events]): boolean {
    return this.dispatchEvent(event);
  }

  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject | null,
    options?: AddEventListenerOptions | boolean,
  ): void {
    const { once, passive, signal }: AddEventListenerOptions = (typeof options === "object" && options) || {};
    const capture = isCapture(options);
    if (!listener || signal?.aborted || this.#find(type, listener, capture)) return;
    if (typeof listener !== "function" && typeof listener !== "object") {
      throw new TypeError(`The listener for "${type}" must be a function, not a ${typeof listener}.`);
    }
    const registrations = this.#registrations.get(type) ?? new Set();
    const remove = (): void => {
      registrations.delete(registration);
      signal?.removeEventListener("abort", remove);
    };
    const registration: Registration = { listener, capture, once, passive, remove };
    this.#registrations.set(type, registrations.add(registration));
    signal?.addEventListener("abort", remove);
  }

  override removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject | null,
    options?: EventListenerOptions | boolean,
  ): void {
    this.#find(type, listener, isCapture(options))?.remove();
  }

  override dispatchEvent(event: Event): boolean {
    if (typeof event?.preventDefault !== "function") {
      throw new TypeError('Only an Event can be emitted, as in emit(new Event("name")).');
    }
    const path = this.#path();
    const ancestors = path.slice(1);
    const dispatch = new Dispatch(event, path);
    try {
      for (const ancestor of [...ancestors].reverse()) ancestor.#notify(dispatch, CAPTURING_PHASE, true);
      this.#notify(dispatch, AT_TARGET, true);
      this.#notify(dispatch, AT_TARGET, false);
      if (event.bubbles) for (const ancestor of ancestors) ancestor.#notify(dispatch, BUBBLING_PHASE, false);
    } finally {
      dispatch.end();
    }
    return !event.defaultPrevented;
  }

  #find(type: string, listener: unknown, capture: boolean): Registration | undefined {
    for (const registration of this.#registrations.get(type) ?? []) {
      if (registration.listener === listener && registration.capture === capture) return registration;
    }
  }

  /** This target, then its ancestors. */
  #path(): EventTarget<Events>[] {
    const path = new Set<EventTarget<Events>>([this]);
    for (let parent = this.eventParent; parent; parent = (parent as PlatformTarget).eventParent) {
      if (!(parent instanceof EventTarget)) {
        throw new TypeError(`An eventParent of ${this.constructor.name} does not extend the EventTarget of whack-ds.`);
      }
      if (path.has(parent)) throw new TypeError(`The eventParent chain of ${this.constructor.name} is a cycle.`);
      path.add(parent);
    }
    return [...path];
  }

  #notify(dispatch: Dispatch, phase: number, capture: boolean): void {
    const { event } = dispatch;
    const registrations = this.#registrations.get(event.type);
    if (!registrations || dispatch.stopped) return;
    dispatch.currentTarget = this;
    dispatch.phase = phase;
    // A listener that is added from here on misses this event, and so does one that is removed.
    for (const registration of [...registrations]) {
      if (registration.capture !== capture || !registrations.has(registration)) continue;
      const { listener } = registration;
      if (registration.once) registration.remove();
      dispatch.passive = Boolean(registration.passive);
      try {
        if (typeof listener === "function") listener.call(this, event);
        else listener.handleEvent(event);
      } catch (error) {
        reportListenerError(error);
      }
      if (dispatch.stoppedImmediately) return;
    }
  }
}
