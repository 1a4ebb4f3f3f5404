// In TSX an element lasts as long as its place has the same tag, whichever branch gave it. So a template of TSX that
// meets other markup with its root tag is taken apart, and each of its elements goes on by itself.
import { isApplied, type Setter } from "../dom/attributes.js";
import { contentOf, createElement, insertNode, namespaceWithin } from "../dom/nodes.js";
import { Part } from "../dom/part.js";
import { place } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import { attempt, owner } from "../reactive/owner.js";
import type { ElementSpec } from "./blueprint.js";
import type { ElementView } from "./element.js";
import { general, type Attribute } from "./general.js";
import { fragment, ListView } from "./list.js";
import { VNode, type Props } from "./node.js";
import { childOf, patchContent, removeNodes } from "./patch.js";
import { TemplateView } from "./template.js";
import { nodesOf, TextView, View, type Child, type Text } from "./view.js";

/** The type of a template of TSX, or of one of its elements. */
export interface Shaped {
  jsxTag?: string;
  readonly spec: ElementSpec;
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
function partsOf({ type, data }: VNode): [Attribute[], children: unknown] {
  const { spec } = type as Shaped;
  if (!spec) return [general.attributesOf!(type as string, data as Props), (data as Props).children];
  const values = data as unknown[];
  const [, , ...specs] = spec;
  const children = specs.map((child) =>
    typeof child === "object"
      ? new VNode(mountOpen, { jsxTag: child[0], spec: child }, values, undefined)
      : typeof child === "string"
        ? child
        : values[child],
  );
  return [attributesOf(spec, (hole) => values[hole]), children.length > 1 ? fragment(children) : children[0]];
}

/** An element that takes any markup with its tag. */
class OpenView extends View {
  declare dom: Element;

  constructor(
    jsxTag: string,
    dom: Element,
    /** With what each setter kept. */
    private applied: Attribute[],
    public content?: View | Text,
  ) {
    super();
    // No node has this type, so each update goes by way of `reshape`.
    this.type = { jsxTag };
    this.dom = dom;
  }

  update(node: VNode): void {
    const [attributes, children] = partsOf(node);
    const parent = contentOf(this.dom);
    const apply = ([name, setter]: Attribute, value: unknown, kept: unknown): Attribute => {
      if (!isApplied(value, kept)) attempt(owner, () => (kept = setter(this.dom, name, value, kept)));
      return [name, setter, kept];
    };
    // The old children go first, and the new ones come last, since `unsafeHTML` may take their place.
    if (children === undefined && this.content !== undefined) {
      const emptied = patchContent(this.content, "", parent);
      if (typeof emptied === "object") removeNodes(emptied);
      this.content = undefined;
    }
    // Text is all that one setter can take over from another.
    const staying = this.applied.filter(
      (old) =>
        attributes.some(([name, setter]) => name === old[0] && (setter === old[1] || typeof old[2] === "string")) ||
        !apply(old, undefined, old[2]),
    );
    this.applied = attributes.map((next) => apply(next, next[2], staying.find(([name]) => name === next[0])?.[2]));
    if (children !== undefined) this.content = patchContent(this.content, childOf(children), parent);
  }

  release(inner: Part[]): void {
    for (const kept of [this.applied, this.content].flat(2)) if (kept instanceof Part) inner.push(kept);
  }
}

function mountOpen(node: VNode, parent: ParentNode, before: ChildNode | null): View {
  const tag = tagOf(node)!;
  const view = new OpenView(tag, createElement(place.document, tag, namespaceWithin(parent)), []);
  view.update(node);
  insertNode(parent, view.dom, before);
  return view;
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
  return new OpenView(tag, dom, attributesOf(spec, keptAt), content);
}

function tagOf({ type }: View | VNode): string | undefined {
  return typeof type === "string" ? type : (type as Shaped | undefined)?.jsxTag;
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
        : new OpenView(
            tag,
            view.dom as Element,
            general.appliedTo!(view as ElementView),
            (view as ElementView).content,
          );
  if (open) {
    open.key = view.key;
    open.update(child as VNode);
  }
  return open;
}
