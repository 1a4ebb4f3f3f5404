import { insertNode, isText, removeNode } from "./nodes.js";
import { unhidden } from "./unhidden.js";

/** The content of an editable element at one time: the data of each text, and the children of each element. */
export type Subtree = Map<Node, string | ChildNode[]>;

/** Leaves out what is inside an element that has a `contenteditable` of its own. */
export function recordSubtree(top: Node, subtree: Subtree = new Map()): Subtree {
  const children = [...unhidden(top).childNodes];
  subtree.set(top, children);
  for (const child of children) {
    if (isText(child)) subtree.set(child, child.data);
    else if (!unhidden(child as Element).hasAttribute?.("contenteditable")) recordSubtree(child, subtree);
  }
  return subtree;
}

export function textsOfSubtree(top: Node, subtree: Subtree): string[] {
  const content = subtree.get(top) ?? unhidden(top).textContent!;
  return typeof content === "string" ? [content] : content.flatMap((child) => textsOfSubtree(child, subtree));
}

/** Puts the recorded nodes back, and touches only what differs. */
export function restoreSubtree(top: Node, subtree: Subtree): void {
  const content = subtree.get(top);
  if (typeof content === "string") {
    if (top.nodeValue !== content) top.nodeValue = content;
  } else if (content) {
    const wanted = new Set(content);
    for (const child of [...unhidden(top).childNodes]) if (!wanted.has(child)) removeNode(child);
    let previous: Node | undefined;
    for (const child of content) {
      const present = previous ? unhidden(previous).nextSibling : unhidden(top).firstChild;
      if (child !== present) insertNode(top as ParentNode, child, present);
      restoreSubtree((previous = child), subtree);
    }
  }
}
