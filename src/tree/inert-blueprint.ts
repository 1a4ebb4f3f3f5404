import { isHtmlAnnotation } from "../dom/annotations.js";
import { writeAttribute } from "../dom/attributes.js";
import { integration } from "../dom/nodes.js";
import { comesToLife, holdsFallback, isCustomElement } from "../dom/rules.js";
import { unhidden } from "../dom/unhidden.js";
import { buildBlueprint, locate, type Blueprint, type ElementSpec } from "./blueprint.js";

function someElement(spec: ElementSpec, test: (spec: ElementSpec) => boolean): boolean {
  const [, , ...children] = spec;
  return test(spec) || children.some((child) => typeof child === "object" && someElement(child, test));
}

function isLively([tag, attributes]: ElementSpec): boolean {
  const staticNames = attributes.filter(([, text]) => typeof text === "string").map(([name]) => name);
  return comesToLife(tag, staticNames);
}

/** What is in a `noscript` would load, though nobody sees it. */
function withoutFallbacks([tag, attributes, ...children]: ElementSpec): ElementSpec {
  const shown = holdsFallback(tag) ? [] : children;
  return [tag, attributes, ...shown.map((child) => (typeof child === "object" ? withoutFallbacks(child) : child))];
}

/**
 * For a template with a custom element, a source to load, fallback content, an `annotation-xml`, or an attribute that
 * `setAttribute` cannot write.
 * It builds in an inert document: nothing loads, and no custom element is constructed.
 */
export function inertBlueprint(written: ElementSpec, namespace: string, document: Document): Blueprint {
  const spec = withoutFallbacks(written);
  integration.isHtmlAnnotation = isHtmlAnnotation;
  const inert = unhidden(document).implementation.createHTMLDocument();
  const blueprint = buildBlueprint(spec, namespace, inert, writeAttribute);
  blueprint.omitsFallbacks = true;
  if (someElement(spec, ([tag]) => isCustomElement(tag))) {
    blueprint.copy = (target) => {
      const root = inert.importNode(blueprint.root, true);
      // A custom element may change its own children, so the holes are found before it is upgraded.
      const slots = locate(blueprint, root);
      unhidden(target).defaultView?.customElements.upgrade(unhidden(target).adoptNode(root));
      return slots;
    };
  } else if (!someElement(spec, isLively)) {
    // A copy within one document is quicker, and this one loads nothing there.
    unhidden((blueprint.document = document)).adoptNode(blueprint.root);
  }
  return blueprint;
}
