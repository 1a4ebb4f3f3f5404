import { valueText } from "../dom/attribute-text.js";
import { isApplied } from "../dom/attributes.js";
import { addGuard } from "../dom/guards.js";
import { contentOf } from "../dom/nodes.js";
import { releaseAll } from "../dom/part.js";
import { place } from "../dom/place.js";
import { holdsFallback, isCustomElement, isEditableName } from "../dom/rules.js";
import { setterFor } from "../tree/setters.js";
import { attempt, owner, setOwner } from "../reactive/owner.js";
import type { ElementSpec } from "../tree/blueprint.js";
import { mountComponent, type ComponentView } from "../tree/component.js";
import { ElementView, mountElement } from "../tree/element.js";
import { enterList, ListView, mountList } from "../tree/list.js";
import { mendTexts } from "../tree/mend-texts.js";
import type { Props, VNode } from "../tree/node.js";
import { checkedChild, childHolesOf, prerender, type Prerendered } from "../tree/prerender.js";
import { neighbours } from "../tree/rows.js";
import { blueprintOf, mountTemplate, TemplateView, type Template } from "../tree/template.js";
import { TextView, type View } from "../tree/view.js";
import { adoptAttributes, expectedNames, keptFromServer, setStaticAttribute, type Adopted } from "./attributes.js";
import { Cursor } from "./cursor.js";
import { keepEdit, keepEditedContent, toggledAttribute } from "./edits.js";
import { catchUp, catchUpOnFocus } from "./missed-events.js";

type Action = () => void;
type Receiver = (view: View) => void;

/** What a Suspense needs to adopt its own part. It is handed over, so that neither feature ships the other. */
export interface Hydration {
  prerender: typeof prerender;
  catchUpOnFocus(container: ParentNode): void;
  adoptBetween(start: ChildNode, end: ChildNode, components: Prerendered[], isQuiet: boolean): void;
}

const hydration: Hydration = {
  prerender,
  catchUpOnFocus,
  adoptBetween(start, end, components, isQuiet) {
    const cursor = new Cursor(start.parentNode!, false, isQuiet, end);
    cursor.next = start.nextSibling;
    new Adopter(components).adopt(cursor);
  },
};

type Adopt = (node: VNode, cursor: Cursor, hydration: Hydration) => View;

/** Makes the views of prerendered components around the server's DOM. Work waits on a stack, so depth costs no call stack. */
export class Adopter {
  private readonly stack: Action[] = [];
  private nextComponent = 0;

  constructor(private readonly components: Prerendered[]) {}

  adopt(cursor: Cursor): void {
    const { isAdopting } = place;
    addGuard("mending", mendTexts);
    this.inOrder([() => this.component(cursor, () => {}), () => cursor.close()]);
    place.isAdopting = true;
    for (let next; (next = this.stack.pop());) next();
    place.isAdopting = isAdopting;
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
    if ("adopt" in child.mount) return receive((child.mount.adopt as Adopt)(child, cursor, hydration));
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
    const outer = enterList(cursor.parent, values.length);
    this.stack.push(() => {
      place.longList = outer;
      receive(new ListView(items, node.key));
    });
    this.inOrder(
      Array.from(values.length ? values : [""], (value) => () => this.child(value, cursor, (item) => items.push(item))),
    );
  }

  /** Drops the components in a child that only the server writes. They have run so that both sides count ids alike. */
  private skip(value: unknown): void {
    const child = checkedChild(value);
    if (typeof child !== "object") return;
    const values = child.data as unknown[];
    if (child.mount === mountComponent) {
      const { end } = this.components[this.nextComponent];
      releaseAll(this.components.slice(this.nextComponent, end).map(({ view }) => view));
      this.nextComponent = end;
    } else if (child.mount === mountElement) this.skip((child.data as Props).children);
    else if (child.mount === mountList) for (const item of values) this.skip(item);
    else if (child.mount === mountTemplate)
      for (const hole of childHolesOf((child.type as Template).spec)) this.skip(values[hole]);
  }

  /** Claims an element, gives it its attributes, and queues the `actions` that claim its children. */
  private element(
    tag: string,
    props: Props,
    cursor: Cursor,
    apply: (adopted: Adopted) => void,
    actions: (inner: Cursor) => Action[],
  ): Element {
    const names = Object.keys(props);
    const expects = expectedNames(names);
    const { element, fresh } = cursor.element(tag, expects);
    const restoreContent = fresh || !names.some(isEditableName) ? undefined : keepEditedContent(element);
    const isQuiet = cursor.edited || !!restoreContent;
    const adopted = { element, toggled: fresh ? undefined : toggledAttribute(element, tag, props), isQuiet };
    // The browser fills a `selectedcontent` with a copy of the chosen option, in place of any children of ours.
    const inner =
      tag === "selectedcontent" && !fresh
        ? new Cursor(element.cloneNode() as Element, true)
        : new Cursor(contentOf(element), fresh, isQuiet);
    const children = actions(inner);
    if (fresh) {
      apply(adopted);
    } else {
      keepEdit(element);
      adoptAttributes(adopted, expects, () => apply(adopted));
      catchUp(element, tag, names, adopted.toggled);
    }
    const hasValue = tag === "textarea" && ("value" in props || "attr:value" in props);
    const isFilledOtherwise =
      valueText(props.unsafeHTML) || (!children.length && (isCustomElement(tag) || holdsFallback(tag) || hasValue));
    if (restoreContent) this.stack.push(restoreContent);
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
      (adopted) => {
        view = new ElementView(node, adopted.element);
        view.setAttributes(props, (name) => keptFromServer(adopted, name, setterFor(tag, name), props[name]));
        receive(view);
      },
      (inner) => {
        if (holdsFallback(tag)) this.skip(props.children);
        if (holdsFallback(tag) || props.children === undefined) return [];
        return [() => this.child(props.children, inner, (child) => (view.content = child))];
      },
    );
  }

  private template(node: VNode, cursor: Cursor, receive: Receiver): void {
    const { holes, omitsFallbacks } = blueprintOf(node.type as Template, cursor.parent);
    const values = node.data as unknown[];
    const slots = new Array<unknown>(holes.length);
    let filled = 0;
    // This walk meets the holes in the blueprint's order.
    const fill = (target: ParentNode, kept: unknown): void => {
      slots[holes.length + holes[filled].target] = target;
      slots[filled++] = kept;
    };

    const visit = (spec: ElementSpec, at: Cursor): Element => {
      const [tag, attributes, ...children] = spec;
      const props = Object.fromEntries(
        attributes.map(([name, setter, index]) => [name, typeof setter === "string" ? setter : values[index!]]),
      );
      const apply = (adopted: Adopted): void => {
        const { element } = adopted;
        const number = neighbours.get(holes)?.get(spec);
        if (number) slots[holes.length + number] = element;
        for (const [name, setter] of attributes)
          if (typeof setter === "string") setStaticAttribute(adopted, name, setter);
        for (const [name, setter, index] of attributes) {
          if (typeof setter === "string") continue;
          const value = values[index!];
          let kept = keptFromServer(adopted, name, setter, value);
          if (!isApplied(value, kept)) attempt(owner, () => (kept = setter(element, name, value, kept)));
          fill(element, kept);
        }
      };
      const isOmitted = omitsFallbacks && holdsFallback(tag);
      if (isOmitted) for (const hole of childHolesOf(spec)) this.skip(values[hole]);
      return this.element(tag, props, at, apply, (inner) =>
        (isOmitted ? [] : children).map((child) => () => {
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
