import type { VNode } from "../tree/node.js";
import type { ComponentInstance, ComponentTaking, GatheredProps, InheritedProps } from "./components.js";
import type { CustomElementProps, KeyProp, Tags } from "./elements.js";
import type { BoundProps } from "./two-way.js";

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type
   -- TypeScript looks these names up in a namespace, and users add to its interfaces */
export declare namespace JSX {
  // An interface, so that declaration files have a public name for it.
  interface Element extends VNode {}

  type ElementType = string | ComponentTaking<never>;
  type ElementClass = ComponentInstance;

  // The plain `Props` lets a generic wrapper pass its props on, when nothing is known of what they gather.
  type LibraryManagedAttributes<Type, Props> = InheritedProps<Type> &
    (Props | (Props & GatheredProps<Props>) | (BoundProps<Props> & GatheredProps<Props>));

  /** The props of a custom element of class `E`. `Events` maps the names of its own events to their types. */
  type CustomElement<E extends HTMLElement, Events = unknown> = CustomElementProps<E, Events>;

  interface ElementChildrenAttribute {
    children: unknown;
  }

  interface IntrinsicAttributes extends KeyProp {}

  interface IntrinsicElements extends Tags {}
}
