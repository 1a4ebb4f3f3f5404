// The two kinds of visibility that TypeScript has no word for.
import { dirname } from "node:path";
import ts from "typescript";
import type { Reporter, Span } from "../diagnostics/index.js";
import type { SxCode } from "./sx-code.js";

const mark = /\/\*\* @package (\S*) \*\//;

/** Warns of the use of what another package marks `internal`. */
export function reportInternalUse(checker: ts.TypeChecker, node: ts.Node, code: SxCode, reporter: Reporter): void {
  const name = ts.isPropertyAccessExpression(node) ? node.name : ts.isQualifiedName(node) ? node.right : undefined;
  const symbol = name && checker.getSymbolAtLocation(name);
  if (!symbol) return;
  const [declaration] =
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations ?? [];
  if (!declaration) return;
  const marked = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const { text, fileName } = marked.getSourceFile();
  const owner = mark.exec(text.slice(marked.pos, marked.getStart()))?.[1];
  // A script counts as part of the package whose folder it is in.
  if (owner === undefined || dirname(fileName) === dirname(node.getSourceFile().fileName)) return;
  const span = owner !== code.analysis.resolver.packageName && code.blame({ start: name.getStart(), end: name.end });
  if (span)
    reporter.report("internal-definition", span, {
      name: name.text,
      owner: owner ? `the package \`${owner}\`` : "the top-level package",
    });
}

/** A nested class is lowered outside its class, but may use that class's private members. */
export function isUseWithinClass({ code, messageText }: ts.Diagnostic, use: Span, { analysis }: SxCode): boolean {
  if (code !== 2341 && code !== 2445 && code !== 2673) return false;
  const owner = /class '([^'<]+)/.exec(ts.flattenDiagnosticMessageText(messageText, "\n"))?.[1];
  return [...analysis.resolution.classes.keys()].some(
    ({ name, start, end }) => name.name === owner && start <= use.start && use.end <= end,
  );
}
