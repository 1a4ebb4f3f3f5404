// This folder uses only what `whack-ds` exports, so that it also works beside the build for pages with no bundler.
import type { ComponentTaking, InheritedProps } from "../jsx/components.js";
import { Instance, type Definition } from "./instance.js";
import { forwardToHolder } from "./light-children.js";
import { readProperties, type Property } from "./properties.js";
import type { ElementClass, ElementOptions, EventName, PropType, PropTypes } from "./types.js";

const instances = /* @__PURE__ */ new WeakMap<object, Instance>();
const components = /* @__PURE__ */ new WeakMap<object, unknown>();

const focusable =
  ":is(a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]):not(:disabled, [tabindex^='-'], [type=hidden])";

/** Makes a custom element of a component, and gives its class. Where there is no DOM, it defines nothing. */
export function defineElement<
  Props,
  Type,
  Types extends PropTypes<All> = Record<never, never>,
  Events extends EventName<All> = never,
  All = NonNullable<Props> & InheritedProps<Type>,
>(
  name: string,
  component: Type & ComponentTaking<Props>,
  options?: ElementOptions<Types & Record<Exclude<keyof Types, keyof All>, never>, Events>,
): ElementClass<All, Types, Events>;
export function defineElement(
  name: string,
  component: unknown,
  { attributes = {}, events = [], shadow = true }: ElementOptions<Record<string, PropType>, string> = {},
): unknown {
  if (typeof component !== "function") throw new TypeError(`<${name}> needs a component, but got ${typeof component}.`);
  if (!globalThis.customElements) return class {};

  const known = customElements.get(name);
  if (known && components.has(known)) {
    if (components.get(known) !== component)
      console.warn(`Whack DS: <${name}> is defined already, and keeps its first definition.`);
    return known;
  }
  const definition: Definition = { component: component as Definition["component"], properties: [], events, shadow };
  const Element = createClass(definition);
  definition.properties = readProperties(name, attributes, events, Element.prototype);
  for (const property of definition.properties) addAccessor(Element.prototype, property);
  if (!shadow) forwardToHolder(Element.prototype, (host) => instances.get(host)?.children);
  components.set(Element, component);
  customElements.define(name, Element);
  return Element;
}

function createClass(definition: Definition): CustomElementConstructor {
  return class extends HTMLElement {
    static get observedAttributes(): string[] {
      return definition.properties.flatMap(({ attribute }) => attribute ?? []);
    }

    constructor() {
      super();
      instances.set(this, new Instance(this, definition));
    }

    connectedCallback(): void {
      instances.get(this)!.connect();
    }

    disconnectedCallback(): void {
      instances.get(this)!.disconnect();
    }

    attributeChangedCallback(attribute: string, _: unknown, text: string | null): void {
      instances.get(this)!.attributeChanged(attribute, text);
    }

    /** `delegatesFocus` would also move the focus at a click on any text. */
    override focus(options?: FocusOptions): void {
      const control =
        !this.hasAttribute("tabindex") && instances.get(this)!.container.querySelector<HTMLElement>(focusable);
      if (control) control.focus(options);
      else super.focus(options);
    }
  };
}

function addAccessor(prototype: object, property: Property): void {
  Object.defineProperty(prototype, property.name, {
    configurable: true,
    enumerable: true,
    get(this: HTMLElement) {
      const value = instances.get(this)?.get(property);
      // With no value, `id` and `title` are still "", as on any element.
      return value === undefined && property.type === String
        ? Reflect.get(HTMLElement.prototype, property.name, this)
        : value;
    },
    set(this: HTMLElement, value: unknown) {
      instances.get(this)!.set(property, value);
    },
  });
}
