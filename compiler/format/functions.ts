import type * as ast from "../syntax/ast.js";
import { endsLine, hugList, layOutList, readList, trailingComma } from "./brackets.js";
import { group, indent, removeLines, softline, willBreak, type Doc } from "./docs.js";
import { isLongText } from "./literals.js";
import { print, printTarget } from "./nodes.js";
import { printBare } from "./operators.js";
import { isMarkup, printParenthesized, printValue } from "./parentheses.js";
import type { Printer } from "./printer.js";
import { printAnnotation, printTypeArguments } from "./types.js";

export function printParameter(printer: Printer, node: ast.Parameter | ast.PatternElement): Doc {
  return [
    printer.optional("..."),
    printTarget(printer, node.target),
    node.kind === "Parameter" ? printAnnotation(printer, node.annotation) : "",
    node.initializer ? [printer.spaced("="), print(printer, node.initializer)] : "",
  ];
}

export function printParameters(printer: Printer, parameters: ast.Parameter[]): Doc {
  const list = readList(printer, "()", (index) => print(printer, parameters[index]));
  const [first] = parameters;
  const isRecord = first?.target.kind === "ObjectPattern" || first?.annotation?.kind === "RecordType";
  if (parameters.length === 1 && isRecord && !list.hasComments) return hugList(list, list.items);
  return layOutList(printer, list, { lastComma: parameters.at(-1)?.rest ? "" : trailingComma(printer, "all") });
}

export function printSignature(printer: Printer, node: ast.FunctionParts): Doc {
  return [
    printTypeArguments(printer, node.typeParameters),
    printParameters(printer, node.parameters),
    printAnnotation(printer, node.result),
  ];
}

/** What follows the name of a function or a method. */
export function printFunctionRest(printer: Printer, node: ast.FunctionExpression | ast.FunctionDefinition): Doc {
  return [printSignature(printer, node), node.body ? printBody(printer, node.body) : ""];
}

function printBody(printer: Printer, body: ast.Block | ast.Expression): Doc {
  const opens = body.kind === "Parenthesized" ? () => printParenthesized(printer, body, true) : undefined;
  return [printer.space(), print(printer, body, opens)];
}

export function printFunctionExpression(printer: Printer, node: ast.FunctionExpression): Doc {
  const signature = node.arrow ? printArrowSignature(printer, node) : printFunctionHead(printer, node);
  const isIndented = node.arrow && !opensOnArrowLine(printer, node.body);
  const body = !node.arrow ? printBody(printer, node.body) : printArrowBody(printer, node.body, isIndented);
  if (!willBreak(signature)) {
    const end = isIndented ? [trailingComma(printer, "all"), softline] : "";
    printer.hugged.set(node, group([removeLines(signature), group([body, end])]));
  }
  return [signature, group(body)];
}

function printFunctionHead(printer: Printer, node: ast.FunctionExpression): Doc {
  return [
    printer.at("async") ? printer.word("async") : "",
    printer.token("function"),
    printer.optional("*"),
    node.name ? [printer.space(), print(printer, node.name)] : "",
    printSignature(printer, node),
  ];
}

function printArrowSignature(printer: Printer, node: ast.FunctionExpression): Doc {
  const [first] = node.parameters;
  const prefix = printer.at("async") && printer.start !== first?.start ? printer.word("async") : "";
  if (printer.at("(")) return [prefix, printSignature(printer, node), printer.space(), printer.token("=>")];
  const comments = printer.leading();
  const name = print(printer, first.target);
  return [
    prefix,
    comments,
    printer.options.arrowParens === "always" ? ["(", name, ")"] : name,
    printer.space(),
    printer.token("=>"),
  ];
}

const selfContained = new Set(["ArrayLiteral", "Parenthesized", "FunctionExpression"]);

function opensOnArrowLine(printer: Printer, body: ast.Block | ast.Expression): boolean {
  if (body.kind === "Block" || isMarkup(body)) return true;
  return (selfContained.has(body.kind) || isLongText(printer, body)) && !endsLine(printer);
}

function printArrowBody(printer: Printer, body: ast.Block | ast.Expression, isIndented: boolean): Doc {
  if (body.kind === "Block") return printBody(printer, body);
  if (isIndented) return indent([printer.line(), printBare(printer, body)]);
  return isMarkup(body) ? [printer.space(), printValue(printer, body)] : printBody(printer, body);
}
