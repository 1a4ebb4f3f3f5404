import type { Node } from "../syntax/ast.js";
import { hugList, layOutList, readList, trailingComma } from "./brackets.js";
import { firstThatFits, group, willBreak, type Doc } from "./docs.js";
import { isLongText, isNumberList } from "./literals.js";
import { print } from "./nodes.js";
import type { Printer } from "./printer.js";

/** A callback or a literal at either end opens on the call's line, if the other arguments fit there. */
export function printArguments(printer: Printer, values: readonly Node[]): Doc {
  const commented = new Set<number>();
  const list = readList(printer, "()", (index) => {
    if (printer.upcoming.length > 0) commented.add(index);
    return print(printer, values[index]);
  });
  const { items } = list;
  const layOut = (broken: boolean): Doc =>
    layOutList(printer, list, { broken, lastComma: trailingComma(printer, "all") });
  if (items.length === 0 || list.hasComments) return layOut(false);
  if (isEffect(values) || isTest(values) || (values.length === 1 && isLongText(printer, values[0])))
    return hugList(list, items);
  if (values.filter((value) => value.kind === "FunctionExpression").length > 1) return layOut(true);

  const index = hugsFirst(values) ? 0 : hugsLast(values) ? values.length - 1 : -1;
  if (index < 0 || commented.has(index)) return layOut(false);
  const hugged = values[index].kind === "FunctionExpression" ? printer.hugged.get(values[index]) : items[index];
  if (!hugged || items.some((item, other) => other !== index && willBreak(item))) return layOut(false);
  const opened = hugList(list, items.with(index, group(hugged, { shouldBreak: true })));
  if (willBreak(hugged)) return firstThatFits([opened, layOut(true)]);
  return firstThatFits([hugList(list, items.with(index, hugged)), opened, layOut(true)]);
}

function hasBlock(node: Node): boolean {
  return node.kind === "FunctionExpression" && node.body.kind === "Block";
}

/** `useEffect(function() { … }, [a, b])` */
function isEffect([callback, dependencies, ...rest]: readonly Node[]): boolean {
  const takesNothing = callback.kind === "FunctionExpression" && callback.parameters.length === 0;
  return takesNothing && hasBlock(callback) && dependencies?.kind === "ArrayLiteral" && rest.length === 0;
}

/** `test("a long title", function() { … })` */
function isTest([title, callback, ...rest]: readonly Node[]): boolean {
  const takesNothing = callback?.kind === "FunctionExpression" && callback.parameters.length === 0;
  return title.kind === "StringLiteral" && takesNothing && hasBlock(callback) && rest.length === 0;
}

/** `setTimeout(function() { … }, 500)` */
function hugsFirst(values: readonly Node[]): boolean {
  const [first, second] = values;
  return (
    values.length === 2 && hasBlock(first) && !canOpen(second) && second.kind !== "Conditional" && isSimple(second)
  );
}

function hugsLast(values: readonly Node[]): boolean {
  const last = values.at(-1)!;
  return canOpen(last) && values.at(-2)?.kind !== last.kind && !(values.length > 1 && isNumberList(last));
}

const openingBodies = new Set([
  "Block",
  "ArrayLiteral",
  "Parenthesized",
  "Call",
  "Conditional",
  "FunctionExpression",
  "XmlElement",
  "XmlFragment",
]);

function canOpen(node: Node): boolean {
  if (node.kind === "ObjectLiteral") return node.properties.length > 0;
  if (node.kind === "ArrayLiteral") return node.elements.length > 0;
  return node.kind === "FunctionExpression" && openingBodies.has(node.body.kind);
}

/** Whether an argument can be taken in at a glance. */
export function isSimple(node: Node | null, depth = 0): boolean {
  if (!node) return true;
  if (depth > 8) return false;
  const all = (nodes: readonly (Node | null)[]): boolean => nodes.every((each) => isSimple(each, depth + 1));
  switch (node.kind) {
    case "ObjectLiteral":
      return all(node.properties.map((property) => (property.kind === "Property" ? property.value : property)));
    case "ArrayLiteral":
      return all(node.elements);
    case "TemplateLiteral":
      return all(node.expressions);
    case "Call":
    case "New":
      return all([node.callee, ...node.arguments]);
    case "Index":
      return all([node.object, node.index]);
    case "Member":
    case "NonNull":
      return all([node.object]);
    case "Unary":
      return all([node.argument]);
    case "Binary":
      return depth === 0 && all([node.left, node.right]);
    default:
      return /^(Identifier|Qualified|KeywordExpression|\w+Literal)$/.test(node.kind);
  }
}
