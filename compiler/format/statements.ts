import type * as ast from "../syntax/ast.js";
import { dropSemicolons, endStatement, nextLine, printBraced, printItems } from "./blocks.js";
import { endsLine, printEnclosed } from "./brackets.js";
import { printVariables } from "./definitions.js";
import { group, hardline, indent, type Doc } from "./docs.js";
import { print, printTarget } from "./nodes.js";
import { printBare } from "./operators.js";
import { isMarkup, printValue, printWrapped } from "./parentheses.js";
import type { Printer } from "./printer.js";
import { printAnnotation } from "./types.js";

/** Undefined if the node is no statement, nor a clause of one. */
export function printStatement(printer: Printer, node: ast.Node): Doc | undefined {
  switch (node.kind) {
    case "Block":
      // The parser puts a block around a definition that is a body by itself.
      return printer.at("{") ? printBraced(printer, node.body) : print(printer, node.body[0]);
    case "ConditionalCompilation": {
      const condition = [print(printer, node.condition), printer.space()];
      return [condition, node.braced ? printBraced(printer, node.body) : print(printer, node.body[0])];
    }
    case "ExpressionStatement":
      return [print(printer, node.expression), endStatement(printer, node)];
    case "If":
      return printIf(printer, node);
    case "For":
      return withBody(
        printer,
        [printer.word("for"), printEnclosed(printer, "()", () => printForHead(printer, node))],
        node.body,
      );
    case "ForIn":
      return printForIn(printer, node);
    case "While":
      return withBody(printer, [printer.word("while"), printCondition(printer, node.test)], node.body);
    case "With":
      return withBody(printer, [printer.word("with"), printCondition(printer, node.subject)], node.body);
    case "DoWhile": {
      const body = [withBody(printer, printer.token("do"), node.body), afterBody(printer, node.body)];
      return [body, printer.word("while"), printCondition(printer, node.test), endStatement(printer, node)];
    }
    case "Switch":
    case "SwitchType": {
      const words = [printer.word("switch"), node.kind === "SwitchType" ? printer.word("type") : ""];
      return [words, printCondition(printer, node.subject), printer.space(), printBraced(printer, node.cases)];
    }
    case "SwitchCase":
      return printCase(printer, node);
    case "TypeCase":
    case "CatchClause":
      return printClause(printer, node);
    case "Try":
      return [
        [printer.word("try"), print(printer, node.body)],
        node.catches.map((clause) => [afterBody(printer, node.body), print(printer, clause)]),
        node.finalizer ? [afterBody(printer, node.body), printer.word("finally"), print(printer, node.finalizer)] : "",
      ];
    case "Labeled":
      return [
        print(printer, node.label),
        printer.token(":"),
        node.body.kind === "Empty" ? "" : printer.space(),
        print(printer, node.body),
      ];
    case "Jump":
      return [
        printer.token(node.word),
        node.label ? [printer.space(), print(printer, node.label)] : "",
        endStatement(printer, node),
      ];
    case "Return":
    case "Throw": {
      const word = printer.token(node.kind.toLowerCase());
      return [
        word,
        node.argument ? [printer.space(), printResult(printer, node.argument)] : "",
        endStatement(printer, node),
      ];
    }
    case "Debugger":
      return [printer.token("debugger"), endStatement(printer, node)];
    default:
      return undefined;
  }
}

function printResult(printer: Printer, value: ast.Expression): Doc {
  const inner = value.kind === "Parenthesized" ? value.expression : value;
  return inner.kind === "Binary" && !isMarkup(inner.right)
    ? group(printWrapped(printer, value))
    : printValue(printer, value);
}

function printCondition(printer: Printer, test: ast.Expression): Doc {
  const negatesGroup = test.kind === "Unary" && test.argument.kind === "Parenthesized";
  return printEnclosed(printer, "()", () => printBare(printer, test, "ungrouped"), negatesGroup);
}

function hasBraces({ text }: Printer, body: ast.Statement): boolean {
  return body.kind === "Block" && text[body.start] === "{";
}

function withBody(printer: Printer, head: Doc, body: ast.Statement): Doc {
  if (body.kind === "Empty") return [head, printer.token(";")];
  if (hasBraces(printer, body)) return [head, printer.space(), print(printer, body)];
  return group([head, indent([printer.line(), print(printer, body)])]);
}

/** What comes before an `else`, a `catch` or the like. */
function afterBody(printer: Printer, body: ast.Statement): Doc {
  return hasBraces(printer, body) && !endsLine(printer) ? printer.space() : printer.line(hardline);
}

function printIf(printer: Printer, { branches, otherwise }: ast.If): Doc {
  const parts = branches.map(({ test, match, body }, index) => {
    const printMatch = (): Doc => [
      printer.word("let"),
      print(printer, match!),
      printer.spaced("="),
      print(printer, test),
    ];
    const before =
      index > 0 ? [afterBody(printer, branches[index - 1].body), printer.word("else"), printer.leading()] : "";
    const head = [printer.word("if"), match ? printEnclosed(printer, "()", printMatch) : printCondition(printer, test)];
    return [before, withBody(printer, head, body)];
  });
  if (!otherwise) return parts;
  return [
    parts,
    afterBody(printer, branches.at(-1)!.body),
    printer.leading(),
    withBody(printer, printer.token("else"), otherwise),
  ];
}

function printForHead(printer: Printer, { initializer, test, update }: ast.For): Doc {
  const next = (part: ast.Expression | null): Doc => [
    printer.inline(),
    printer.token(";"),
    part ? [printer.line(), print(printer, part)] : printer.at(";") && (initializer || update) ? printer.space() : "",
  ];
  return [initializer ? printLoopStart(printer, initializer) : "", next(test), next(update)];
}

function printLoopStart(printer: Printer, node: ast.VariableDefinition | ast.Expression | ast.Pattern): Doc {
  return node.kind === "VariableDefinition"
    ? [printer.leading(), printVariables(printer, node)]
    : printTarget(printer, node);
}

function printForIn(printer: Printer, { left, right, body }: ast.ForIn): Doc {
  const words: Doc[] = [];
  while (!printer.at("(")) words.push(printer.through(printer.end), printer.space());
  const head = (): Doc => [
    printLoopStart(printer, left),
    printer.spaced(printer.at("in") ? "in" : "of"),
    print(printer, right),
  ];
  return withBody(printer, [words, printEnclosed(printer, "()", head, true)], body);
}

function printCase(printer: Printer, { tests, body }: ast.SwitchCase): Doc {
  const labels = tests.map((test, index) => [
    index > 0 ? nextLine(printer) : "",
    test ? [printer.word("case"), print(printer, test)] : printer.token("default"),
    printer.token(":"),
  ]);
  const statements = body.filter(({ kind }) => kind !== "Empty");
  if (statements.length === 0) return [labels, body.length > 0 ? printer.token(";") : ""];
  dropSemicolons(printer);
  if (statements.length === 1 && statements[0].kind === "Block" && !endsLine(printer))
    return [labels, printer.space(), printItems(printer, statements)];
  return [labels, indent([printer.line(hardline), printItems(printer, statements)])];
}

/** `case (…) { … }`, `default { … }` or `catch (…) { … }` */
function printClause(printer: Printer, node: ast.TypeCase | ast.CatchClause): Doc {
  const word = [printer.through(printer.end), printer.space()];
  const pattern = node.target ?? (node.kind === "TypeCase" ? node.match : undefined);
  const label = (): Doc => [print(printer, pattern!), printAnnotation(printer, node.annotation)];
  return [word, pattern ? [printEnclosed(printer, "()", label, true), printer.space()] : "", print(printer, node.body)];
}
