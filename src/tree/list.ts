import { moveNode } from "../dom/nodes.js";
import { releaseAll, type Part } from "../dom/part.js";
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
      return warn(`${describe(key)} is a duplicate key. Give each item of a list its own key, or their state may be mixed up.`);
    }
    seen.add(key);
  }
}

/** A list's children. An empty list holds one empty text, to keep its place. */
export function itemsOf(node: VNode): Child[] {
  const values = node.data as unknown[];
  const children: Child[] = [];
  for (let index = 0; index < (values.length || 1); index++) children.push(childOf(values[index]));
  if (process.env.NODE_ENV !== "production") warnOfDuplicateKeys(children);
  return children;
}

export function mountList(node: VNode, parent: ParentNode, before: ChildNode | null): View {
  return new ListView(
    itemsOf(node).map((child) => mountChild(child, parent, before)),
    node.key,
  );
}

function removeViews(views: View[], parent: ParentNode): void {
  const nodes: ChildNode[] = [];
  for (const view of views) nodesOf(view, nodes);
  releaseAll(views.reverse());
  // One call is quicker than many, if it takes nothing that others have added.
  const areAllChildren = nodes.length > 1 && nodes[0] === parent.firstChild && nodes.at(-1) === parent.lastChild;
  if (areAllChildren && nodes.length === parent.childNodes.length) parent.textContent = "";
  else for (const node of nodes) node.remove();
}

/** Turns the views `old` into views of `children`, in front of `end`, and appends those to `result`. */
function reconcile(old: View[], children: Child[], parent: ParentNode, end: ChildNode | null, result: View[]): void {
  // An item with no key matches only at its own position.
  const sources = children.map((child, index) => (old[index] && old[index].key === keyOf(child) ? index : -1));
  const displaced = new Map<unknown, number>();
  if (children.some((child, index) => sources[index] < 0 && keyOf(child) !== undefined)) {
    for (let index = old.length; index--; ) if (sources[index] !== index) displaced.set(old[index].key, index);
    displaced.delete(undefined);
  }
  const used = new Uint8Array(old.length);
  let inOrder = true;
  let lastSource = -1;
  for (let index = 0; index < children.length; index++) {
    const source = sources[index] < 0 ? (displaced.get(keyOf(children[index])) ?? -1) : index;
    if (source < 0 || used[source]) continue;
    used[(sources[index] = source)] = 1;
    inOrder &&= source > lastSource;
    lastSource = source;
  }
  removeViews(
    old.filter((_view, index) => !used[index]),
    parent,
  );

  const staying = inOrder ? undefined : findStaying(sources, old.length, (index) => nodesOf(old[sources[index]]).length);
  // The next item that stays, and its first node: new and moved items go in front of that.
  let next = -1;
  let before = end;
  for (let index = 0; index < children.length; index++) {
    const view = old[sources[index]] as View | undefined;
    if (!view || (staying && !staying[index])) {
      if (next < index) {
        for (next = index; next < children.length && (staying ? !staying[next] : sources[next] < 0); ) next++;
        before = next < children.length ? firstNode(old[sources[next]]) : end;
      }
      if (view) for (const node of nodesOf(view)) moveNode(parent, node, before);
    }
    result.push(view ? patch(view, children[index], parent) : mountChild(children[index], parent, before));
  }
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
    for (; start < oldEnd && start < end && old[start].key === keyOf(children[start]); start++) {
      old[start] = patch(old[start], children[start], parent);
    }
    if (start < oldEnd || start < end) {
      while (start < oldEnd && start < end && old[oldEnd - 1].key !== undefined && old[oldEnd - 1].key === keyOf(children[end - 1])) {
        oldEnd--;
        end--;
      }
      const after = oldEnd < old.length ? firstNode(old[oldEnd]) : nodesOf(old[oldEnd - 1]).pop()!.nextSibling;
      const items = old.slice(0, start);
      reconcile(old.slice(start, oldEnd), children.slice(start, end), parent, after, items);
      while (oldEnd < old.length) items.push(patch(old[oldEnd++], children[end++], parent));
      this.items = items;
    }
    this.child = this.items[0];
  }

  release(inner: Part[]): void {
    for (const item of this.items) inner.push(item);
  }
}
