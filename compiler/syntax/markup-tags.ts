// Inside an XML literal the parser has no token. `parser.end` is the offset that it has read up to.
import type { Block, Expression, Identifier, Name, Parameter, Span } from "./ast.js";
import type { XmlAttribute, XmlHandler, XmlSpread, XmlTag } from "./ast.js";
import { atClosingBrace, parseItems } from "./blocks.js";
import { matchEnd } from "./characters.js";
import { parseExpression } from "./expressions.js";
import { attributeText } from "./markup-text.js";
import { Activation, Stop, type Parser } from "./parser.js";
import { parseLocalStatement } from "./statements.js";

const xmlName = /[\p{ID_Start}$_][\p{ID_Continue}\p{Join_Control}$.:-]*/uy;
const unquotedValue = /[^\s<>/{}]*/y;
const lowerCaseStart = /^\p{Ll}/u;

export function readName(parser: Parser): string {
  const start = parser.end;
  parser.end = matchEnd(xmlName, parser.text, start);
  return parser.text.slice(start, parser.end);
}

export function xmlNameAt(text: string, start: number): string {
  return text.slice(start, matchEnd(xmlName, text, start));
}

export function skipSpace(parser: Parser): void {
  parser.end = parser.skipTrivia(parser.end);
}

export function take(parser: Parser, text: string): boolean {
  if (!parser.text.startsWith(text, parser.end)) return false;
  parser.end += text.length;
  return true;
}

export function isLowerCase(name: string): boolean {
  return lowerCaseStart.test(name);
}

/** Reports that the next character is not what a tag needs. */
export function expectedInTag(parser: Parser, expected: string): void {
  const { text, end: start } = parser;
  const found = start < text.length ? `\`${String.fromCodePoint(text.codePointAt(start)!)}\`` : "the end of the file";
  parser.start = start;
  parser.fail("unexpected-token", { start, end: Math.min(start + 1, text.length) }, { expected, found });
}

/** Parses code in braces, and stops after the closing one, since what follows it is not a token. */
function inBraces<T>(parser: Parser, parse: (parser: Parser) => T): T {
  parser.enter(Stop.None);
  parser.resumeAt(parser.end + 1);
  const result = parse(parser);
  parser.leave();
  if (!parser.at("}")) {
    parser.expected("`}`");
    while (!parser.at("}") && !parser.at("end") && !parser.at("<") && !parser.at(">") && !parser.newlineBefore) {
      parser.next();
    }
    if (!parser.at("}")) parser.end = parser.start;
  }
  return result;
}

/** `{expression}` or `{...expression}`; null if there are only comments in the braces. */
export function parseInterpolated(parser: Parser): Expression | null {
  return inBraces(parser, () => (parser.at("}") ? null : parseBracedValue(parser, true)));
}

function parseBracedValue(parser: Parser, takesDots = false): Expression {
  if (takesDots) parser.eat("...");
  return parseExpression(parser);
}

/** The tag after `<`. */
export function parseTag(parser: Parser): XmlTag {
  const start = parser.end;
  if (parser.text[start] === "{") {
    const expression = inBraces(parser, parseBracedValue);
    return { kind: "XmlComputedTag", start, end: parser.end, expression };
  }
  const name = readName(parser);
  const { end } = parser;
  const isDom = name === "" || (isLowerCase(name) && !name.includes(":") && !name.includes("."));
  return isDom
    ? { kind: "XmlDomTag", start, end, name }
    : { kind: "XmlNamedTag", start, end, name: tagName(parser, name, start) };
}

/** `q:a.b` as the expression `q::a.b`. The resolver checks it, since XML as data allows any name. */
function tagName(parser: Parser, text: string, start: number): Name {
  let name: Name | undefined;
  let offset = start;
  for (const word of text.split(/[.:]/)) {
    const part: Identifier = { kind: "Identifier", start: offset, end: offset + word.length, name: word };
    const { end } = part;
    const isQualified = parser.text[offset - 1] === ":";
    if (!name) name = part;
    else if (isQualified && name.kind === "Identifier") {
      name = { kind: "Qualified", start, end, qualifier: name, name: part };
    } else name = { kind: "Member", start, end, object: name, qualifier: null, name: part, optional: false };
    offset = end + 1;
  }
  return name!;
}

/** Stops before `>`, `/>` or whatever else cannot start an attribute. */
export function parseAttributes(parser: Parser): { attributes: XmlAttribute[]; spreads: XmlSpread[] } {
  const attributes: XmlAttribute[] = [];
  const spreads: XmlSpread[] = [];
  for (;;) {
    skipSpace(parser);
    const start = parser.end;
    if (parser.text[start] === "{") {
      const expression = parseInterpolated(parser);
      if (!expression) continue;
      if (parser.text[parser.end] === "=") {
        parser.report(
          "unsupported-syntax",
          { start: parser.end, end: parser.end + 1 },
          { feature: "Computed attribute names" },
        );
        parseAttributeValue(parser, "");
      }
      spreads.push({ kind: "XmlSpread", start, end: parser.end, expression });
    } else {
      const name = readName(parser);
      if (name === "") return { attributes, spreads };
      const nameEnd = parser.end;
      const value = parseAttributeValue(parser, name);
      attributes.push({ kind: "XmlAttribute", start, end: value ? parser.end : nameEnd, name, nameEnd, value });
    }
  }
}

function parseAttributeValue(parser: Parser, name: string): XmlAttribute["value"] {
  skipSpace(parser);
  const isHandler = take(parser, "&=");
  if (!isHandler && !take(parser, "=")) return null;
  skipSpace(parser);
  const { text, end: start } = parser;
  const first = text[start];
  if (first === "{") {
    if (isHandler) return parseHandler(parser);
    const expression = inBraces(parser, parseBracedValue);
    return { kind: "XmlInterpolation", start, end: parser.end, expression };
  }
  if (first !== '"' && first !== "'") {
    parser.end = matchEnd(unquotedValue, text, start);
    parser.report(isHandler ? "handler-braces" : "unquoted-attribute", { start, end: parser.end }, { name });
    return null;
  }
  const close = text.indexOf(first, start + 1);
  parser.end = close < 0 ? parser.unterminated(start, "attribute value", "quote") : close + 1;
  if (isHandler) parser.report("handler-braces", { start, end: parser.end }, { name });
  const content: Span = { start: start + 1, end: close < 0 ? text.length : close };
  return { kind: "XmlText", ...content, value: attributeText(text.slice(content.start, content.end)) };
}

function parseHandler(parser: Parser): XmlHandler {
  const start = parser.end;
  const outer = parser.activation;
  const activation = (parser.activation = new Activation());
  const statements = inBraces(parser, () => parseItems(parser, atClosingBrace, parseLocalStatement));
  parser.activation = outer;
  const { end } = parser;
  const target: Identifier = { kind: "Identifier", start, end: start, name: "event" };
  const event: Parameter = {
    kind: "Parameter",
    start,
    end: start,
    target,
    annotation: null,
    initializer: null,
    rest: false,
  };
  const body: Block = { kind: "Block", start, end, body: statements };
  return {
    kind: "XmlHandler",
    start,
    end,
    function: {
      kind: "FunctionExpression",
      start,
      end,
      arrow: false,
      name: null,
      typeParameters: [],
      parameters: [event],
      result: null,
      async: activation.async,
      generator: activation.generator,
      body,
    },
  };
}
