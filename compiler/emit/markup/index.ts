import type { XmlElement, XmlFragment } from "../../syntax/ast.js";
import type { Emitter } from "../context.js";
import { childCode, contentOf } from "./children.js";
import { componentCall, dynamicCall } from "./components.js";
import type { Piece } from "./model.js";
import { bracketed, call, writePiece } from "./pieces.js";
import { lowerTag, type LoweredTag } from "./read.js";
import { linkCall, routerTag } from "./router.js";
import { fitsTemplate, templateCall } from "./templates.js";

/** Writes an XML literal as a call that gives its node. */
export function emitMarkup(emitter: Emitter, node: XmlElement | XmlFragment): void {
  if (node.kind === "XmlElement") return emitElement(emitter, node);
  const children = bracketed(emitter, "[]", contentOf(node.children).map(childCode), node);
  emitter.mark(node.start);
  writePiece(emitter, call(emitter.helper("fragment"), children));
}

function emitElement(emitter: Emitter, element: XmlElement): void {
  const link = routerTag(emitter, element) === "Link" && linkCall(emitter, element);
  if (!link) return emitTag(emitter, lowerTag(emitter, element));
  emitter.mark(element.start);
  writePiece(emitter, link);
}

export function emitTag(emitter: Emitter, tag: LoweredTag): void {
  emitter.mark(tag.source.start);
  writePiece(emitter, tagCall(emitter, tag));
}

function tagCall(emitter: Emitter, tag: LoweredTag): Piece {
  if (fitsTemplate(tag)) return templateCall(emitter, tag);
  const isComponent = tag.type.kind === "component" || routerTag(emitter, tag.source);
  if (isComponent && tag.type.kind !== "dom" && tag.spreads.length === 0)
    return componentCall(emitter, tag, tag.type.code);
  return dynamicCall(emitter, tag);
}
