import type { Absent, Unprefixed } from "./values.js";

/** An event as the listener on element `E` receives it. It started at that element, or at one inside it. */
export type EventAt<E, Base> = Base & { readonly currentTarget: E; readonly target: Element };

export type Listener<E, Base = Event> = (event: EventAt<E, Base>) => unknown;

/** The events whose `target` is the element too. A field holds no other element, and scrolling does not bubble. */
type OwnEvents<E> = E extends HTMLInputElement | HTMLTextAreaElement
  ? string
  : E extends HTMLSelectElement
    ? "input" | "change"
    : E extends HTMLFormElement
      ? "submit" | "reset"
      : "scroll" | "scrollend";

type Targeted<E, Name, Base> = Name extends OwnEvents<E> ? Base & { readonly target: E } : Base;

/** A button's `command` is the one attribute that shares its name with an event. */
type AlsoAttribute<E, Name> = Name extends "command" ? (E extends HTMLButtonElement ? string : never) : never;

/** The listener props for a map of event names to event types, with and without an option. */
export type Listeners<E, Events> = {
  [Name in keyof Events]?: Listener<E, Targeted<E, Name, Events[Name]>> | AlsoAttribute<E, Name> | Absent;
} & {
  // Not `as`: TypeScript works out a mapped type's new names again for each attribute that it checks.
  [Name in `${Option}:${keyof Events & string}`]?: Listener<E, Events[Unprefixed<Name> & keyof Events]> | Absent;
};

type Option = "capture" | "passive";

/** The events of element `E`. The DOM's own maps are the source, so that what is declared there counts here. */
export type EventsOf<E> = E extends HTMLVideoElement
  ? HTMLVideoElementEventMap
  : E extends HTMLMediaElement
    ? HTMLMediaElementEventMap
    : E extends SVGAnimationElement
      ? SVGElementEventMap & Record<"beginEvent" | "endEvent" | "repeatEvent", Event>
      : HTMLElementEventMap;
