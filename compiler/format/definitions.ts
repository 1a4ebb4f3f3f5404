import { caseParameters } from "../syntax/algebraic.js";
import type * as ast from "../syntax/ast.js";
import { printArguments } from "./arguments.js";
import { printAssigned } from "./assignments.js";
import { endStatement, inSourceOrder, printBraced, printItems } from "./blocks.js";
import { comma, printCommaSeparated, printEnclosed, printList } from "./brackets.js";
import { group, hardline, indent, line, type Doc } from "./docs.js";
import { printFunctionRest, printParameters } from "./functions.js";
import { printString } from "./literals.js";
import { print } from "./nodes.js";
import type { Printer } from "./printer.js";
import { printAnnotation, printTypeArguments } from "./types.js";

/** Undefined if the node is no definition, nor a part of one. */
export function printDefinition(printer: Printer, node: ast.Node): Doc | undefined {
  switch (node.kind) {
    case "Package":
      return printPackage(printer, node);
    case "VariableDefinition":
      return [printVariables(printer, node), endStatement(printer, node)];
    case "VariableBinding": {
      const left = [print(printer, node.target), printAnnotation(printer, node.annotation)];
      return node.initializer
        ? printAssigned(printer, [left, printer.space(), printer.token("=")], node.initializer)
        : left;
    }
    case "FunctionDefinition":
      return [
        printName(printer, node),
        printFunctionRest(printer, node),
        node.body?.kind === "Block" ? "" : endStatement(printer, node),
      ];
    case "TypeDefinition": {
      const left = [printName(printer, node), printTypeArguments(printer, node.typeParameters)];
      return [left, printer.spaced("="), print(printer, node.type), endStatement(printer, node)];
    }
    case "ClassDefinition":
      return node.variantPath ? printEnumCase(printer, node) : printClass(printer, node);
    case "InterfaceDefinition":
      return printClass(printer, node);
    case "EnumDefinition":
      return [printName(printer, node), printer.space(), printBraced(printer, node.variants)];
    case "EnumVariant":
      return printVariants(printer, node);
    case "Metadata": {
      const inner = (): Doc => [
        print(printer, node.name),
        printer.at("(") ? printArguments(printer, node.arguments) : "",
      ];
      return printEnclosed(printer, "[]", inner, true);
    }
    case "MetadataArgument":
      return [node.key ? [print(printer, node.key), printer.token("=")] : "", print(printer, node.value)];
    default:
      return undefined;
  }
}

function printPackage(printer: Printer, node: ast.Package): Doc {
  const word = printer.token("package");
  const printPath = (): Doc => (node.path.length > 0 ? [printer.space(), printer.joined(node.path.at(-1)!.end)] : "");
  if (!printer.at("=")) return [word, printPath(), printer.space(), printBraced(printer, node.body)];
  return [
    word,
    printer.space(),
    printer.token("="),
    printPath(),
    endStatement(printer, node),
    printItems(printer, node.body, true),
  ];
}

/** Meta-data stays on the definition's line, or on its own, as it was written. */
function printHead(printer: Printer, { metadata }: ast.Annotated, end: number): Doc {
  const entries = metadata.map((entry) => [
    print(printer, entry),
    printer.linesBefore > 0 || printer.upcoming.length > 0 ? printer.line(hardline) : printer.space(),
  ]);
  return [entries, printer.words(end)];
}

function printName(printer: Printer, node: ast.Annotated & { name: ast.Identifier }): Doc {
  return [printHead(printer, node, node.name.start), print(printer, node.name)];
}

export function printVariables(printer: Printer, node: ast.VariableDefinition): Doc {
  const { bindings } = node;
  const head = printHead(printer, node, bindings[0].start);
  const hasValues = bindings.some(({ initializer }) => initializer) && node.start === printer.statementStart;
  const parts = printCommaSeparated(
    printer,
    bindings,
    (binding) => print(printer, binding),
    hasValues ? hardline : line,
  );
  return [head, bindings.length > 1 ? group(indent(parts)) : parts];
}

function printClass(printer: Printer, node: ast.ClassDefinition | ast.InterfaceDefinition): Doc {
  const name = [printName(printer, node), printTypeArguments(printer, node.typeParameters)];
  const clause = (word: string, types: ast.NamedType[]): Doc =>
    types.length > 0
      ? [
          printer.line(),
          printer.word(word),
          group(indent(printCommaSeparated(printer, types, (type) => print(printer, type)))),
        ]
      : "";
  const isClass = node.kind === "ClassDefinition";
  const clauses = [
    clause("extends", [node.extends ?? []].flat()),
    clause("implements", isClass ? node.implements : []),
  ];
  const nested = (isClass && node.nested) || [];
  const variants = isClass ? (node.cases ?? node.enum?.variants ?? []) : [];
  return [
    name,
    group(indent(clauses)),
    printer.space(),
    printBraced(printer, inSourceOrder([...variants, ...nested, ...node.members])),
  ];
}

/** `type Failed.Http(status : int) { … }`, whose first member is the parser's own. */
function printEnumCase(printer: Printer, node: ast.ClassDefinition): Doc {
  const path = node.variantPath!;
  const head = [
    printHead(printer, node, path[0].start),
    printer.joined(path.at(-1)!.end),
    printParameters(printer, caseParameters(node)),
  ];
  return [
    head,
    printer.at("{") ? [printer.space(), printBraced(printer, node.members.slice(1))] : endStatement(printer, node),
  ];
}

/** `const A, B = ["b", 2]`. The tree keeps neither the grouping nor the values as written. */
function printVariants(printer: Printer, first: ast.EnumVariant): Doc {
  const printValue = (): Doc =>
    printer.at("[") ? printList(printer, "[]", printValue) : [printer.optional("-"), printString(printer)];
  const printVariant = (): Doc => [
    printer.through(printer.end),
    printer.at("=") ? [printer.spaced("="), printValue()] : "",
  ];
  const parts = [printer.word("const"), printVariant()];
  while (printer.at(",")) parts.push(comma(printer), printer.line(), printVariant());
  return [group(indent(parts)), endStatement(printer, first)];
}
