import { guards } from "../dom/guards.js";
import { moveNode, removeNode } from "../dom/nodes.js";
import { releaseAll, type Part } from "../dom/part.js";
import { place } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import { describe, warn } from "../reactive/problems.js";
import { findStaying } from "./moves.js";
import { VNode } from "./node.js";
import { childOf, mountChild, patch } from "./patch.js";
import { firstNode, nodesOf, View, type Child } from "./view.js";

/** `<></>`, and any list of children. */
export function fragment(children: readonly unknown[], key?: unknown): VNode {
  return new VNode(mountList, mountList, children, key);
}

function keyOf(child: Child): unknown {
  return (child as VNode).key;
}

/** Development only. */
function warnOfDuplicateKeys(children: Child[]): void {
  const seen = new Set<unknown>();
  for (const key of children.map(keyOf)) {
    if (key !== undefined && seen.has(key)) {
      return warn(
        `${describe(key)} is a duplicate key. Give each item of a list its own key, or their state may be mixed up.`,
      );
    }
    seen.add(key);
  }
}

/** A list's children. An empty list holds one empty text, to keep its place. */
export function itemsOf(node: VNode): Child[] {
  const values = node.data as unknown[];
  const children = new Array<Child>(values.length || 1);
  for (let index = 0; index < children.length; index++) children[index] = childOf(values[index]);
  if (process.env.NODE_ENV !== "production") warnOfDuplicateKeys(children);
  return children;
}

/** From this many items on, a list's handlers get their listeners late. */
const LONG_LIST = 100;

/** Call this before the items of a list are written, and put what it returns back in `place.longList` afterwards. */
export function enterList(parent: ParentNode, length: number): ParentNode | undefined {
  const outer = place.longList;
  if (!outer && length >= LONG_LIST) place.longList = parent;
  return outer;
}

export function mountList(node: VNode, parent: ParentNode, before: ChildNode | null): View {
  const children = itemsOf(node);
  const views = new Array<View>(children.length);
  const outer = enterList(parent, views.length);
  for (let index = 0; index < views.length; index++) {
    views[index] = mountChild(children[index], parent, before);
  }
  place.longList = outer;
  return new ListView(views, node.key);
}

function removeViews(views: View[], parent: ParentNode): void {
  const nodes: ChildNode[] = [];
  for (const view of views) nodesOf(view, nodes);
  releaseAll(views.reverse());
  // One call is quicker than many, if it takes nothing that others have added.
  const holder = unhidden(parent);
  const areAllChildren = nodes.length > 1 && nodes[0] === holder.firstChild && nodes.at(-1) === holder.lastChild;
  if (areAllChildren && nodes.length === holder.childNodes.length) holder.textContent = "";
  else nodes.forEach(removeNode);
}

function countNodes(view: View): number {
  while (!view.dom && !view.items) view = view.child!;
  return view.dom ? 1 : nodesOf(view).length;
}

/** Turns the views `old` into views of `children`, in front of `end`. */
function reconcile(old: View[], children: Child[], parent: ParentNode, end: ChildNode | null): View[] {
  const count = children.length;
  /** The old position of each child, or -1. An item with no key matches only at its own position. */
  const sources = new Array<number>(count).fill(-1);
  const displaced = new Map<unknown, number>();
  const unused: (View | undefined)[] = old.slice();
  let inOrder = true;
  for (let index = old.length; index--;) {
    const { key } = old[index];
    if (index < count && key === keyOf(children[index])) sources[index] = index;
    else if (count && key !== undefined) displaced.set(key, index);
  }
  for (let index = 0, last = -1; index < count; index++) {
    const source = sources[index] < 0 ? displaced.get(keyOf(children[index])) : index;
    if (source === undefined || !unused[source]) continue;
    unused[(sources[index] = source)] = undefined;
    inOrder &&= source > last;
    last = source;
  }
  removeViews(unused.filter(Boolean) as View[], parent);

  const staying = inOrder ? undefined : findStaying(sources, old.map(countNodes));
  const views = new Array<View>(count);
  // The next item that stays, and its first node: new and moved items go in front of that.
  let next = -1;
  let before = end;
  for (let index = 0; index < count; index++) {
    const view = sources[index] < 0 ? undefined : old[sources[index]];
    if (!view || (staying && !staying[index])) {
      if (next < index) {
        for (next = index; next < count && (staying ? !staying[next] : sources[next] < 0);) next++;
        before = next < count ? firstNode(old[sources[next]]) : end;
      }
      if (view) for (const node of nodesOf(view)) moveNode(parent, node, before);
    }
    views[index] = view ? patch(view, children[index], parent) : mountChild(children[index], parent, before);
  }
  return views;
}

export class ListView extends View {
  declare items: View[];

  constructor(items: View[], key: unknown) {
    super();
    this.type = mountList;
    this.key = key;
    this.items = items;
    this.child = items[0];
  }

  update(node: VNode, parent: ParentNode): void {
    const children = itemsOf(node);
    const old = this.items;
    let start = 0;
    let oldEnd = old.length;
    let end = children.length;
    const outer = enterList(parent, end);
    for (; start < oldEnd && start < end && old[start].key === keyOf(children[start]); start++) {
      old[start] = patch(old[start], children[start], parent);
    }
    if (start < oldEnd || start < end) {
      guards.prepare?.(this, parent);
      while (
        start < oldEnd &&
        start < end &&
        old[oldEnd - 1].key !== undefined &&
        old[oldEnd - 1].key === keyOf(children[end - 1])
      ) {
        oldEnd--;
        end--;
      }
      const after =
        oldEnd < old.length ? firstNode(old[oldEnd]) : unhidden(nodesOf(old[oldEnd - 1]).pop()!).nextSibling;
      const middle = reconcile(old.slice(start, oldEnd), children.slice(start, end), parent, after);
      for (let index = oldEnd; index < old.length; index++) old[index] = patch(old[index], children[end++], parent);
      this.items = old.slice(0, start).concat(middle, old.slice(oldEnd));
    }
    this.child = this.items[0];
    place.longList = outer;
  }

  release(inner: Part[]): void {
    for (const item of this.items) inner.push(item);
  }
}
