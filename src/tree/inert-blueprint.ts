import { writeAttribute } from "../dom/attributes.js";
import { comesToLife, isCustomElement } from "../dom/rules.js";
import { buildBlueprint, locate, type Blueprint, type ElementSpec } from "./blueprint.js";

function someElement(spec: ElementSpec, test: (spec: ElementSpec) => boolean): boolean {
  const [, , ...children] = spec;
  return test(spec) || children.some((child) => typeof child === "object" && someElement(child, test));
}

function isLively([tag, attributes]: ElementSpec): boolean {
  const staticNames = attributes.filter(([, text]) => typeof text === "string").map(([name]) => name);
  return comesToLife(tag, staticNames);
}

/**
 * For a template with a custom element, a source to load, or an attribute that `setAttribute` cannot write.
 * It builds in an inert document: nothing loads, and no custom element is constructed.
 */
export function inertBlueprint(spec: ElementSpec, namespace: string, document: Document): Blueprint {
  const inert = document.implementation.createHTMLDocument();
  const blueprint = buildBlueprint(spec, namespace, inert, writeAttribute);
  if (someElement(spec, ([tag]) => isCustomElement(tag))) {
    blueprint.copy = (target) => {
      const root = inert.importNode(blueprint.root, true);
      // A custom element may change its own children, so the holes are found before it is upgraded.
      const slots = locate(blueprint, root);
      target.defaultView?.customElements.upgrade(target.adoptNode(root));
      return slots;
    };
  } else if (someElement(spec, isLively)) {
    // A copy that was made ahead would load and play.
    blueprint.copy = (target) => locate(blueprint, target.importNode(blueprint.root, true));
  } else {
    // A copy within one document is quicker.
    document.adoptNode(blueprint.root);
  }
  return blueprint;
}
