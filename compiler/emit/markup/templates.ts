import { holdsOnlyText } from "../../../src/dom/rules.js";
import type { Emitter } from "../context.js";
import { checkSpelling, keyCode, settled } from "./attributes.js";
import { childCode, contentOf, type Content } from "./children.js";
import { emitTag } from "./index.js";
import type { Piece } from "./model.js";
import { lowerTag, type LoweredTag } from "./read.js";
import { routerTag } from "./router.js";
import { templateCode, type TemplateChild, type TemplateElement } from "./template-builder.js";

export type DomTag = LoweredTag & { type: { kind: "dom" } };

/** Whether all that the tag does to its element is known ahead of time. */
export function fitsTemplate(tag: LoweredTag): tag is DomTag {
  if (tag.type.kind !== "dom" || tag.spreads.length > 0) return false;
  const hasContent = tag.children.length > 0;
  return !tag.attributes.some(
    ({ name }) => name === "children" || name === "metadata" || (name === "unsafeHTML" && hasContent),
  );
}

/** Hoists the DOM tags from `root` down as one template, and calls it with the values of its holes. */
export function templateCall(emitter: Emitter, root: DomTag): Piece {
  return templateCode(emitter, elementOf(emitter, root), keyCode(root));
}

function elementOf(emitter: Emitter, tag: DomTag): TemplateElement {
  const { name } = tag.type;
  const written = tag.attributes.filter((attribute) => attribute.name !== "key");
  for (const attribute of written) checkSpelling(emitter, attribute);
  const children = (): TemplateChild[] => {
    const content = contentOf(tag.children);
    const stray = holdsOnlyText(name) && content.find((child) => child.kind === "XmlElement");
    if (stray) emitter.reporter.report("text-only-element", stray.tag, { name });
    return content.map((child) => childOf(emitter, child));
  };
  const attributes = written.map((attribute) => settled(emitter, attribute));
  return { name, span: tag.span, source: tag.source, attributes, children };
}

function childOf(emitter: Emitter, child: Content): TemplateChild {
  if (child.kind === "XmlText") return { kind: "text", text: child.value, span: child };
  if (child.kind !== "XmlElement" || routerTag(emitter, child))
    return { kind: "value", code: childCode(child), isPlainData: isPlainData(emitter, child) };
  const tag = lowerTag(emitter, child);
  return {
    kind: "value",
    code: () => emitTag(emitter, tag),
    // A key belongs to a node, and only a template's root is one.
    element: fitsTemplate(tag) && !keyCode(tag) ? elementOf(emitter, tag) : undefined,
    shape: tag.type.kind === "dom" ? { name: tag.type.name, span: tag.span, children: [] } : undefined,
    isPlainData: false,
  };
}

function isPlainData(emitter: Emitter, child: Content): boolean {
  if (child.kind !== "XmlInterpolation") return false;
  const { kind, start, end } = child.expression;
  return /^(Identifier|Member|Index|Call)$/.test(kind) && !emitter.text.slice(start, end).endsWith("children");
}
