// Translators swap our texts for their own nodes, highlighters split and wrap them, and `normalize()` joins them.
// Before such a text changes, it and the texts that touch it are put back as we wrote them.
import { anchorIn, createText, insertNode, isText, removeNode } from "../dom/nodes.js";
import { unhidden } from "../dom/unhidden.js";
import { findText } from "./patch.js";
import { rowOf, type Row, type RowText } from "./rows.js";
import { TextView, View } from "./view.js";

function isDisplaced({ dom, text }: TextView, parent: ParentNode | undefined): boolean {
  const holder = dom.parentNode;
  if (!holder || !parent) return !holder;
  // One that was taken to another part of the page stays there.
  return holder === parent ? dom.data !== `${text}` : !dom.isConnected || unhidden(parent).contains(dom);
}

function displacedTexts(view: View, parent: ParentNode | undefined, found?: TextView[]): TextView[] | undefined {
  while (!view.dom && !view.items) view = view.child!;
  if (view.items) for (const item of view.items) found = displacedTexts(item, parent, found);
  else if (view instanceof TextView && isDisplaced(view, parent)) (found ??= []).push(view);
  return found;
}

/** The `mending` guard. */
export function mendTexts(old: unknown, parent?: ParentNode): void {
  if (old instanceof View) {
    const displaced = displacedTexts(old, parent);
    const row = displaced && rowOf(displaced[0]);
    if (row) mendRow(row, new Set(displaced));
  } else if (parent && old !== undefined && old !== "" && !findText(parent, `${old}`)) {
    mendRow({ parent, isShared: false, entries: () => [`${old}`] }, new Set([`${old}`]));
  }
}

function textOf(entry: RowText): string {
  return typeof entry === "string" ? entry : `${entry.text}`;
}

function unwrap(parent: ParentNode, text: Node): void {
  for (let wrapper; (wrapper = anchorIn(parent, text)) && wrapper !== text;) {
    for (const child of [...wrapper.childNodes]) insertNode(parent, child, wrapper);
    removeNode(wrapper as ChildNode);
  }
}

/** Our elements keep their identity, so they tell where each run of texts belongs. */
function mendRow({ parent, isShared, entries }: Row, displaced: Set<RowText>): void {
  const all = entries();
  for (const entry of all) if (entry instanceof TextView && displaced.has(entry)) unwrap(parent, entry.dom);
  const runs: RowText[][] = [[]];
  const elements: Node[] = [];
  for (const entry of all) {
    const isRunText = typeof entry === "string" || entry instanceof TextView;
    const element = !isRunText && anchorIn(parent, entry);
    if (isRunText) runs.at(-1)!.push(entry);
    else if (element) runs[elements.push(element)] = [];
  }
  const bounds = new Set(elements);
  for (const [index, run] of runs.entries()) {
    if (!run.some((entry) => displaced.has(entry))) continue;
    const previous: Node | undefined = elements[index - 1];
    const next: Node | undefined = elements[index];
    const first = previous ? unhidden(previous).nextSibling : unhidden(parent).firstChild;
    const gap: ChildNode[] = [];
    for (let node = first; node && !bounds.has(node); node = unhidden(node).nextSibling) gap.push(node);
    // A root or a portal renders after what its container holds.
    const followsOthers = isShared && !previous;
    const standIns = standInsFor(run, followsOthers ? [...gap].reverse() : gap, isShared && !(previous && next));
    const before = gap.find((node) => standIns.has(node)) ?? (followsOthers ? (next ?? null) : first);
    rewrite(parent, run, standIns, before);
  }
}

/** The nodes that show a run of texts, the likeliest first. At the `edge` of a root, a text may well be the page's. */
function standInsFor(run: RowText[], gap: ChildNode[], edge: boolean): Set<ChildNode> {
  const texts = run.map(textOf).filter(Boolean);
  const whole = texts.join("");
  const own = new Set<unknown>(run.map((entry) => (entry as TextView).dom));
  const shown = (node: Node): string => unhidden(node).textContent!;
  const isPart = (node: Node): boolean => !!shown(node).trim() && whole.includes(shown(node));
  const found = gap.filter((node) => own.has(node) || (isText(node) && (!edge || isPart(node))));
  const isComplete = (): boolean => found.map(shown).join("").length >= whole.length;
  if (isComplete()) return new Set(found);

  const tagged = (tags: RegExp): ChildNode[] => gap.filter((node) => tags.test(node.nodeName) && shown(node));
  const fonts = tagged(/^FONT$/);
  const parts = tagged(/^[A-Z]/).filter(isPart);
  const translations = fonts.length ? fonts : parts.length ? [] : tagged(/^SPAN$|^[A-Z]+-/);
  const intact = found.filter((node) => texts.includes(shown(node))).length;
  return new Set([
    ...found,
    ...parts,
    ...(fonts.length && !edge ? fonts : translations.slice(0, texts.length - intact)),
  ]);
}

function rewrite(parent: ParentNode, run: RowText[], standIns: Set<ChildNode>, before: Node | null): void {
  const document = unhidden(parent).ownerDocument!;
  const mark = createText(document, "");
  insertNode(parent, mark, before);
  standIns.forEach(removeNode);
  for (const entry of run) {
    const node = typeof entry === "string" ? createText(document, "") : entry.dom;
    node.data = textOf(entry);
    insertNode(parent, node, mark);
  }
  mark.remove();
}
