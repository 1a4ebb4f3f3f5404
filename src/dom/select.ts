import { renderWatchers } from "../reactive/scheduler.js";
import { setAttribute, type Setter } from "./attributes.js";
import { unhidden } from "./unhidden.js";

const onOptionsChange = /* @__PURE__ */ new WeakMap<Element, () => void>();
/** Whether each option was written with `selected`, which applies again when the select has no value. */
const writtenSelected = /* @__PURE__ */ new WeakMap<Element, boolean>();
let optionObserver: MutationObserver | undefined;

/** The option values that a select's `value` stands for. */
export function chosenValues(value: unknown): string[] {
  return [value].flat().map(String);
}

export function chooseOptions(select: HTMLSelectElement, value: unknown): void {
  const chosen = new Set(chosenValues(value));
  const isUnset = value === null || value === undefined;
  let found = false;
  for (const option of select.querySelectorAll("option")) {
    if (!writtenSelected.has(option)) writtenSelected.set(option, option.defaultSelected && !chosen.has(option.value));
    const selected: boolean = isUnset
      ? writtenSelected.get(option)!
      : chosen.has(option.value) && (select.multiple || !found);
    found ||= selected;
    if (option.defaultSelected !== selected) option.defaultSelected = selected;
    if (option.selected !== selected && (select.multiple || selected || isUnset)) option.selected = selected;
  }
  if (!found && !isUnset && select.selectedIndex >= 0) select.selectedIndex = -1;
  refreshCopy(select);
}

/** A browser copies an option to `selectedcontent` when it is chosen, and not again when it changes. */
function refreshCopy(select: HTMLSelectElement): void {
  const copy = select.querySelector("selectedcontent");
  const { selectedIndex, multiple } = select;
  if (copy && !multiple && selectedIndex >= 0 && copy.innerHTML !== select.options[selectedIndex].innerHTML)
    select.selectedIndex = selectedIndex;
}

/** The options that a reset would select. */
function defaultOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  const options = [...select.options];
  const marked = options.filter((option) => option.defaultSelected);
  if (select.multiple) return marked;
  if (marked.length || select.size > 1) return marked.slice(-1);
  return options.filter((option) => !option.disabled && !option.closest("optgroup[disabled]")).slice(0, 1);
}

export function isSelectEdited(select: HTMLSelectElement): boolean {
  const defaults = new Set(defaultOptions(select));
  return [...select.options].some((option) => option.selected !== defaults.has(option));
}

export function resetOptions(select: HTMLSelectElement): void {
  if (!isSelectEdited(select)) return;
  select.selectedIndex = -1;
  for (const option of defaultOptions(select)) option.selected = true;
}

function handleChanges(records: MutationRecord[]): void {
  const changed = new Set(
    records.map(({ target }) => ("closest" in target ? (target as Element) : target.parentElement)?.closest("select")),
  );
  for (const select of changed) if (select) onOptionsChange.get(select)?.();
}

/** Calls `apply` when the options change, whichever component renders them. */
export function watchOptions(select: Element, apply: () => void): void {
  if (!optionObserver) {
    const observer = (optionObserver = new (unhidden(select.ownerDocument).defaultView ?? globalThis).MutationObserver(
      handleChanges,
    ));
    // The observer alone would report after `flush` has returned.
    renderWatchers.add(() => handleChanges(observer.takeRecords()));
  }
  if (!onOptionsChange.has(select)) {
    optionObserver.observe(select, { subtree: true, childList: true, characterData: true, attributeFilter: ["value"] });
  }
  onOptionsChange.set(select, apply);
}

/** The options whose `value` was given as a number, which the DOM holds only as text. */
export const numericOptions = /* @__PURE__ */ new WeakSet<Element>();

export const setOptionValue: Setter = (option, name, value, kept) => {
  numericOptions[typeof value === "number" ? "add" : "delete"](option);
  return setAttribute(option, name, value, kept);
};
