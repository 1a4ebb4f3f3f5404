import type { Identifier, ImportSpecifier, ModuleImport, PackageImport } from "./ast.js";
import type { Parser } from "./parser.js";
import { parseMemberName } from "./postfix.js";
import { parseObjectLiteral } from "./primary.js";
import { parseString } from "./strings.js";

/** A package import or an ES import. Null, with an error, for one that names nothing. */
export function parseImport(parser: Parser): PackageImport | ModuleImport | null {
  const { start } = parser;
  parser.next();
  if (parser.at("@")) parser.unsupported("Meta-data annotations (`import@`)");
  const node = atModuleImport(parser) ? parseModuleImport(parser, start) : parsePackageImport(parser, start);
  parser.endStatement();
  if (node) node.end = parser.previousEnd;
  return node;
}

function atModuleImport(parser: Parser): boolean {
  if (parser.word === "") return parser.at("string") || parser.at("{") || parser.at("*");
  const next = parser.peek();
  return (
    next.token === "," || next.word === "from" || (parser.word === "type" && !next.newlineBefore && next.token !== ".")
  );
}

function parsePackageImport(parser: Parser, start: number): PackageImport {
  const alias = parser.at("name") && parser.peek().token === "=" ? parser.anyWord() : null;
  if (alias) parser.next();
  const path: Identifier[] = [];
  let name: Identifier | null = parseMemberName(parser);
  while (name && parser.eat(".")) {
    path.push(name);
    if (parser.at("**")) parser.unsupported("Recursive imports (`.**`)");
    name = parser.eat("*") || parser.eat("**") ? null : parseMemberName(parser);
  }
  return { kind: "PackageImport", start, end: parser.previousEnd, alias, path, name };
}

function parseModuleImport(parser: Parser, start: number): ModuleImport | null {
  const specifiers = parser.at("string") ? [] : parseImportClause(parser);
  if (!parser.at("string")) {
    parser.expected("a module's name in quotes");
    return null;
  }
  const source = parseString(parser);
  const attributes = !parser.newlineBefore && parser.eat("with") ? parseObjectLiteral(parser) : null;
  return { kind: "ModuleImport", start, end: parser.previousEnd, specifiers, source, attributes };
}

/** All up to and including `from`. */
function parseImportClause(parser: Parser): ImportSpecifier[] {
  const typeOnly = eatTypeWord(parser, "from");
  let specifiers: ImportSpecifier[] = [];
  const hasDefault = parser.at("name");
  if (hasDefault) specifiers.push(parseLocal(parser, parser.start, "default", typeOnly));
  if (!hasDefault || parser.eat(",")) {
    const { start } = parser;
    if (parser.eat("*")) {
      if (!parser.eatWord("as")) parser.expected("`as`");
      specifiers.push(parseLocal(parser, start, "*", typeOnly));
    } else {
      specifiers = specifiers.concat(parser.list("{", "}", () => parseSpecifier(parser, typeOnly)));
    }
  }
  if (!parser.eatWord("from")) parser.expected("`from`");
  return specifiers;
}

function parseSpecifier(parser: Parser, allTypes: boolean): ImportSpecifier {
  const { start } = parser;
  const typeOnly = eatTypeWord(parser, "as") || allTypes;
  if (parser.peek().word !== "as") return parseLocal(parser, start, parser.word, typeOnly);
  const imported = parser.at("string") ? parseString(parser).value : parser.anyWord().name;
  parser.next();
  return parseLocal(parser, start, imported, typeOnly);
}

function parseLocal(parser: Parser, start: number, imported: string, typeOnly: boolean): ImportSpecifier {
  const local = parser.identifier();
  return { start: Math.min(start, local.start), end: local.end, imported, local, typeOnly };
}

/** Takes a `type` that is not itself the imported name, as it is before `follower`. */
function eatTypeWord(parser: Parser, follower: string): boolean {
  if (parser.word !== "type") return false;
  const next = parser.peek();
  return next.word !== follower && next.token !== "," && next.token !== "}" && parser.eatWord("type");
}
