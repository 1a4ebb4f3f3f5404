import { focusedNear, isText } from "./nodes.js";
import { unhidden } from "./unhidden.js";

/** How far a caret moves when the text changes. While the text after it is the same, it stays in front of that. */
export function caretShift(old: string, text: string, end: number): number {
  return text.endsWith(old.slice(end)) ? text.length - old.length : 0;
}

/** A text node, or the place in front of an element's child `index`, with where it starts in the whole text. */
interface Stop {
  readonly node: Node;
  readonly index: number;
  readonly start: number;
  readonly length: number;
}

function isBlock(node: Node | undefined): boolean {
  return !!node && /^(DIV|P|H\d|[OUD]L|LI|D[TD]|PRE|BLOCKQUOTE|TABLE|T[RDH])$/.test(node.nodeName);
}

/** The element's text with its line breaks, however they are made, and each place that a caret can have in it. */
function layOut(editable: Element): { text: string; stops: Stop[] } {
  const stops: Stop[] = [];
  let text = "";
  const visit = (node: Node): void => {
    if (isText(node)) {
      stops.push({ node, index: 0, start: text.length, length: node.length });
      text += node.data;
      return;
    }
    const children = [...unhidden(node).childNodes];
    let previous: Node | undefined;
    for (const [index, child] of children.entries()) {
      const isEmpty = isText(child) && !child.length;
      if (!isEmpty && previous?.nodeName === "BR" && !isBlock(child)) text += "\n";
      stops.push({ node, index, start: text.length, length: 0 });
      if (!isEmpty && previous && (isBlock(child) || isBlock(previous))) text += "\n";
      if (!isEmpty) previous = child;
      visit(child);
    }
    stops.push({ node, index: children.length, start: text.length, length: 0 });
  };
  visit(editable);
  return { text, stops };
}

/** The selection, if it is the user's place in this element. */
export function selectionIn(editable: Element): Selection | undefined {
  const element = unhidden(editable);
  // Chromium hides a shadow tree's selection from the document.
  const root = unhidden(element.getRootNode() as Document);
  const selection = root.getSelection?.() ?? unhidden(element.ownerDocument).getSelection();
  const nodes = selection ? [selection.anchorNode, selection.focusNode, focusedNear(editable)] : [null];
  return nodes.every((node) => element.contains(node)) ? selection! : undefined;
}

/** Notes the selection in an editable element. The function puts it at the same place in the text, whatever the nodes. */
export function keepCaret(editable: Element): () => void {
  const selection = selectionIn(editable);
  if (!selection) return () => {};
  const old = layOut(editable);
  const offsetOf = (at: Node | null, offset: number): number =>
    isText(at!)
      ? old.stops.find(({ node }) => node === at)!.start + offset
      : (old.stops.find(({ node, index }) => node === at && index === offset)?.start ?? 0);
  const anchor = offsetOf(selection.anchorNode, selection.anchorOffset);
  const focus = offsetOf(selection.focusNode, selection.focusOffset);

  return () => {
    if (!unhidden(editable).contains(focusedNear(editable))) return;
    const { text, stops } = layOut(editable);
    const shift = caretShift(old.text, text, Math.max(anchor, focus));
    const pointAt = (oldOffset: number): [Node, number] => {
      const offset = Math.min(Math.max(0, oldOffset + shift), text.length);
      const matching = stops.filter(({ start, length }) => start <= offset && offset <= start + length);
      const { node, index, start } = matching.find(({ length }) => length) ?? matching[0];
      return [node, index + offset - start];
    };
    selection.setBaseAndExtent(...pointAt(anchor), ...pointAt(focus));
  };
}
