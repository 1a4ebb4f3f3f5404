import { collectionAt } from "../resolve/collections.js";
import type * as ast from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import type { Emitter } from "./context.js";
import { emitExpression, emitItem } from "./expressions.js";
import { emitMethod } from "./functions.js";
import { nameCode } from "./names.js";

export function emitNumber(emitter: Emitter, node: ast.NumberLiteral): void {
  const { raw, value } = node;
  if (!emitter.bigints.has(node)) return emitter.write(raw);
  if (!Number.isInteger(value)) return emitter.reporter.report("fractional-bigint", node, { text: raw });
  // The digits as written, since a long literal has more of them than its `value` keeps.
  emitter.write(/^(0[xob]|[\d_]+$)/i.test(raw) ? `${raw}n` : `${BigInt(value)}n`);
}

export function emitTemplate(emitter: Emitter, { texts, expressions }: ast.TemplateLiteral): void {
  emitter.write("`");
  texts.forEach(({ raw }, index) => {
    emitter.verbatim(raw);
    if (index === expressions.length) return;
    emitter.write("${");
    emitExpression(emitter, expressions[index]);
    emitter.write("}");
  });
  emitter.write("`");
}

/** A literal whose source is longer than this gets a line for each item. */
const maxInlineLength = 80;

function emitItems<Item>(
  emitter: Emitter,
  node: ast.Span,
  items: readonly Item[],
  write: (item: Item) => void,
  padding: string,
): void {
  if (node.end - node.start <= maxInlineLength) {
    emitter.write(padding);
    emitter.list(items, write);
    return emitter.write(items.at(-1) === null ? "," : padding);
  }
  emitter.indent();
  for (const item of items) {
    emitter.newline();
    write(item);
    emitter.write(",");
  }
  emitter.dedent();
  emitter.newline();
}

export function emitArray(emitter: Emitter, node: ast.ArrayLiteral): void {
  emitter.write("[");
  emitItems(emitter, node, node.elements, (element) => element && emitItem(emitter, element), "");
  emitter.write("]");
}

export function emitObject(emitter: Emitter, node: ast.ObjectLiteral): void {
  if (node.properties.length === 0) return emitter.write("{}");
  if (emitter.instance === "this" && emitter.resolution.capturingObjects.has(node))
    return emitCapturingObject(emitter, node);
  emitter.write("{");
  emitItems(emitter, node, node.properties, (property) => emitProperty(emitter, property), " ");
  emitter.write("}");
}

/** In an object's method `this` is the object, so the instance whose members it names goes by another name. */
function emitCapturingObject(emitter: Emitter, node: ast.ObjectLiteral): void {
  walk(node, (inner) => {
    if (inner.kind === "Await" || inner.kind === "Yield") emitter.reporter.report("suspension-in-object", inner);
    return inner.kind !== "FunctionExpression";
  });
  emitter.instance = emitter.fresh("self");
  emitter.write(`((${emitter.instance}) => (`);
  emitObject(emitter, node);
  emitter.write("))(this)");
  emitter.instance = "this";
}

function emitProperty(emitter: Emitter, property: ast.Property | ast.Spread): void {
  if (property.kind === "Spread") {
    if (!collectionAt(emitter.resolver, property.argument)) return emitItem(emitter, property);
    emitter.write(`...${emitter.helper("recordOf")}(`);
    emitter.expression(property.argument);
    return emitter.write(")");
  }
  const { form, key, value } = property;
  emitter.mark(property.start);
  if (form === "shorthand") {
    const { name } = key as ast.Identifier;
    const code = nameCode(emitter, value);
    return emitter.write(code === name ? name : `${keyCode(name)}: ${code}`);
  }
  if (form === "value") {
    emitKey(emitter, property);
    emitter.write(": ");
    return emitter.expression(value);
  }
  const { self } = emitter;
  emitMethod(emitter, value as ast.FunctionExpression, form, () => {
    emitKey(emitter, property);
    emitter.self = "this";
  });
  emitter.self = self;
}

export function emitKey(emitter: Emitter, { key, computed }: ast.Property | ast.PatternProperty): void {
  if (!computed) return key.kind === "Identifier" ? emitter.write(key.name) : emitExpression(emitter, key);
  emitter.write("[");
  emitter.expression(key);
  emitter.write("]");
}

/** A name as the key of an object literal, where a plain `__proto__:` would set the prototype. */
export function keyCode(name: string): string {
  return name === "__proto__" ? '["__proto__"]' : name;
}
