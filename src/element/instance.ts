import { h, mount, State, type Node as Content } from "../index.js";
import { createDispatcher } from "./events.js";
import { LightChildren } from "./light-children.js";
import { fromAttribute, toAttribute, type Property } from "./properties.js";

export interface Definition {
  component: (props: Record<string, unknown>) => Content;
  properties: Property[];
  events: readonly string[];
  shadow: boolean;
}

/** All that one element keeps. It stands apart from the element, whose member names belong to the user. */
export class Instance {
  readonly container: HTMLElement | ShadowRoot;
  children: LightChildren | undefined;
  private readonly values = new Map<string, State<unknown>>();
  private readonly dispatchers: Record<string, unknown> = {};
  /** Attributes that were there before the element was defined, and that a property of that time overrides. */
  private readonly overridden = new Set<string | undefined>();
  private root: ReturnType<typeof mount> | undefined;
  private isStarting = false;

  constructor(
    private readonly host: HTMLElement,
    private readonly definition: Definition,
  ) {
    const { properties, events, shadow } = definition;
    const container = (this.container = shadow ? host.attachShadow({ mode: "open" }) : host);
    const isRendered = (node: Node): boolean => container.contains(node) && !this.children?.holder.contains(node);
    for (const type of events) this.dispatchers[type] = createDispatcher(host, container, type, isRendered);
    for (const property of properties) {
      this.values.set(property.name, new State(fromAttribute(property, null)));
      if (Object.hasOwn(host, property.name)) this.takeEarly(property);
    }
  }

  /** A property that was set before the element was defined hides the accessor. */
  private takeEarly(property: Property): void {
    const { host } = this;
    const { name, attribute } = property;
    const value = Reflect.get(host, name);
    Reflect.deleteProperty(host, name);
    if (attribute && host.hasAttribute(attribute)) this.overridden.add(attribute);
    this.set(property, value);
  }

  get({ name }: Property): unknown {
    return this.values.get(name)!.value;
  }

  set(property: Property, value: unknown): void {
    const { name, attribute } = property;
    if (!attribute) return void (this.values.get(name)!.value = value);
    const text = toAttribute(property, value);
    this.values.get(name)!.value = fromAttribute(property, text);
    // As on an input, whose value may be a password.
    if (name === "value") return;
    if (text === null) this.host.removeAttribute(attribute);
    else if (text !== this.host.getAttribute(attribute)) this.host.setAttribute(attribute, text);
  }

  attributeChanged(attribute: string, text: string | null): void {
    if (this.overridden.delete(attribute)) return;
    const property = this.definition.properties.find((each) => each.attribute === attribute)!;
    this.values.get(property.name)!.value = fromAttribute(property, text);
  }

  connect(): void {
    const { host, container } = this;
    // An effect of the first render may move the element, and the browser may call this when it has left again.
    if (this.root || this.isStarting || !host.isConnected) return;
    const start = (): ReturnType<typeof mount> => mount(h(this.Element), container);
    if (container === host) this.children = new LightChildren(host, () => this.restart());
    this.isStarting = true;
    this.root = this.children ? this.children.around(start) : start();
    this.isStarting = false;
  }

  /** A move is a removal too, so this waits to see. */
  disconnect(): void {
    void Promise.resolve().then(() => this.host.isConnected || this.stop());
  }

  private restart(): void {
    this.stop();
    this.connect();
  }

  private stop(): void {
    const { root, children } = this;
    this.root = this.children = undefined;
    root?.unmount();
    children?.release();
  }

  private readonly Element = (): Content => {
    const given = [...this.values].map(([name, { value }]) => [name, value]).filter(([, value]) => value !== undefined);
    const children = this.children ? this.children.content : h("slot");
    return h(this.definition.component, { ...Object.fromEntries(given), ...this.dispatchers, children });
  };
}
