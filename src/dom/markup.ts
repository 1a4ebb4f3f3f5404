import { valueText } from "./attribute-text.js";
import type { Setter } from "./attributes.js";
import { guards, MARKUP } from "./guards.js";
import { unhidden } from "./unhidden.js";

interface Policy {
  createHTML(markup: string): string;
}

interface PolicyFactory {
  createPolicy(name: string, rules: Policy): Policy;
}

/** A page may create the policy only once. */
const policies = /* @__PURE__ */ new WeakMap<PolicyFactory, Policy>();

function trusted(markup: string, document: Document): string {
  const factory = (unhidden(document).defaultView as { trustedTypes?: PolicyFactory } | null)?.trustedTypes;
  if (!factory?.createPolicy) return markup;
  let policy = policies.get(factory);
  if (!policy) policies.set(factory, (policy = factory.createPolicy("whack-ds", { createHTML: (text) => text })));
  return policy.createHTML(markup);
}

/** `unsafeHTML`. */
export const setMarkup: Setter = (element, _name, value, kept = "") => {
  const markup = valueText(value);
  if (markup !== kept && !guards.editing?.(MARKUP, element, markup))
    unhidden(element).innerHTML = trusted(markup, unhidden(element).ownerDocument);
  return markup;
};
