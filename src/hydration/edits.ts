import { editedEarly } from "../dom/controls.js";
import type { ListeningElement } from "../dom/listeners.js";
import { queueTask, SETTLED } from "../reactive/scheduler.js";

/** What the input shows before any edit. For a range or a colour, that is not its `value` attribute. */
function initialValue(input: HTMLInputElement): string {
  const probe = input.ownerDocument.createElement("input");
  for (const name of ["type", "min", "max", "step", "multiple", "value"]) {
    if (input.hasAttribute(name)) probe.setAttribute(name, input.getAttribute(name)!);
  }
  return probe.value;
}

function isSelectEdited(select: HTMLSelectElement): boolean {
  const options = [...select.options];
  if (select.multiple || select.size > 1) return options.some((option) => option.selected !== option.defaultSelected);
  const initial = options.findLast((option) => option.defaultSelected) ?? options.find((option) => !option.disabled);
  return !!initial && !initial.selected;
}

function isEdited(element: Element): boolean {
  const field = element as HTMLInputElement;
  if (element.localName === "select") return isSelectEdited(element as HTMLSelectElement);
  if (element.localName === "textarea") return field.value !== field.defaultValue.replace(/\r\n?/g, "\n");
  if (element.localName !== "input") return false;
  if (field.type === "checkbox" || field.type === "radio") return field.checked !== field.defaultChecked;
  return field.value !== field.defaultValue && field.value !== initialValue(field);
}

function announceEdit(field: HTMLInputElement & ListeningElement): void {
  if (field.type === "radio" && !field.checked) return;
  const { Event } = field.ownerDocument.defaultView ?? globalThis;
  const isStillTyping = field.matches(":focus") && !/^(checkbox|radio|select|range|file)/.test(field.type);
  // Without this, a handler that ignores the edit would have it undone.
  const { $handled } = field;
  field.$handled = undefined;
  field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  if (!isStillTyping) field.dispatchEvent(new Event("change", { bubbles: true }));
  field.$handled = $handled;
}

/** Keeps what the user entered before the script ran, and then tells the handlers, so that state catches up. */
export function keepEdit(element: Element): void {
  if (!isEdited(element)) return;
  editedEarly.add(element);
  queueTask(SETTLED, () => {
    editedEarly.delete(element);
    announceEdit(element as HTMLInputElement);
  });
}
