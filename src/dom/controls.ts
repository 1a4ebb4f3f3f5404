import { afterRender, queueTask, SETTLED } from "../reactive/scheduler.js";
import { valueText } from "./attribute-text.js";
import { setAttribute, type Setter } from "./attributes.js";
import type { ListeningElement } from "./listeners.js";
import { chooseOptions, watchOptions } from "./select.js";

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

function hasHandler(element: ListeningElement, type: string): boolean {
  let listener = element.$listener;
  while (listener && !(listener.handler && listener.options.type === type)) listener = listener.next;
  return !!listener;
}

function writeKeepingCaret(field: Field, text: string): void {
  const { value, selectionStart, selectionEnd, selectionDirection } = field;
  field.value = text;
  if (selectionStart === null || (field.getRootNode() as Document).activeElement !== field) return;
  // While the text after the caret is the same, the caret stays in front of it.
  const shift = text.endsWith(value.slice(selectionEnd!)) ? text.length - value.length : 0;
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
    field.$handled = (event) => this.handled(event);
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
    for (const other of (field.getRootNode() as ParentNode).querySelectorAll("input")) {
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
      if (flags[name] !== !!value) flags[name] = !!value;
      if (name !== "indeterminate") field.toggleAttribute(name, !!value);
    } else if (field.localName === "select") {
      chooseOptions(field as Element as HTMLSelectElement, value);
    } else if (this.composing) {
      this.heldBackAt = field.value;
    } else {
      const text = valueText(value);
      if (!showsValue(field, text)) writeKeepingCaret(field, text);
      if (field.localName === "input" && (value === null || value === undefined || !mirrorsValue(field.type))) {
        field.removeAttribute(name);
      } else if (field.localName === "input" ? field.getAttribute(name) !== text : field.defaultValue !== text) {
        field.defaultValue = text;
      }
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
  const applied = setAttribute(element, name, value, kept);
  if (applied !== kept && controls.has(element)) afterRender(() => controls.get(element)!.restore());
  return applied;
};
