import { isObject } from "../generic/kinds.js";
import { afterRender, queueTask, SETTLED } from "../reactive/scheduler.js";
import type { Setter } from "./attributes.js";
import { keepCaret } from "./caret.js";
import { addGuard, MARKUP } from "./guards.js";
import { createText, isText } from "./nodes.js";
import { setNamedAttribute, setProperty } from "./properties.js";
import { recordSubtree, restoreSubtree, textsOfSubtree, type Subtree } from "./subtree.js";
import { unhidden } from "./unhidden.js";

/** By the editable element, and by each node that we have put in it, even if the user has since deleted that. */
const editors = /* @__PURE__ */ new WeakMap<Node, Editor>();

/** A browser types a no-break space where a plain one would collapse. */
function isSameText(shown: string | null | undefined, text: string): boolean {
  return shown?.replaceAll("\u00a0", " ") === text.replaceAll("\u00a0", " ");
}

/**
 * The user changes the nodes in an editable element as they like. A render that only echoes this leaves them alone,
 * with the caret and the undo history. Any other change starts from the nodes that the views know.
 */
class Editor {
  /** The content as the views take it to be. */
  private rendered: Subtree = new Map();
  /** From the first real change of a pass to its end, the DOM is the views' own. */
  private isChanging = true;
  private composing = false;
  private heldBack = false;

  constructor(readonly element: HTMLElement) {
    afterRender(() => this.finishChange());
    unhidden(element).addEventListener("compositionstart", () => (this.composing = true));
    unhidden(element).addEventListener("compositionend", () => {
      this.composing = false;
      if (this.heldBack) queueTask(SETTLED, () => this.showsAll() || this.startChange());
      this.heldBack = false;
    });
  }

  private record(top: Node): void {
    for (const node of recordSubtree(top, this.rendered).keys()) editors.set(node, this);
  }

  private startChange(): void {
    const restoreCaret = keepCaret(this.element);
    this.isChanging = true;
    restoreSubtree(this.element, this.rendered);
    afterRender(() => {
      this.finishChange();
      restoreCaret();
    });
  }

  private finishChange(): void {
    this.isChanging = false;
    this.rendered = new Map();
    this.record(this.element);
  }

  private shows(node: Node, text: string): boolean {
    const { textContent } = unhidden(node);
    if (!unhidden(this.element).contains(node)) return false;
    return isSameText(textContent, text) || isSameText(unhidden(node as HTMLElement).innerText, text);
  }

  /** One text may be shown by any nodes. With several, it matters which is where. */
  private showsAll(): boolean {
    const texts = textsOfSubtree(this.element, this.rendered).filter(Boolean);
    return texts.length < 2 && this.shows(this.element, texts[0] ?? "");
  }

  /** `viewed` is the node of the text's view. Without one, the text is all of the parent's content. */
  private takeText(parent: Node, viewed: Node | undefined, text: string): void {
    const { rendered } = this;
    let node = viewed;
    if (!node) {
      node = (rendered.get(parent) as Node[] | undefined)?.find(isText);
      rendered.set(parent, [(node ??= createText(unhidden(this.element).ownerDocument, "")) as Text]);
    }
    rendered.set(node, text);
    if (this.shows(viewed ?? parent, text) || this.showsAll()) return;
    if (this.composing) this.heldBack = true;
    else this.startChange();
  }

  prepare(parent: ParentNode, old: unknown, next: unknown): boolean {
    if (this.isChanging) return false;
    if (old === MARKUP && unhidden(parent as Element).innerHTML === next && unhidden(this.element).contains(parent)) {
      // Only the nodes that stay can be recorded, or each keystroke would add to the record.
      if (parent === this.element) this.finishChange();
      else this.record(parent);
      return true;
    }
    const isTextChange = old !== MARKUP && next !== undefined && !isObject(next);
    if (isTextChange) this.takeText(parent, (old as { dom?: Node } | undefined)?.dom, `${next}`);
    else this.startChange();
    return isTextChange;
  }
}

function prepareEdit(old: unknown, parent?: ParentNode, next?: unknown): boolean | undefined {
  return parent && editors.get(parent)?.prepare(parent, old, next);
}

/** `contenteditable`. An element that has been editable may hold edits, so it stays watched. */
export const setEditable: Setter = (element, name, value, kept) => {
  if (/^(true|plaintext-only|)$/i.test(`${value}`) && editors.get(element)?.element !== element) {
    addGuard("editing", prepareEdit);
    editors.set(element, new Editor(element as HTMLElement));
  }
  return (name.startsWith("prop:") ? setProperty : setNamedAttribute)(element, name, value, kept);
};
