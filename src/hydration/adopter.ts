import { valueText } from "../dom/attribute-text.js";
import { isApplied } from "../dom/attributes.js";
import { contentOf } from "../dom/nodes.js";
import { isCustomElement } from "../dom/rules.js";
import { setterFor } from "../tree/setters.js";
import { attempt, owner, setOwner } from "../reactive/owner.js";
import type { ElementSpec } from "../tree/blueprint.js";
import { mountComponent, type ComponentView } from "../tree/component.js";
import { ElementView, mountElement } from "../tree/element.js";
import { ListView, mountList } from "../tree/list.js";
import type { Props, VNode } from "../tree/node.js";
import { checkedChild, type Prerendered } from "../tree/prerender.js";
import { blueprintOf, mountTemplate, TemplateView, type Template } from "../tree/template.js";
import { TextView, type View } from "../tree/view.js";
import { adoptAttributes, expectedNames, keptFromServer, setStaticAttribute } from "./attributes.js";
import { Cursor } from "./cursor.js";
import { keepEdit } from "./edits.js";

type Action = () => void;
type Receiver = (view: View) => void;

/** Makes the views of prerendered components around the server's DOM. Work waits on a stack, so depth costs no call stack. */
export class Adopter {
  private readonly stack: Action[] = [];
  private nextComponent = 0;

  constructor(private readonly components: Prerendered[]) {}

  adopt(container: ParentNode): void {
    const cursor = new Cursor(container, false);
    this.inOrder([() => this.component(cursor, () => {}), () => cursor.close()]);
    for (let next; (next = this.stack.pop());) next();
  }

  private inOrder(actions: Action[]): void {
    for (let index = actions.length; index--;) this.stack.push(actions[index]);
  }

  private child(value: unknown, cursor: Cursor, receive: Receiver): void {
    const child = checkedChild(value);
    if (typeof child !== "object") return receive(new TextView(cursor.text(`${child}`), child));
    if (child.mount === mountComponent) return this.component(cursor, receive);
    if (child.mount === mountList) return this.list(child, cursor, receive);
    if (child.mount === mountElement) return this.createdElement(child, cursor, receive);
    if (child.mount === mountTemplate) return this.template(child, cursor, receive);
    // A portal is not in the server's HTML: its component mounts it in a second render.
    receive(new TextView(cursor.text(""), ""));
    (owner as ComponentView).notify();
  }

  private component(cursor: Cursor, receive: Receiver): void {
    const { view, output } = this.components[this.nextComponent++];
    const outer = owner;
    view.parentNode = cursor.parent;
    setOwner(view);
    this.inOrder([
      () => this.child(output, cursor, (child) => (view.child = child)),
      () => {
        view.handOverEffects();
        setOwner(outer);
        receive(view);
      },
    ]);
  }

  private list(node: VNode, cursor: Cursor, receive: Receiver): void {
    const values = node.data as unknown[];
    const items: View[] = [];
    this.stack.push(() => receive(new ListView(items, node.key)));
    this.inOrder(
      Array.from(values.length ? values : [""], (value) => () => this.child(value, cursor, (item) => items.push(item))),
    );
  }

  /** Claims an element, gives it its attributes, and queues the `actions` that claim its children. */
  private element(
    tag: string,
    props: Props,
    cursor: Cursor,
    apply: (element: Element) => void,
    actions: (inner: Cursor) => Action[],
  ): Element {
    const expects = expectedNames(Object.keys(props));
    const { element, fresh } = cursor.element(tag, expects);
    const inner = new Cursor(contentOf(element), fresh);
    const children = actions(inner);
    if (fresh) {
      apply(element);
    } else {
      keepEdit(element);
      adoptAttributes(element, expects, () => apply(element));
    }
    const isFilledOtherwise =
      valueText(props.unsafeHTML) ||
      (!children.length && (isCustomElement(tag) || (tag === "textarea" && "value" in props)));
    if (!isFilledOtherwise) this.stack.push(() => inner.close());
    this.inOrder(children);
    return element;
  }

  private createdElement(node: VNode, cursor: Cursor, receive: Receiver): void {
    const props = node.data as Props;
    const tag = node.type as string;
    let view: ElementView;
    this.element(
      tag,
      props,
      cursor,
      (element) => {
        view = new ElementView(node, element);
        view.setAttributes(props, (name) => keptFromServer(element, name, setterFor(tag, name), props[name]));
        receive(view);
      },
      (inner) =>
        props.children === undefined
          ? []
          : [() => this.child(props.children, inner, (child) => (view.content = child))],
    );
  }

  private template(node: VNode, cursor: Cursor, receive: Receiver): void {
    const { holes } = blueprintOf(node.type as Template, cursor.parent);
    const values = node.data as unknown[];
    const slots = new Array<unknown>(holes.length);
    let filled = 0;
    // This walk meets the holes in the blueprint's order.
    const fill = (target: ParentNode, kept: unknown): void => {
      slots[holes.length + holes[filled].target] = target;
      slots[filled++] = kept;
    };

    const visit = ([tag, attributes, ...children]: ElementSpec, at: Cursor): Element => {
      const props = Object.fromEntries(
        attributes.map(([name, setter, index]) => [name, typeof setter === "string" ? setter : values[index!]]),
      );
      const apply = (element: Element): void => {
        for (const [name, setter] of attributes)
          if (typeof setter === "string") setStaticAttribute(element, name, setter);
        for (const [name, setter, index] of attributes) {
          if (typeof setter === "string") continue;
          const value = values[index!];
          let kept = keptFromServer(element, name, setter, value);
          if (!isApplied(value, kept)) attempt(owner, () => (kept = setter(element, name, value, kept)));
          fill(element, kept);
        }
      };
      return this.element(tag, props, at, apply, (inner) =>
        children.map((child) => () => {
          if (typeof child === "object") visit(child, inner);
          else if (typeof child === "string") inner.text(child);
          else this.child(values[child], inner, (view) => fill(inner.parent, view));
        }),
      );
    };

    slots[holes.length] = visit((node.type as Template).spec, cursor);
    receive(new TemplateView(node, holes, slots));
  }
}
