import { unhidden } from "./unhidden.js";

export type Container = Element | ShadowRoot;

export interface EventOptions extends AddEventListenerOptions {
  readonly type: string;
  /** These cannot wait for the event: a listener decides whether scrolling can be cancelled, or the target may be detached. */
  readonly early: boolean;
  /** The parents of long lists that watch for it. */
  readonly lists: WeakSet<ParentNode>;
}

/** Where a root or a portal renders. */
export interface Place {
  readonly container: Container;
  readonly document: Document;
  readonly nonce: string | undefined;
  /** The events that the container watches for, by the name that they were written with. */
  readonly events: Map<string, EventOptions>;
  /** The parent of the outermost long list whose items are being written. */
  longList?: ParentNode;
  /** Set while hydration adopts the server's elements. */
  isAdopting?: boolean;
}

/** The place whose DOM is being written. */
export let place: Place;

export function setPlace(next: Place): void {
  place = next;
}

export function createPlace(container: Container, nonce: string | undefined): Place {
  return { container, document: unhidden(container).ownerDocument, nonce, events: new Map() };
}
