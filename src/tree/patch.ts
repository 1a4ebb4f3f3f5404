import { insertNode } from "../dom/nodes.js";
import { releaseAll } from "../dom/part.js";
import { place } from "../dom/place.js";
import { isObject } from "../generic/kinds.js";
import { owner } from "../reactive/owner.js";
import { describe, problem } from "../reactive/problems.js";
import { readAs, type Observer } from "../reactive/tracking.js";
import { fragment, ListView, mountList } from "./list.js";
import { VNode } from "./node.js";
import { hot } from "./observers.js";
import { firstNode, nodesOf, TextView, type Child, type Text, type View } from "./view.js";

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
  const text = place.document.createTextNode(`${child}`);
  insertNode(parent, text, before);
  return new TextView(text, child);
}

export function removeNodes(view: View): void {
  for (const node of nodesOf(view)) node.remove();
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
    releaseAll([view]);
    const replacement = mountChild(child, parent, firstNode(view));
    removeNodes(view);
    return replacement;
  }
  view.update(child, parent);
  return view;
}

/**
 * The same for all of an element's content. Most text never changes, so it gets no view until it does:
 * `content` is then that text, and `undefined` at first.
 */
export function patchContent(content: View | Text | undefined, child: Child, parent: ParentNode): View | Text {
  if (typeof content !== "object") {
    if (content === child) return content;
    if (content === undefined || content === "") {
      if (typeof child === "object") return mountChild(child, parent, null);
      // `textContent` is quicker, but would drop what others have added.
      if (parent.firstChild) parent.append(child as string);
      else parent.textContent = child as string;
      return child;
    }
    let text = parent.firstChild;
    while (text && text.nodeName !== "#text") text = text.nextSibling;
    content = new TextView((text ?? place.document.createTextNode("")) as CharacterData, content);
  }
  return patch(content, child, parent);
}
