import { guards } from "../dom/guards.js";
import { createText, insertNode, removeNode } from "../dom/nodes.js";
import { releaseAll } from "../dom/part.js";
import { place } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import { isObject } from "../generic/kinds.js";
import { owner } from "../reactive/owner.js";
import { describe, problem } from "../reactive/problems.js";
import { readAs, type Observer } from "../reactive/tracking.js";
import { fragment, ListView, mountList } from "./list.js";
import { VNode } from "./node.js";
import { hot } from "./observers.js";
import { firstNode, nodesOf, TextView, type Child, type Text, type View } from "./view.js";

const TEXT_NODE = 3;

/** An iterator can be read once, but the children that hold it may be rendered again. */
const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>();

/** Gives every child one of two forms, a node or text. */
export function normalize(value: unknown): Child {
  if (value instanceof VNode || typeof value === "string" || typeof value === "number" || typeof value === "bigint")
    return value;
  if (value === null || value === undefined || typeof value === "boolean") return "";
  if (Array.isArray(value)) return fragment(value);
  if (isObject(value) && Symbol.iterator in value) {
    // A generator runs only now, but what it reads belongs to the component's render.
    const items = drained.get(value) ?? readAs(owner as Observer | undefined, () => [...(value as Iterable<unknown>)]);
    if ("next" in value) drained.set(value, items);
    return fragment(items);
  }
  throw problem("bad-child", process.env.NODE_ENV !== "production" && describe(value));
}

/** The same, for use while the DOM is half written: a bad child is reported and renders nothing. */
export function childOf(value: unknown): Child {
  try {
    return normalize(value);
  } catch (error) {
    owner!.fail(error);
    return "";
  }
}

export function mountChild(child: Child, parent: ParentNode, before: ChildNode | null): View {
  if (typeof child === "object") {
    try {
      return child.mount(child, parent, before);
    } catch (error) {
      owner!.fail(error);
      child = "";
    }
  }
  const text = createText(place.document, `${child}`);
  insertNode(parent, text, before);
  return new TextView(text, child);
}

export function removeNodes(view: View): void {
  guards.prepare?.(view);
  nodesOf(view).forEach(removeNode);
}

type Reshaper = (view: View, child: Child) => View | undefined;

/** Only compiled TSX sets this, so a minifier drops it from any other app. */
let reshape: Reshaper | undefined;

export function setReshaper(given: Reshaper): void {
  reshape = given;
}

/** Makes the DOM show `child`, and returns the view that now holds it. */
export function patch(view: View, child: Child, parent: ParentNode): View {
  const { type, key } = child as VNode;
  let reusable = view.type === type && view.key === key;
  if (process.env.NODE_ENV !== "production")
    reusable ||= view.key === key && hot.latest(view.type) === hot.latest(type);
  // One child and a list of them match by position too, so a child keeps its state when siblings come and go.
  if (!reusable && type === mountList && key === undefined) {
    view = new ListView([view], key);
  } else if (!reusable && view.items && view.key === undefined) {
    child = fragment([child]);
  } else if (!reusable) {
    const reshaped = reshape?.(view, child);
    if (reshaped) return reshaped;
    guards.prepare?.(view, parent);
    releaseAll([view]);
    const replacement = mountChild(child, parent, firstNode(view));
    removeNodes(view);
    return replacement;
  }
  view.update(child, parent);
  return view;
}

/** The node of an element's only text. */
export function findText(parent: ParentNode, text: string): CharacterData | null {
  let node = unhidden(parent).firstChild;
  while (node && !(node.nodeName === "#text" && node.nodeValue === text)) node = unhidden(node).nextSibling;
  return node as CharacterData | null;
}

/** The same, made anew if others have taken it. An app that has `mendTexts` tells their nodes apart more carefully. */
function takeText(parent: ParentNode, text: string): CharacterData {
  let node = findText(parent, text);
  if (node) return node;
  for (const other of [...unhidden(parent).childNodes])
    if (text && /^(#text|FONT|MARK|SPAN)$/.test(other.nodeName)) other.remove();
  insertNode(parent, (node = createText(place.document, text)), null);
  return node;
}

/** The same for all of an element's content. Text needs no view: `content` is then that text, and `undefined` at first. */
export function patchContent(content: View | Text | undefined, child: Child, parent: ParentNode): View | Text {
  if (typeof content === "object") return patch(content, child, parent);
  if (content === child) return content;
  const first = typeof child === "object" ? undefined : unhidden(parent).firstChild;
  // The usual change: whatever others did to that one text, it is about to go.
  if (
    content !== undefined &&
    content !== "" &&
    first?.nodeType === TEXT_NODE &&
    !first.nextSibling &&
    !guards.editing
  ) {
    (first as CharacterData).data = child as string;
    return child as Text;
  }
  if (guards.prepare?.(content, parent, child)) return child as Text;
  if (typeof child === "object") {
    if (content === undefined || content === "") return mountChild(child, parent, null);
    return patch(new TextView(takeText(parent, `${content}`), content), child, parent);
  }
  // `textContent` is quicker, but would drop what others have added.
  if (content === undefined ? first : unhidden(parent).firstChild)
    takeText(parent, `${content ?? ""}`).data = child as string;
  else unhidden(parent).textContent = child as string;
  return child;
}
