import { afterRender } from "../reactive/scheduler.js";
import { valueText } from "./attribute-text.js";
import type { Setter } from "./attributes.js";
import { setDefaultText } from "./controls.js";
import { setNamedAttribute } from "./properties.js";
import { chooseOptions, isSelectEdited, resetOptions, watchOptions } from "./select.js";

/** The options that a select showed when its default was last applied. */
const shownByDefault = /* @__PURE__ */ new WeakMap<Element, HTMLOptionElement[]>();

/** Marks the options that a reset returns to. What the user has chosen stays. */
function setDefaultOptions(select: HTMLSelectElement, value: unknown): void {
  const picked = [...select.options].filter((option) => option.selected);
  const shown = shownByDefault.get(select);
  // Options that come and go can make the browser's own choice look like an edit.
  const isEdited =
    isSelectEdited(select) && !(shown?.length === picked.length && shown.every((option) => option.selected));
  chooseOptions(select, value);
  resetOptions(select);
  shownByDefault.set(
    select,
    [...select.options].filter((option) => option.selected),
  );
  if (isEdited) for (const option of select.options) option.selected = picked.includes(option);
}

/** `attr:value` of a `textarea` or a `select`, which keep their default in their children. */
export const setDefaultValue: Setter = (element, name, value, kept) => {
  const applied = setNamedAttribute(element, name, value, kept);
  if (applied === (kept ?? null)) return applied;
  if (element.localName === "textarea") {
    setDefaultText(element as HTMLTextAreaElement, valueText(value));
  } else {
    const apply = (): void => setDefaultOptions(element as HTMLSelectElement, value);
    watchOptions(element, apply);
    afterRender(apply);
  }
  return applied;
};
