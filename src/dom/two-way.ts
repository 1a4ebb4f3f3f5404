// `bind:value`, `bind:checked` and `bind:group` are a controlled property and a listener that takes each edit.
import { isObject } from "../generic/kinds.js";
import { describe, problem, warn } from "../reactive/problems.js";
import { compared } from "../reactive/tracking.js";
import type { Setter } from "./attributes.js";
import { setListener } from "./listeners.js";
import { numericOptions } from "./select.js";

/** A `State`, or a part of one. */
export interface Bound {
  value: unknown;
}

// They capture, so they come before the element's own handlers, and no handler is written with these names.
export const EDIT_INPUT = "capture:capture:input";
export const EDIT_CHANGE = "capture:capture:change";

/** A literal `value="2"` stands for the number 2 as well. */
function isSameChoice(held: unknown, own: unknown): boolean {
  return isObject(compared(own)) ? held === own : `${held}` === `${own}`;
}

/** What a value of a `[Flags]` enum has. */
interface FlagSet {
  with(flags: unknown): FlagSet;
  without(flags: unknown): FlagSet;
  values(): unknown[];
}

/** Converts to the enum of `.sx` that the value is a variant of, if it is one. */
function enumConverter(value: unknown): ((given: unknown) => unknown) | undefined {
  return (value?.constructor as { $stored?(given: unknown): unknown } | undefined)?.$stored;
}

function isFlagSet(value: unknown): value is FlagSet {
  return !!enumConverter(value) && "toggled" in (value as object);
}

/** The `value` of a `<select multiple>` that is bound to `held`. */
export function choicesOf(held: unknown): unknown {
  return isFlagSet(held) ? held.values() : held;
}

/** Whether the box or radio button whose value is `own` is checked, in a group that holds `held`. */
export function isChosen(held: unknown, own: unknown): boolean {
  if (isFlagSet(held)) return held.with(own) === held;
  return [held].flat().some((each) => isSameChoice(each, own));
}

function numberOrText(text: string): unknown {
  return !text ? null : Number.isNaN(+text) ? text : +text;
}

function editedValue(field: HTMLInputElement & HTMLSelectElement, name: string, held: unknown, own: unknown): unknown {
  const { type, value, checked } = field as HTMLInputElement;
  // The DOM has only text, so a choice among numbers is turned back into one. An empty state leaves it to the options.
  const [sample] = [held].flat();
  const isNumeric =
    sample == null
      ? Array.from(field.options ?? []).some((option) => numericOptions.has(option))
      : typeof sample === "number";
  const toVariant = enumConverter(sample);
  const choice = (text: unknown): unknown => {
    if (toVariant) return toVariant(text === "" && !isFlagSet(sample) ? null : text);
    return isNumeric && typeof text === "string" ? numberOrText(text) : text;
  };
  if (name === "checked") return checked;
  if (name === "group") {
    if (type === "radio") return choice(own);
    if (isFlagSet(held)) return checked ? held.with(own) : held.without(own);
    const others = [held ?? []].flat().filter((each) => !isSameChoice(each, own));
    return checked ? [...others, choice(own)] : others;
  }
  if (type === "select-multiple") {
    const chosen = Array.from(field.selectedOptions, (option) => choice(option.value));
    return isFlagSet(held) ? choice(chosen) : chosen;
  }
  if (type === "select-one") return choice(value);
  return type === "number" || type === "range" ? (value ? +value : null) : value;
}

/** The handler that stores each edit. `own` is the `value` of a group's member. */
export function takeEdits(name: string, bound: Bound, own?: unknown): (event: Event) => void {
  return ({ currentTarget, target, type }) => {
    const field = currentTarget as HTMLInputElement & HTMLSelectElement;
    if (target !== field) return;
    const edited = editedValue(field, name, bound.value, own);
    if (process.env.NODE_ENV !== "production" && type === "input") warnOfMismatch(field, name, bound.value, edited);
    bound.value = edited;
  };
}

/** Development only. */
function warnOfMismatch({ type }: HTMLInputElement, name: string, held: unknown, edited: unknown): void {
  if (name === "value" && /^(checkbox|radio|file)$/.test(type))
    warn(`bind:value does nothing useful on type="${type}". Use bind:checked, bind:group or a change handler.`);
  else if (name === "checked" && type === "radio")
    warn("bind:checked cannot see a radio button lose its check. Give each button bind:group and a value.");
  else if (name === "value" && typeof held === "number" && typeof edited === "string")
    warn('bind:value stores text in a state that held a number. Give the input type="number".');
}

/** Development only. `tag` is missing for a component. */
export function checkBinding(name: string, bound: unknown, tag?: string, own?: unknown): void {
  if (!isObject(bound) || !("value" in bound))
    throw problem("bad-binding", `bind:${name} takes a State, and got: ${describe(bound)}`);
  if (tag && !isBindable(tag, name)) throw problem("bad-binding", `<${tag}> has no bind:${name}`);
  if (tag && name === "group" && own === undefined) throw problem("bad-binding", "bind:group needs a value beside it");
}

export function isBindable(tag: string, name: string): boolean {
  if (name === "value") return /^(input|textarea|select)$|-/.test(tag);
  return (name === "checked" || name === "group") && (tag === "input" || tag.includes("-"));
}

/** The `nameChange` of a component. `given` is one that the tag has beside its binding. */
export function takeChanges(bound: Bound, given?: (value: unknown) => void): (value: unknown) => void {
  return (value) => {
    bound.value = value;
    given?.(value);
  };
}

/** The setter of `EDIT_INPUT` in a template. A script or a test may fire either event alone. */
export const setEditListener: Setter = (element, name, value, kept = []) => [
  setListener(element, name, value, (kept as unknown[])[0]),
  setListener(element, EDIT_CHANGE, value, (kept as unknown[])[1]),
];
