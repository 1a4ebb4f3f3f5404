// An empty set of flags and an empty XMLList are truthy. TypeScript's types find those that come from other files.
import ts from "typescript";
import type { Reporter } from "../diagnostics/index.js";
import { mayBeAbsent, testedBy, truthTests } from "../resolve/data-traps.js";
import { declaredType } from "../resolve/declared-types.js";
import { isXml } from "../resolve/xml.js";
import type * as ast from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import type { SxCode } from "./sx-code.js";
import { isFlagsType } from "./variants.js";

const testsByFile = new WeakMap<SxCode, Map<string, ast.Expression>>();

/** The tested values that the compiler has not judged, by their spans. */
function testsOf({ analysis: { resolver } }: SxCode): Map<string, ast.Expression> {
  const tests = new Map<string, ast.Expression>();
  walk(resolver.program, (node) => {
    for (const tested of testedBy(node)) {
      const isJudged = declaredType(resolver, tested) ?? isXml(resolver, tested);
      if (!isJudged && !mayBeAbsent(resolver, tested)) tests.set(`${tested.start}-${tested.end}`, tested);
    }
  });
  return tests;
}

export function reportAlwaysTrue(checker: ts.TypeChecker, node: ts.Node, code: SxCode, reporter: Reporter): void {
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node) && !ts.isCallExpression(node)) return;
  const { parent } = node;
  const mayTest = [
    ts.isBinaryExpression,
    ts.isConditionalExpression,
    ts.isPrefixUnaryExpression,
    ts.isParenthesizedExpression,
    ts.isIfStatement,
  ];
  if (!mayTest.some((is) => is(parent)) && !ts.isIterationStatement(parent, false)) return;
  const span = code.blame({ start: node.getStart(), end: node.end });
  if (!testsByFile.has(code)) testsByFile.set(code, testsOf(code));
  const tests = testsByFile.get(code)!;
  const key = `${span?.start}-${span?.end}`;
  const tested = tests.get(key);
  if (!tested) return;
  // An entry of a dictionary has no symbol of its own, and may be missing.
  const symbol = ts.isCallExpression(node) ? undefined : checker.getSymbolAtLocation(node);
  const isEntry = ts.isPropertyAccessExpression(node) && symbol?.name !== node.name.text;
  const type = symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
  if (isEntry || type.isUnion()) return;
  const isList = ts.isCallExpression(node) && type.aliasSymbol?.name === "XMLList";
  if (!isList && !isFlagsType(type)) return;
  tests.delete(key);
  reporter.report("always-true", tested, truthTests[isList ? "XMLList" : "Flags"]);
}
