import { isHtmlAnnotation } from "../dom/annotations.js";
import { isApplied } from "../dom/attributes.js";
import { addGuard } from "../dom/guards.js";
import { contentOf, createElement, insertNode, integration, namespaceWithin } from "../dom/nodes.js";
import { Part } from "../dom/part.js";
import { place } from "../dom/place.js";
import { attributeName, attributeOrder, holdsFallback, isAttributeName } from "../dom/rules.js";
import { setterFor, type Setter } from "./setters.js";
import { owner } from "../reactive/owner.js";
import { general, type Parts } from "./general.js";
import { mendTexts } from "./mend-texts.js";
import type { Props, VNode } from "./node.js";
import { childOf, patchContent, removeNodes } from "./patch.js";
import { View, type Text } from "./view.js";

interface Rule {
  readonly name: string;
  readonly setter: Setter;
  readonly order: number;
}

/** Names can come from data, so the cache of rules has a bound. */
const MAX_RULES = 500;
const rulesByTag = /* @__PURE__ */ new Map<string, Map<string, Rule>>();

/** Any name may be an event's; only a valid one may be an attribute's. */
function checkingName(setter: Setter): Setter {
  return (element, name, value, kept) => {
    const allowed = typeof value === "function" || value === undefined || isAttributeName(attributeName(name));
    return setter(element, name, allowed ? value : undefined, kept);
  };
}

function ruleFor(tag: string, name: string): Rule {
  let rules = rulesByTag.get(tag);
  if (!rules || rules.size > MAX_RULES) rulesByTag.set(tag, (rules = new Map()));
  let rule = rules.get(name);
  if (!rule) {
    const setter = setterFor(tag, name);
    const isPlain = /^[a-z][\w-]*$/i.test(name);
    rules.set(name, (rule = { name, setter: isPlain ? setter : checkingName(setter), order: attributeOrder(name) }));
  }
  return rule;
}

/** `holdsFallback`, with a quick way out for nearly all tags. */
function mayHoldFallback(tag: string): boolean {
  return (tag[0] === "n" || tag === "iframe") && holdsFallback(tag);
}

function partsOf(given: VNode | View): Parts {
  if (given instanceof ElementView) {
    const { slots, content } = given;
    const rules = slots.filter((_, index) => index % 2 === 0) as Rule[];
    return [rules.map(({ name, setter }, index) => [name, setter, slots[index * 2 + 1]]), content];
  }
  const { children, ...props } = (given as VNode).data as Props;
  const rules = Object.keys(props).map((name) => ruleFor(given.type as string, name));
  return [rules.sort((a, b) => a.order - b.order).map(({ name, setter }) => [name, setter, props[name]]), children];
}

/** No compiler has looked at these elements, so they may need any of the rules that templates ask for. */
export function prepareForAnyMarkup(): void {
  general.element = partsOf;
  addGuard("mending", mendTexts);
  integration.isHtmlAnnotation = isHtmlAnnotation;
}

const NONE: unknown[] = [];

/** An element made by `h` or TSX. */
export class ElementView extends View {
  declare type: string;
  declare dom: Element;
  /** Two entries for each attribute: its rule, then what its setter kept. */
  slots = NONE;
  /** Not `child`: these are inside the view's node, not in its place. */
  content: View | Text | undefined = undefined;

  constructor(node: VNode, dom: Element) {
    super();
    this.type = node.type as string;
    this.key = node.key;
    this.dom = dom;
  }

  private apply(index: number, value: unknown): void {
    const { slots } = this;
    const { setter, name } = slots[index] as Rule;
    try {
      if (!isApplied(value, slots[index + 1])) slots[index + 1] = setter(this.dom, name, value, slots[index + 1]);
    } catch (error) {
      owner!.fail(error);
    }
  }

  /** Removes the attributes that are gone, and adds slots for the new ones. */
  private renewSlots(props: Props, found?: (name: string) => unknown): void {
    const { slots } = this;
    const kept = slots.length ? new Map<string, unknown>() : undefined;
    for (let index = 0; index < slots.length; index += 2) {
      const { name } = slots[index] as Rule;
      if (Object.hasOwn(props, name)) kept!.set(name, slots[index + 1]);
      else this.apply(index, undefined);
    }
    const renewed: unknown[] = [];
    for (const name in props)
      if (name !== "children") renewed.push(ruleFor(this.type, name), found ? found(name) : kept?.get(name));
    this.slots = renewed.length ? renewed.slice() : NONE;
  }

  /** `found` gives what a setter would have kept, for an element that has its attributes already. */
  setAttributes(props: Props, found?: (name: string) => unknown): void {
    let count = 0;
    let sameNames = true;
    for (const name in props) {
      if (name === "children") continue;
      sameNames &&= count < this.slots.length && (this.slots[count] as Rule).name === name;
      count += 2;
    }
    if (!sameNames || count !== this.slots.length) this.renewSlots(props, found);
    for (let order = 0, left = count; left; order++) {
      for (let index = 0; index < count; index += 2) {
        const rule = this.slots[index] as Rule;
        if (rule.order !== order) continue;
        this.apply(index, props[rule.name]);
        left -= 2;
      }
    }
  }

  update(node: VNode): void {
    const props = node.data as Props;
    const { children } = props;
    // The old children go first, and the new ones come last, since `unsafeHTML` may take their place.
    const parent = this.type === "template" ? contentOf(this.dom) : this.dom;
    if (children === undefined && this.content !== undefined) {
      const emptied = patchContent(this.content, "", parent);
      if (typeof emptied === "object") removeNodes(emptied);
      this.content = undefined;
    }
    this.setAttributes(props);
    if (children === undefined || (this.content === undefined && mayHoldFallback(this.type))) return;
    this.content = patchContent(this.content, childOf(children), parent);
  }

  release(inner: Part[]): void {
    for (const kept of this.slots) if (kept instanceof Part) inner.push(kept);
    if (typeof this.content === "object") inner.push(this.content);
  }
}

export function mountElement(node: VNode, parent: ParentNode, before: ChildNode | null): View {
  const view = new ElementView(node, createElement(place.document, node.type as string, namespaceWithin(parent)));
  view.update(node);
  insertNode(parent, view.dom, before);
  return view;
}
