import { setInlineBind, setListener } from "../dom/setters.js";
import type { ElementSpec } from "../tree/blueprint.js";
import { attributeHtml } from "./attributes.js";
import { escapeText } from "./escape.js";

/** Finished HTML, a child hole, an attribute hole, or an element that needs the general way. */
export type Step = string | number | { readonly tag: string; readonly name: string; readonly value: number } | ElementSpec;

export function isVoid(tag: string): boolean {
  return /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(tag);
}

/** Whether a parser may read a `style` or `script` under this element as markup. */
export function confusesRawText(tag: string): boolean {
  return /^(svg|math|select|noscript|noembed|noframes|xmp|iframe|frameset)$/.test(tag);
}

/** Whether the element's HTML depends on nothing around it, and changes nothing for its children. */
function isPlain([tag, attributes]: ElementSpec): boolean {
  return (
    !confusesRawText(tag) &&
    !/^(input|option|textarea|pre|listing|style|script)$|[A-Z]/.test(tag) &&
    !attributes.some(([name]) => name === "style" || name === "stylesheet" || name === "unsafeHTML")
  );
}

function addElement(spec: ElementSpec, add: (step: Step) => void): void {
  if (!isPlain(spec)) return add(spec);
  const [tag, attributes, ...children] = spec;
  add(`<${tag}`);
  for (const [name, setter, value] of attributes) {
    if (typeof setter === "string") add(attributeHtml(name, setter));
    else if (setter !== setListener && setter !== setInlineBind) add({ tag, name, value: value! });
  }
  add(">");
  for (const child of children) {
    if (typeof child === "object") addElement(child, add);
    else add(typeof child === "string" ? escapeText(child) : child);
  }
  if (!isVoid(tag)) add(`</${tag}>`);
}

const plans = /* @__PURE__ */ new WeakMap<ElementSpec, Step[]>();

/** An HTML element of a template, with all that is static joined ahead of time. */
export function planOf(spec: ElementSpec): Step[] {
  let plan = plans.get(spec);
  if (!plan) {
    const steps: Step[] = (plan = []);
    addElement(spec, (step) => steps.push(typeof step === "string" && typeof steps.at(-1) === "string" ? steps.pop() + step : step));
    plans.set(spec, plan);
  }
  return plan;
}
