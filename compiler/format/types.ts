import type * as ast from "../syntax/ast.js";
import { hugList, layOutList, printList, readList } from "./brackets.js";
import type { Doc } from "./docs.js";
import { printString } from "./literals.js";
import { print } from "./nodes.js";
import type { Printer } from "./printer.js";

export function printAnnotation(printer: Printer, type: ast.Type | null): Doc {
  return type ? [printer.spaced(":"), print(printer, type)] : "";
}

/** `.<A, B>`, or nothing for an empty list. */
export function printTypeArguments(printer: Printer, types: readonly (ast.Type | ast.TypeParameter)[]): Doc {
  return types.length > 0 ? [printer.token("."), printTypes(printer, "<>", types)] : "";
}

/** One type, or a few plain ones, are not worth a line each. */
function printTypes(printer: Printer, brackets: "<>" | "[]" | "()", types: readonly ast.Node[]): Doc {
  const list = readList(printer, brackets, (index) => print(printer, types[index]));
  const isShort =
    types.length === 1 || (types.length === 2 && types.every(({ kind }) => /^(Named|Keyword)Type$/.test(kind)));
  return isShort && !list.hasComments ? hugList(list, list.items) : layOutList(printer, list);
}

/** Undefined if the node is no type, nor a part of one. */
export function printType(printer: Printer, node: ast.Node): Doc | undefined {
  switch (node.kind) {
    case "NamedType":
      return [printer.joined(node.name.end), printTypeArguments(printer, node.arguments)];
    case "KeywordType":
      return printer.joined(node.end);
    case "LiteralType":
      return printString(printer, node.end);
    case "NullableType":
      return [printer.optional("?"), print(printer, node.type), printer.position < node.end ? printer.token("?") : ""];
    case "NonNullType":
      return [print(printer, node.type), printer.token("!")];
    case "UnionType":
      return printTypes(printer, "()", node.types);
    case "ArrayType":
      return printTypes(printer, "[]", [node.element]);
    case "TupleType":
      return printTypes(printer, "[]", node.elements);
    case "FunctionType":
      return printFunctionType(printer, node);
    case "RecordType":
      return printRecordType(printer, node);
    case "RecordField":
      return [print(printer, node.name), printer.optional("?"), printAnnotation(printer, node.type)];
    case "TypeParameter":
      return [
        print(printer, node.name),
        node.bound ? [printer.spaced(printer.at(":") ? ":" : "extends"), print(printer, node.bound)] : "",
        node.default ? [printer.spaced("="), print(printer, node.default)] : "",
      ];
    default:
      return undefined;
  }
}

function printFunctionType(printer: Printer, { parameters, result }: ast.FunctionType): Doc {
  const printParameter = (index: number): Doc => {
    const { name, type } = parameters[index];
    const dots = printer.optional("...");
    if (type.start === type.end) return dots;
    return [
      dots,
      name ? [print(printer, name), printAnnotation(printer, type)] : print(printer, type),
      printer.optional("="),
    ];
  };
  const style = parameters.at(-1)?.rest ? { lastComma: "" } : {};
  return [printer.token("function"), printList(printer, "()", printParameter, style), printAnnotation(printer, result)];
}

function printRecordType(printer: Printer, { form, fields, rests }: ast.RecordType): Doc {
  const word = printer.at("{") ? "" : printer.word(form);
  const parts = [...fields, ...rests].sort((a, b) => a.start - b.start);
  const list = readList(printer, "{}", (index) => [printer.optional("..."), print(printer, parts[index])]);
  return [word, layOutList(printer, list, { padded: true, broken: list.startsOnNewLine })];
}
