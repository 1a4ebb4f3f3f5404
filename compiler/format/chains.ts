// Member accesses and calls. A chain stays on one line, or else has one `.call()` on each.
import type { Call, Expression, New } from "../syntax/ast.js";
import { leftOperand } from "../syntax/walk.js";
import { isSimple, printArguments } from "./arguments.js";
import { endsLine, printEnclosed } from "./brackets.js";
import { firstThatFits, group, hardline, indent, willBreak, type Doc } from "./docs.js";
import { print } from "./nodes.js";
import { printBare } from "./operators.js";
import { printParenthesized } from "./parentheses.js";
import type { Printer } from "./printer.js";
import { printTypeArguments } from "./types.js";

interface Link {
  node: Expression;
  doc: Doc;
  /** Set if comments end the line before the link. It holds those on the previous link's line. */
  commentsBefore?: Doc;
}

export function printNew(printer: Printer, node: New): Doc {
  const callee = [printer.word("new"), print(printer, node.callee)];
  return printer.position < node.end ? [callee, printArguments(printer, node.arguments)] : callee;
}

export function printChain(printer: Printer, node: Expression): Doc {
  const isStatement = node.start === printer.statementStart;
  const steps: Expression[] = [];
  let first = node;
  for (; objectOf(first); first = objectOf(first)!) steps.push(first);
  const base = first;
  const start = [
    print(printer, base, base.kind === "Parenthesized" ? () => printParenthesized(printer, base, true) : undefined),
    // The dot of `1 .e` must not become the number's.
    base.kind === "NumberLiteral" && printer.start > base.end && printer.at(".") ? printer.space() : "",
  ];
  const links = steps.reverse().map((step): Link => {
    const commentsBefore = isDotted(step) && endsLine(printer) ? printer.trailing() : undefined;
    return { node: step, commentsBefore, doc: printLink(printer, step) };
  });
  return layOutChain(printer, base, start, links, isStatement);
}

/** The parser rewrites `x..a` and its kin as calls of methods. Each is one link. */
function isXmlOperator(node: Expression): boolean {
  return node.kind === "Call" && node.xmlOperator === true;
}

function objectOf(node: Expression): Expression | null {
  return isXmlOperator(node) ? leftOperand(leftOperand(node)!) : leftOperand(node);
}

function isDotted(node: Expression): boolean {
  return node.kind === "Member" || node.kind === "AttributeAccess" || node.kind === "Filter" || isXmlOperator(node);
}

function isCall({ node }: Link): boolean {
  return (node.kind === "Call" && !node.xmlOperator) || node.kind === "Filter";
}

function printLink(printer: Printer, node: Expression): Doc {
  switch (node.kind) {
    case "Call":
      if (node.xmlOperator) return printXmlOperator(printer, node);
      return [printer.optional("?."), printArguments(printer, node.arguments)];
    case "Index": {
      const hugs = /Literal|Identifier/.test(node.index.kind);
      return [printer.optional("?."), printEnclosed(printer, "[]", () => printBare(printer, node.index), hugs)];
    }
    case "Filter":
      return [printer.token("."), printEnclosed(printer, "()", () => printBare(printer, node.test))];
    case "TypeApplication":
      return printTypeArguments(printer, node.arguments);
    case "TaggedTemplate":
      return print(printer, node.template);
    default:
      return printer.joined(node.end);
  }
}

function printXmlOperator(printer: Printer, { arguments: [name], end }: Call): Doc {
  if (!name || printer.at("..")) return printer.joined(end);
  const mark = [printer.token(printer.at("?.") ? "?." : "."), printer.token("@")];
  return [mark, printEnclosed(printer, "[]", () => print(printer, name), true)];
}

function layOutChain(printer: Printer, base: Expression, start: Doc, links: Link[], isStatement: boolean): Doc {
  const [head, ...rows] = splitIntoRows(base, links);
  const docsOf = (row: Link[]): Doc => row.map(({ doc }) => doc);
  const oneLine = [start, docsOf(links)];
  const hasComments = links.some(({ commentsBefore }) => commentsBefore !== undefined);
  if (rows.length > 0 && rows[0][0].commentsBefore === undefined && isShortHead(printer, base, head, isStatement)) {
    head.push(...rows.shift()!);
  }
  // What follows the last call is no step of its own: `a.b().c().length`.
  if (rows.length > 1 && !rows.at(-1)!.some(isCall) && rows.at(-1)![0].commentsBefore === undefined) {
    rows.at(-2)!.push(...rows.pop()!);
  }
  if (!hasComments && rows.filter((row) => row.some(isCall)).length < 2) return group(oneLine);

  const expanded = group([
    start,
    docsOf(head),
    indent(rows.map((row) => [row[0].commentsBefore ?? "", hardline, docsOf(row)])),
  ]);
  const calls = links.flatMap(({ node }) => (node.kind === "Call" && !node.xmlOperator ? [node] : []));
  const isBusy = calls.length > 2 && calls.some((call) => !call.arguments.every((value) => isSimple(value, 1)));
  const breaksEarly = willBreak([start, [head, ...rows.slice(0, -1)].map(docsOf)]);
  return hasComments || isBusy || breaksEarly ? expanded : firstThatFits([oneLine, expanded]);
}

/** The first row goes with the base, and holds all but the last name before a call. Each other row ends in calls. */
function splitIntoRows(base: Expression, links: Link[]): Link[][] {
  const rows: Link[][] = [[]];
  let hasCalled = base.kind === "New";
  links.forEach((link, index) => {
    const next = links[index + 1];
    const endsHead =
      rows.length === 1 &&
      (isCall(link) || !next || !isDotted(next.node)) &&
      next?.node.kind !== "NonNull" &&
      next?.node.kind !== "Index";
    if (isDotted(link.node) && (hasCalled || endsHead || link.commentsBefore !== undefined)) {
      rows.push([]);
      hasCalled = false;
    }
    rows.at(-1)!.push(link);
    hasCalled ||= isCall(link);
  });
  return rows;
}

/** `this`, `Object` or `db` would look lost on a line by itself. */
function isShortHead({ options }: Printer, base: Expression, head: Link[], isStatement: boolean): boolean {
  const last = head.at(-1)?.node ?? base;
  const isFactory = (name: string): boolean => /^(\p{Lu}|[$_]+$)/u.test(name);
  if (last.kind === "Member" || last.kind === "Qualified") return isFactory(last.name.name);
  if (last.kind !== "Identifier") return last.kind === "KeywordExpression";
  return isFactory(last.name) || (isStatement && last.name.length <= options.tabWidth);
}
