import type { Expression, Node, Pattern } from "../syntax/ast.js";
import { printArguments } from "./arguments.js";
import { printAssigned } from "./assignments.js";
import { printEnclosed } from "./brackets.js";
import { printChain, printNew } from "./chains.js";
import { isIgnoreComment } from "./comments.js";
import { printDefinition } from "./definitions.js";
import type { Doc } from "./docs.js";
import { printFunctionExpression, printParameter } from "./functions.js";
import { printImport } from "./imports.js";
import { printArray, printObject, printProperty, printString, printTemplate } from "./literals.js";
import { printElement } from "./markup.js";
import { printBinary, printConditional, printPrefixed, printSequence } from "./operators.js";
import { printParenthesized } from "./parentheses.js";
import type { Printer } from "./printer.js";
import { printStatement } from "./statements.js";
import { printAnnotation, printType } from "./types.js";

/** The node, and the comments before it, which stay outside its groups. `layout` stands in for the usual one. */
export function print(printer: Printer, node: Node, layout?: () => Doc): Doc {
  const isIgnored = isIgnoreComment(printer.upcoming.at(-1)?.text);
  const comments = printer.leading();
  // The tree has no node for the parentheses around a type or a target.
  if (printer.start < node.start && printer.at("(")) {
    const inner = (): Doc => {
      const parts = [print(printer, node, layout), printMarks(printer)];
      printer.drop(",");
      return parts;
    };
    return [comments, printEnclosed(printer, "()", inner, true)];
  }
  if (isIgnored) {
    if (printer.text[node.end - 1] !== ";") printer.openEnd = node.end;
    return [comments, printer.through(node.end)];
  }
  return [comments, layout ? layout() : printByKind(printer, node)];
}

/** What is assigned to, with each `!` after it that starts before `end`. */
export function printTarget(printer: Printer, target: Pattern | Expression, end?: number): Doc {
  return [print(printer, target), printMarks(printer, end)];
}

function printMarks(printer: Printer, end = Infinity): Doc {
  const marks: Doc[] = [];
  while (printer.start < end && printer.at("!")) marks.push(printer.token("!"));
  return marks;
}

function printByKind(printer: Printer, node: Node): Doc {
  switch (node.kind) {
    case "Identifier":
    case "NumberLiteral":
    case "BigIntLiteral":
    case "RegExpLiteral":
      return printer.through(node.end);
    case "Qualified":
    case "KeywordExpression":
    case "AnyMatch":
      return printer.joined(node.end);
    case "StringLiteral":
      return printString(printer, node.end);
    case "TemplateLiteral":
      return printTemplate(printer, node);
    case "ArrayLiteral":
    case "ArrayPattern":
      return printArray(printer, node);
    case "ObjectLiteral":
    case "ObjectPattern":
      return printObject(printer, node);
    case "Property":
    case "PatternProperty":
      return printProperty(printer, node);
    case "Spread":
      return [printer.token("..."), print(printer, node.argument)];
    case "FunctionExpression":
      return printFunctionExpression(printer, node);
    case "Parameter":
    case "PatternElement":
      return printParameter(printer, node);
    case "Parenthesized":
      return printParenthesized(printer, node);
    case "Member":
    case "Index":
    case "Call":
    case "TaggedTemplate":
    case "AttributeAccess":
    case "Filter":
    case "TypeApplication":
    case "NonNull":
      return printChain(printer, node);
    case "New":
      return printNew(printer, node);
    case "ImportCall":
      return [printer.token("import"), printArguments(printer, node.arguments)];
    case "Unary":
    case "Await":
    case "Yield":
      return printPrefixed(printer, node);
    case "Update":
      return node.prefix
        ? [printer.token(node.operator), printTarget(printer, node.target, node.end)]
        : [printTarget(printer, node.target), printer.token(node.operator)];
    case "Binary":
    case "TypeOperation":
      return printBinary(printer, node, "indented");
    case "Conditional":
      return printConditional(printer, node);
    case "Assignment":
      return printAssigned(
        printer,
        [printTarget(printer, node.target), printer.space(), printer.token(node.operator)],
        node.value,
      );
    case "Sequence":
      return printSequence(printer, node);
    case "XmlElement":
    case "XmlFragment":
    case "XmlProp":
      return printElement(printer, node);
    case "ValueMatch":
      return print(printer, node.value);
    case "BoundMatch":
      return [print(printer, node.target), printAnnotation(printer, node.annotation)];
    case "VariantMatch":
      return [print(printer, node.name), printArguments(printer, node.parts)];
    case "PackageImport":
    case "ModuleImport":
      return printImport(printer, node);
    default:
      return (
        printStatement(printer, node) ??
        printDefinition(printer, node) ??
        printType(printer, node) ??
        printer.through(node.end)
      );
  }
}
