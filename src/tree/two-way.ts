import { checkBinding, EDIT_CHANGE, EDIT_INPUT, isChosen, takeChanges, takeEdits, type Bound } from "../dom/two-way.js";
import type { Props } from "./node.js";

/** Adds to `props` what `bind:name` stands for. `inline` gets the name of the function that a component is given. */
export function expandBinding(
  props: Props,
  name: string,
  bound: Bound,
  tag: string | undefined,
  inline: string[],
): void {
  if (process.env.NODE_ENV !== "production") checkBinding(name, bound, tag, props.value);
  if (tag) props[EDIT_INPUT] = props[EDIT_CHANGE] = takeEdits(name, bound, props.value);
  if (tag && name === "group") props.checked = isChosen(bound.value, props.value);
  else props[name] = bound.value;
  if (tag) return;
  const change = `${name}Change`;
  props[change] = takeChanges(bound, props[change] as () => void);
  inline.push(change);
}
