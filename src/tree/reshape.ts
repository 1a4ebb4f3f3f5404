// In TSX an element lasts as long as its place has the same tag, whichever branch gave it. So a template of TSX that
// meets other markup with its root tag is taken apart, and each of its elements goes on by itself.
import { isApplied, type Setter } from "../dom/attributes.js";
import { contentOf } from "../dom/nodes.js";
import { Part } from "../dom/part.js";
import { unhidden } from "../dom/unhidden.js";
import { attempt, owner } from "../reactive/owner.js";
import type { ElementSpec } from "./blueprint.js";
import { general, type Attribute, type Parts } from "./general.js";
import { ListView } from "./list.js";
import { VNode } from "./node.js";
import { childOf, patchContent } from "./patch.js";
import { TemplateView, type Template } from "./template.js";
import { nodesOf, TextView, View, type Child, type Text } from "./view.js";

/** The type of a template of TSX, or of one of its elements. */
export interface Shaped extends Template {
  /** A template of `.sx` has none. */
  tag?: string;
}

const setStatic: Setter = (element, name, text) => {
  if (text === undefined) unhidden(element).removeAttribute(name);
  else unhidden(element).setAttribute(name, text as string);
  return text;
};

function attributesOf([, attributes]: ElementSpec, valueOf: (hole: number) => unknown): Attribute[] {
  return attributes.map(([name, setter, hole]) =>
    typeof setter === "string" ? [name, setStatic, setter] : [name, setter, valueOf(hole!)],
  );
}

/** What `h` would have been given for the root of a node. */
function partsOf(node: VNode): Parts {
  const { spec } = node.type as Shaped;
  if (!spec) return general.element!(node);
  const [, , ...specs] = spec;
  const values = node.data as unknown[];
  const children = specs.map((spec) =>
    typeof spec === "object"
      ? new VNode(
          node.mount,
          { ...(node.type as Shaped), tag: spec[0], spec, blueprints: new Map() },
          values,
          undefined,
        )
      : typeof spec === "string"
        ? spec
        : values[spec],
  );
  return [attributesOf(spec, (hole) => values[hole]), children.length > 1 ? children : children[0]];
}

/** An element that takes any markup with its tag. */
class OpenView extends View {
  declare dom: Element;
  /** The attributes, with what each setter kept. */
  declare private slots: Attribute[];
  declare content: View | Text | undefined;

  constructor(tag: string, dom: Element, [slots, content]: Parts) {
    super();
    // No node has this type, so each update goes by way of `reshape`.
    this.type = { tag };
    this.dom = dom;
    this.slots = slots;
    this.content = content as View;
  }

  update(node: VNode): void {
    const [attributes, children] = partsOf(node);
    const apply = (name: string, setter: Setter, value: unknown, kept: unknown): Attribute => {
      if (!isApplied(value, kept)) attempt(owner, () => (kept = setter(this.dom, name, value, kept)));
      return [name, setter, kept];
    };
    const show = (): unknown => (this.content = patchContent(this.content, childOf(children), contentOf(this.dom)));
    // The old children go first, and the new ones come last, since `unsafeHTML` may take their place.
    if (children === undefined && this.content !== undefined) show();
    const staying = new Map<string, unknown>();
    for (const [name, setter, kept] of this.slots) {
      // Text is all that one setter can take over from another.
      if (attributes.some((next) => next[0] === name && (next[1] === setter || typeof kept === "string")))
        staying.set(name, kept);
      else apply(name, setter, undefined, kept);
    }
    this.slots = attributes.map(([name, setter, value]) => apply(name, setter, value, staying.get(name)));
    this.key = node.key;
    if (children !== undefined) show();
  }

  release(inner: Part[]): void {
    for (const kept of [this.slots, this.content].flat(2)) if (kept instanceof Part) inner.push(kept);
  }
}

/** It gives nothing if others have taken a static node away. */
function takeApart(view: TemplateView, spec: ElementSpec, dom: Element): OpenView | undefined {
  const keptAt = (hole: number): unknown => view.slots[view.holes.findIndex(({ value }) => value === hole)];
  const [tag, , ...children] = spec;
  let next = unhidden(contentOf(dom)).firstChild;
  const items = children.map((child) => {
    if (typeof child === "number") {
      const kept = keptAt(child) as View | Text;
      if (typeof kept === "object") next = unhidden(nodesOf(kept).pop()!).nextSibling;
      return kept;
    }
    for (let node; (node = next);) {
      next = unhidden(node).nextSibling;
      if (node.nodeValue === child) return new TextView(node as CharacterData, child as string);
      if (typeof child === "object" && unhidden(node as Element).localName === child[0])
        return takeApart(view, child, node as Element);
    }
  });
  if (items.includes(undefined)) return;
  const content = items.length > 1 ? new ListView(items as View[], undefined) : items[0];
  return new OpenView(tag, dom, [attributesOf(spec, keptAt), content]);
}

function tagOf({ type }: View | VNode): string | undefined {
  return typeof type === "string" ? type : typeof type === "object" ? (type as Shaped).tag : undefined;
}

/** Shows `child` on the element of `view`, if they have the same tag and key. */
export function reshape(view: View, child: Child): View | undefined {
  const tag = tagOf(view);
  if (!tag || tag !== tagOf(child as VNode) || view.key !== (child as VNode).key) return;
  const open =
    view instanceof OpenView
      ? view
      : view instanceof TemplateView
        ? takeApart(view, (view.type as Shaped).spec, view.dom as Element)
        : new OpenView(tag, view.dom as Element, general.element!(view));
  open?.update(child as VNode);
  return open;
}
