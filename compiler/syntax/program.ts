import type { Reporter } from "../diagnostics/index.js";
import type { Identifier, Package, Program, Statement } from "./ast.js";
import { parseBraced, parseItems } from "./blocks.js";
import { matchEnd } from "./characters.js";
import { maxBytes, maxMegabytes, maxNesting } from "./limits.js";
import { NestedTooDeeply, Parser } from "./parser.js";
import { parseStatement } from "./statements.js";

const hashBang = /#!.*/y;

/** Always gives a tree. After errors it has gaps, and past a limit, or if decoding failed, it is empty. */
export function parse(text: string, reporter: Reporter): Program {
  const program: Program = { kind: "Program", start: 0, end: text.length, package: null, body: [] };
  if (reporter.hasErrors) return program;
  if (text.length > maxBytes) {
    reporter.report("file-too-large", { start: 0, end: 0 }, { limit: maxMegabytes });
    return program;
  }
  const parser = new Parser(text, reporter);
  try {
    parser.resumeAt(matchEnd(hashBang, text, 0));
    program.body = parseToEnd(parser, () => parseTopLevel(parser, program));
  } catch (error) {
    // Many operators of rising precedence in each level can exhaust the stack before the limit is reached.
    if (!(error instanceof NestedTooDeeply || error instanceof RangeError)) throw error;
    reporter.report("nested-too-deeply", parser.span(), { limit: maxNesting });
    return { ...program, package: null };
  }
  for (const property of parser.shorthandDefaults) reporter.report("shorthand-default", property);
  return program;
}

function parseToEnd(parser: Parser, parseItem: (parser: Parser) => Statement | null): Statement[] {
  return parseItems(parser, () => false, parseItem);
}

function parseTopLevel(parser: Parser, program: Program): Statement | null {
  if (!atPackage(parser)) return parseFileStatement(parser);
  if (program.package) parser.report("misplaced-package", parser.span());
  const definition = parsePackage(parser);
  program.package ??= definition;
  return null;
}

function parseFileStatement(parser: Parser): Statement | null {
  if (!parser.at("}")) return parseStatement(parser, "file");
  // After another error, the likely cause is a `{` that the parser passed over.
  if (parser.errors === 0) parser.fail("unopened-brace", parser.span());
  return null;
}

function atPackage(parser: Parser): boolean {
  if (parser.word !== "package") return false;
  const next = parser.peek();
  return next.word !== "" || next.token === "{" || next.token === "=";
}

function parsePackage(parser: Parser): Package {
  const { start } = parser;
  parser.next();
  const isPragma = parser.eat("=");
  const path: Identifier[] = [];
  if (parser.word !== "") {
    do path.push(parser.anyWord());
    while (parser.eat("."));
  }
  const braced = !isPragma && (parser.at("{") || !parser.atStatementEnd);
  if (!braced) {
    if (!isPragma) {
      parser.report("package-form", parser.since(start), { name: path.map((part) => part.name).join(".") });
    }
    parser.endStatement();
  }
  const body = braced ? parseBraced(parser, parseFileStatement) : parseToEnd(parser, parseFileStatement);
  return { kind: "Package", start, end: parser.previousEnd, path, body };
}
