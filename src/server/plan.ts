import { setHandler, setInlineBind } from "../tree/setters.js";
import type { ElementSpec } from "../tree/blueprint.js";
import { attributeHtml, type AttributeWriter } from "./attributes.js";
import { escapeText } from "./escape.js";
import { isPlainAttribute, rulesOf } from "./tags.js";

/** Static HTML, and then an attribute hole, a child hole, an element that needs the general way, or nothing. */
export interface Step {
  html: string;
  value: number;
  attribute: AttributeWriter | undefined;
  element: ElementSpec | undefined;
}

function emptyStep(): Step {
  return { html: "", value: -1, attribute: undefined, element: undefined };
}

function addElement(spec: ElementSpec, steps: Step[]): void {
  const write = (html: string): string => (steps.at(-1)!.html += html);
  const finishStep = (hole: Partial<Step>): void => {
    Object.assign(steps.at(-1)!, hole);
    steps.push(emptyStep());
  };
  const [tag, attributes, ...children] = spec;
  const rules = rulesOf(tag);
  if (!rules.isPlain || !attributes.every(([name]) => isPlainAttribute(name))) return finishStep({ element: spec });
  write(rules.start);
  for (const [name, setter, value] of attributes) {
    if (typeof setter === "string") write(attributeHtml(name, setter));
    else if (setter !== setHandler && setter !== setInlineBind) finishStep({ value, attribute: rules.writer(name) });
  }
  write(">");
  for (const child of children) {
    if (typeof child === "object") addElement(child, steps);
    else if (typeof child === "string") write(escapeText(child));
    else finishStep({ value: child });
  }
  write(rules.end);
}

const plans = /* @__PURE__ */ new WeakMap<ElementSpec, Step[]>();

/** An HTML element of a template, with all that is static joined ahead of time. */
export function planOf(spec: ElementSpec): Step[] {
  let plan = plans.get(spec);
  if (!plan) {
    addElement(spec, (plan = [emptyStep()]));
    plans.set(spec, plan);
  }
  return plan;
}
