import { focusedNear } from "../dom/nodes.js";
import { unhidden } from "../dom/unhidden.js";
import type { ComponentView } from "../tree/component.js";
import { nodesOf } from "../tree/view.js";

type Field = HTMLInputElement | HTMLTextAreaElement;

/** Ways to tell an element, the surest first: an edit may have changed the very attribute that named it. */
const signatures = [["type", "id", "name", "aria-label", "placeholder", "class"], ["type", "id", "name"], ["type"]];

/**
 * Edited markup is made anew. This notes what the user has done to the elements, and gives the function that
 * does the same to those that replace them: the focus, the caret, scrolling, and edits that no state holds.
 */
export function noteUserChanges(edited: Set<ComponentView>): () => void {
  const before = elementsOf(edited);
  const focused = [...before].find((element) => element === focusedNear(element));
  const scrolled = [...before].filter((element) => unhidden(element).scrollTop || unhidden(element).scrollLeft);
  const offsets = new Map(
    scrolled.map((element) => [element, { top: unhidden(element).scrollTop, left: unhidden(element).scrollLeft }]),
  );

  return () => {
    const removed = [...before].filter((element) => !unhidden(element).isConnected);
    const added = [...elementsOf(edited)].filter((element) => !before.has(element));
    for (const [old, heir] of pairUp(removed, added)) {
      copyEdits(old, heir);
      if (offsets.has(old)) unhidden(heir).scrollTo({ ...offsets.get(old), behavior: "instant" });
      if (old === focused) copyFocus(old, heir as HTMLElement);
    }
  };
}

function elementsOf(views: Set<ComponentView>): Set<Element> {
  const nodes = [...views].filter((view) => view.child && !view.released).flatMap((view) => nodesOf(view));
  return new Set(
    nodes.flatMap((node) => (node instanceof Element ? [node, ...unhidden(node).querySelectorAll("*")] : [])),
  );
}

/** Elements that look alike pair up in order. If their number has changed, no guess is made. */
function pairUp(removed: Element[], added: Element[]): Map<Element, Element> {
  const heirs = new Map<Element, Element>();
  for (const attributes of signatures) {
    const taken = new Set(heirs.values());
    const olds = removed.filter((element) => !heirs.has(element));
    const free = added.filter((element) => !taken.has(element));
    const candidates = groupBy(attributes, free);
    for (const [signature, group] of groupBy(attributes, olds)) {
      const found = candidates.get(signature);
      if (found?.length === group.length) group.forEach((element, index) => heirs.set(element, found[index]));
    }
  }
  return heirs;
}

function groupBy(attributes: string[], elements: Element[]): Map<string, Element[]> {
  const groups = new Map<string, Element[]>();
  for (const element of elements) {
    const signature = JSON.stringify([
      unhidden(element).localName,
      ...attributes.map((name) => unhidden(element).getAttribute(name)),
    ]);
    if (!groups.has(signature)) groups.set(signature, []);
    groups.get(signature)!.push(element);
  }
  return groups;
}

function isField(element: Element): element is Field {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

/** A value that the app gives is also the control's default, so only the user's own edits differ from that. */
function copyEdits(old: Element, heir: Element): void {
  if (old instanceof HTMLOptionElement && old.selected && !old.defaultSelected && old.index > 0) {
    (heir as HTMLOptionElement).selected = true;
  }
  if (!isField(old) || !isField(heir) || old.getAttribute("value") !== heir.getAttribute("value")) return;
  if (old instanceof HTMLInputElement && /^(?:checkbox|radio|file)$/.test(old.type)) {
    if (old.checked !== old.defaultChecked) (heir as HTMLInputElement).checked = old.checked;
    if (old.files) (heir as HTMLInputElement).files = old.files;
  } else if (old.value !== old.defaultValue) {
    heir.value = old.value;
  }
}

function copyFocus(old: Element, heir: HTMLElement): void {
  unhidden(heir).focus({ preventScroll: true });
  if (isField(old) && old.selectionStart !== null) {
    (heir as Field).setSelectionRange(old.selectionStart, old.selectionEnd, old.selectionDirection!);
  }
}
