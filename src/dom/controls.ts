import { afterRender, queueTask, SETTLED } from "../reactive/scheduler.js";
import { valueText } from "./attribute-text.js";
import { setAttribute, type Setter } from "./attributes.js";
import { caretShift } from "./caret.js";
import { HANDLED, hasHandler, type ListeningElement } from "./listeners.js";
import { focusedNear } from "./nodes.js";
import { chooseOptions, isSelectEdited, resetOptions, watchOptions } from "./select.js";
import { unhidden } from "./unhidden.js";

type Field = HTMLInputElement & ListeningElement;

const controls = /* @__PURE__ */ new WeakMap<Element, Control>();

/** Controls that the user edited before hydration. Nothing is written to them until their handlers have heard of it. */
export const editedEarly = /* @__PURE__ */ new WeakSet<Element>();

/** Whether the attribute follows the value, so that server HTML and a form reset agree with the property. */
export function mirrorsValue(type: unknown): boolean {
  // A selector can read an attribute, and so leak it.
  return type !== "password";
}

function showsValue(field: Field, text: string): boolean {
  const { type, value } = field;
  // "-" and half a date have no value yet, and must stay until they have.
  if (field.validity.badInput && field.matches(":focus")) return true;
  return value === text || (type === "number" && value !== "" && text !== "" && +value === +text);
}

/** Sets the text that a textarea is reset to. A new child would end the step of undo that the user is typing. */
export function setDefaultText(area: Field | HTMLTextAreaElement, text: string): void {
  if (!area.firstChild) area.append(text);
  else if (area.firstChild !== area.lastChild) area.defaultValue = text;
  else if (area.firstChild.nodeValue !== text) area.firstChild.nodeValue = text;
}

/** The flags that were written while a click on a checkbox or a radio button is under way. */
let writtenInClick: [Control, name: string][] | undefined;

/** After a prevented click, the browser puts back what the box showed before, over what we have written meanwhile. */
function noteClick(event: Event): void {
  if (!/^(checkbox|radio)$/.test((event.currentTarget as Field).type)) return;
  const written: typeof writtenInClick = (writtenInClick = []);
  const finish = (): void => {
    if (writtenInClick === written) writtenInClick = undefined;
    for (const [control, name] of written.splice(0)) if (event.defaultPrevented) control.write(name);
  };
  // No event follows. A frame may come before the next task, and must not show the wrong state.
  setTimeout(finish);
  globalThis.requestAnimationFrame?.(finish);
}

function writeKeepingCaret(field: Field, text: string): void {
  const { value, selectionStart, selectionEnd, selectionDirection } = field;
  field.value = text;
  if (selectionStart === null || focusedNear(field) !== field) return;
  const shift = caretShift(value, text, selectionEnd!);
  field.setSelectionRange(Math.max(0, selectionStart + shift), selectionEnd! + shift, selectionDirection!);
}

/** The live properties that we gave to one element. */
class Control {
  readonly values: Record<string, unknown> = {};
  /** The names that go back to their value when a handler refuses an edit. */
  readonly restored = new Set<string>();
  private composing = false;
  /** The field's text when a write was held back for an input method. */
  private heldBackAt: string | undefined;

  constructor(private readonly field: Field) {
    field[HANDLED] = (event) => this.handled(event);
    field.addEventListener("click", noteClick, true);
    field.addEventListener("compositionstart", () => (this.composing = true));
    field.addEventListener("compositionend", () => {
      this.composing = false;
      // If the text has changed since, an input event follows, and its handler must see that text.
      if (this.heldBackAt === field.value) queueTask(SETTLED, () => this.write("value"));
      this.heldBackAt = undefined;
    });
  }

  private handled(event: Event): void {
    const { field } = this;
    const { type, target } = event;
    if (target !== field || (type !== "input" && type !== "change")) return;
    // These controls fire both events for one edit, and the change handler must still see it.
    if (type === "input" && /^(checkbox|radio|select)/.test(field.type) && hasHandler(field, "change")) return;
    queueTask(SETTLED, () => {
      // Microtasks run between listeners, and a handler further up may still accept the edit.
      const isAwaited = event.composedPath().some((outer) => outer !== field && hasHandler(outer as Element, type));
      if (isAwaited) setTimeout(() => this.restoreGroup());
      else this.restoreGroup();
    });
  }

  private restoreGroup(): void {
    const { field } = this;
    this.restore();
    if (field.type !== "radio") return;
    for (const other of unhidden(field.getRootNode() as ParentNode).querySelectorAll("input")) {
      if (other.name === field.name && other.form === field.form) controls.get(other)?.restore();
    }
  }

  restore(): void {
    for (const name of this.restored) this.write(name);
  }

  write(name: string): void {
    const { field } = this;
    const value = this.values[name];
    if (editedEarly.has(field)) return;
    if (name !== "value") {
      const flags = field as unknown as Record<string, boolean>;
      writtenInClick?.push([this, name]);
      if (flags[name] !== !!value) flags[name] = !!value;
      if (name !== "indeterminate") field.toggleAttribute(name, !!value);
    } else if (field.localName === "select") {
      chooseOptions(field as Element as HTMLSelectElement, value);
    } else if (this.composing) {
      this.heldBackAt = field.value;
    } else {
      const text = valueText(value);
      if (!showsValue(field, text)) writeKeepingCaret(field, text);
      if (field.localName === "textarea") setDefaultText(field, text);
      else if (value === null || value === undefined || !mirrorsValue(field.type)) field.removeAttribute(name);
      else if (field.getAttribute(name) !== text) field.defaultValue = text;
    }
  }
}

function setLive(element: Element, name: string, value: unknown, kept: unknown, restores: boolean): unknown {
  // A list is kept as text, so that an equal one does not undo what the user has chosen.
  const applied = Array.isArray(value) ? JSON.stringify(value.map(String)) : (value ?? undefined);
  if (applied === kept) return kept;
  let control = controls.get(element);
  if (!control) controls.set(element, (control = new Control(element as Field)));
  const { values, restored } = control;
  const write = (): void => control.write(name);
  if (restores && applied !== undefined) restored.add(name);
  else restored.delete(name);
  values[name] = value;
  if (element.localName === "select") {
    watchOptions(element, write);
    afterRender(write);
  } else {
    write();
    // A textarea with no value shows its children, which come after its attributes.
    const area = element as HTMLTextAreaElement;
    if (applied === undefined && area.localName === "textarea") afterRender(() => (area.value = area.defaultValue));
  }
  return applied;
}

/** A dynamic `value`, `checked`, `selected`, `indeterminate` or `muted`. */
export const setControl: Setter = (element, name, value, kept) => setLive(element, name, value, kept, true);

/** The same as a literal: the user's edits stay. */
export const setControlDefault: Setter = (element, name, value, kept) => setLive(element, name, value, kept, false);

/** `type`, `min` and the like. The old ones may have clamped the value, so it applies again. */
export const setConstraint: Setter = (element, name, value, kept) => {
  const select = element.localName === "select" ? (element as HTMLSelectElement) : undefined;
  const isUntouched = select && ((kept === undefined && !select.isConnected) || !isSelectEdited(select));
  const applied = setAttribute(element, name, value, kept);
  // A select that took one option, or had to show one, has dropped or added some of the defaults.
  if (isUntouched && applied !== kept) resetOptions(select);
  if (applied !== kept && controls.has(element)) afterRender(() => controls.get(element)!.restore());
  return applied;
};
