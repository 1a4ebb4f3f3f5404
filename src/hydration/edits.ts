// What the user or the browser changed in the server's HTML before the script ran.
import { attributeText } from "../dom/attribute-text.js";
import { selectionIn } from "../dom/caret.js";
import { editedEarly } from "../dom/controls.js";
import { HANDLED, hasHandler, type ListeningElement } from "../dom/listeners.js";
import { isSelectEdited } from "../dom/select.js";
import { recordSubtree, restoreSubtree } from "../dom/subtree.js";
import { unhidden } from "../dom/unhidden.js";
import { afterRender, queueTask, SETTLED } from "../reactive/scheduler.js";
import type { Props } from "../tree/node.js";
import { fire, windowOf } from "./missed-events.js";

/** Tells a user's change from a mismatch, where the DOM looks the same for both. */
function mayHaveActed(element: Element): boolean {
  return windowOf(element).navigator?.userActivation?.hasBeenActive !== false;
}

/** What the input shows before any edit. For a range or a colour, that is not its `value` attribute. */
function initialValue(input: HTMLInputElement): string {
  const probe = unhidden(input.ownerDocument).createElement("input");
  for (const name of ["type", "min", "max", "step", "multiple", "value"]) {
    if (input.hasAttribute(name)) probe.setAttribute(name, input.getAttribute(name)!);
  }
  return probe.value;
}

function isEdited(element: Element): boolean {
  const field = element as HTMLInputElement;
  if (element.localName === "select") return isSelectEdited(element as HTMLSelectElement);
  if (element.localName === "textarea") return field.value !== field.defaultValue.replace(/\r\n?/g, "\n");
  if (element.localName !== "input") return false;
  if (field.type === "checkbox" || field.type === "radio") return field.checked !== field.defaultChecked;
  return field.value !== field.defaultValue && field.value !== initialValue(field);
}

function isMuteToggled(media: HTMLMediaElement): boolean {
  if (media.localName !== "audio" && media.localName !== "video") return false;
  // jsdom plays nothing, and ignores the attribute.
  return media.muted !== media.defaultMuted && !!media.canPlayType("audio/wav");
}

function announceEdit(field: HTMLInputElement & ListeningElement): void {
  if (field.type === "radio" && !field.checked) return;
  const isStillTyping = field.matches(":focus") && !/^(checkbox|radio|select|range|file)/.test(field.type);
  // A binding takes both events. As in a browser, the second must find what an input handler has made of the edit.
  if (hasHandler(field, "input", true) && hasHandler(field, "change", true)) {
    fire(field, "input", { bubbles: true, composed: true });
    if (!isStillTyping) queueTask(SETTLED, () => fire(field, "change", { bubbles: true }));
    return;
  }
  // Without this, a handler that ignores the edit would have it undone.
  const handled = field[HANDLED];
  field[HANDLED] = undefined;
  // A click that is no MouseEvent toggles nothing.
  if (/^(checkbox|radio)/.test(field.type) && !hasHandler(field, "input") && !hasHandler(field, "change"))
    fire(field, "click");
  fire(field, "input", { bubbles: true, composed: true });
  if (!isStillTyping) fire(field, "change", { bubbles: true });
  field[HANDLED] = handled;
}

/** Keeps what the user entered in a control, and then tells the handlers, so that state catches up. */
export function keepEdit(element: Element): void {
  const isField = isEdited(element);
  if (!isField && !isMuteToggled(element as HTMLMediaElement)) return;
  const controls = [element, ...element.querySelectorAll("option")];
  for (const control of controls) editedEarly.add(control);
  queueTask(SETTLED, () => {
    for (const control of controls) editedEarly.delete(control);
    if (isField) announceEdit(element as HTMLInputElement);
  });
}

/** The attribute that the user or the browser has toggled: what is open, and what a search has revealed. */
export function toggledAttribute(element: Element, tag: string, props: Props): "open" | "hidden" | undefined {
  if (props.hidden === "until-found" && !unhidden(element).hasAttribute("hidden")) return "hidden";
  if (tag !== "details" && tag !== "dialog") return;
  const isOpen = element.hasAttribute("open");
  const isRenderedOpen = attributeText(tag, "open", props.open ?? props["attr:open"]) !== null;
  // A link to a fragment opens a disclosure with no help from the user.
  if (isOpen !== isRenderedOpen && (isOpen || mayHaveActed(element))) return "open";
}

/** Call this before the inline style is set again, and the result afterwards. It keeps a size that the user dragged. */
export function keepSize(element: Element): (() => void) | undefined {
  const { style } = unhidden(element as HTMLElement);
  const sizes = (["width", "height"] as const).map((name) => [name, style?.[name]] as const);
  if (!sizes.some(([, size]) => size?.endsWith("px"))) return;
  return () => {
    const changed = sizes.filter(([name, size]) => size.endsWith("px") && style[name] !== size);
    if (!changed.length || !mayHaveActed(element)) return;
    if (/^(none|)$/.test(windowOf(element).getComputedStyle(element).resize)) return;
    for (const [name, size] of changed) style[name] = size;
  };
}

/**
 * Call this before the content of an element is adopted, and the result afterwards. If the user has edited that
 * content, the views get their own nodes, and then the user's come back and the handlers are told.
 */
export function keepEditedContent(element: Element): (() => void) | undefined {
  const editable = unhidden(element).getAttribute("contenteditable");
  if (editable === null || editable === "false" || !mayHaveActed(element)) return;
  const summary = (): string => `${unhidden(element).querySelectorAll("*").length} ${unhidden(element).textContent}`;
  const found = summary();
  const edited = recordSubtree(element);
  const selection = selectionIn(element);
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection ?? {};
  return () => {
    if (summary() === found) return;
    afterRender(() => {
      restoreSubtree(element, edited);
      selection?.setBaseAndExtent(anchorNode!, anchorOffset!, focusNode!, focusOffset!);
    });
    queueTask(SETTLED, () => fire(element, "input", { bubbles: true, composed: true }));
  };
}
