// Inside an XML literal the parser has no token. `parser.end` is the offset that it has read up to.
import type { Expression, Identifier, Span, XmlChild, XmlElement, XmlFragment, XmlProp, XmlTag } from "./ast.js";
import { matchEnd, withLineFeeds } from "./characters.js";
import {
  expectedInTag,
  isLowerCase,
  parseAttributes,
  parseInterpolated,
  parseTag,
  readName,
  skipSpace,
  take,
} from "./markup-tags.js";
import { contentText } from "./markup-text.js";
import { Stop, type Parser } from "./parser.js";

/** The HTML elements that have no content. */
export const voidElements: ReadonlySet<string> = new Set(
  "area base br col embed hr img input link meta source track wbr".split(" "),
);

/** An element whose closing tag has yet to come. */
interface OpenTag {
  /** What the closing tag must say: "" for a fragment, and "{…}" for a computed tag. */
  name: string;
  span: Span;
  prefix: string | null;
  parent: OpenTag | null;
  /** The names of children whose opening tags broke off. Their closing tags are no further error. */
  brokenChildren?: Set<string>;
}

const computedName = "{…}";
const plainText = /[^<{}]*/y;
const untilTag = /[^<]*/y;
const styleTag = /^(?:\w+:Style|style)$/;
/** `{ color: `, which no expression starts with. */
const declarationStart = /\{\s*[\w-]+\s*:(?!:)/y;
const restOfTag = /(?:=>|[^<>\n\r]){0,200}?>/y;
const instruction = /<\?[^\n\r]{0,200}?\?>/y;
const anotherElement = /<(?:>|[\p{ID_Start}][\w:.-]*(?:\s*\/?>|\s+[\w:-]+&?=))/uy;

const fixedExpressions = "Fixed expressions (`<?fixed={…}?>`)";

function isFixed(text: string, offset: number): boolean {
  return /^<\?\s*fixed\b/.test(text.slice(offset, offset + 30));
}

export function parseXmlLiteral(parser: Parser): Expression {
  const errorsBefore = parser.errors;
  const first = parseRoot(parser);
  while (parser.at("<") && matchEnd(anotherElement, parser.text, parser.start) > parser.start) {
    // After an error in the literal, these are more likely its children.
    if (parser.errors === errorsBefore) parser.report("adjacent-elements", parser.span());
    parseRoot(parser);
  }
  return first;
}

function parseRoot(parser: Parser): Expression {
  const { start, text } = parser;
  if (text.startsWith("<![CDATA[", start) || text.startsWith("<?", start)) {
    parser.unsupported(
      isFixed(text, start) ? fixedExpressions : "CDATA sections and processing instructions as values (XML as data)",
    );
    parser.resumeAt(Math.max(parser.end, matchEnd(instruction, text, start)));
    return parser.missing("an expression");
  }
  if (text[start + 1] === "/") return parser.missing("an expression");
  parser.end = start;
  const node = parseElement(parser, null);
  parser.resumeAt(parser.end);
  return node;
}

function parseElement(parser: Parser, parent: OpenTag | null): XmlElement | XmlFragment {
  const start = parser.end++;
  if (take(parser, ">")) {
    const children = parseContent(parser, {
      name: "",
      span: { start, end: parser.end },
      prefix: null,
      parent,
    }).children;
    return { kind: "XmlFragment", start, end: parser.end, children };
  }
  const tag = parseTag(parser);
  const name = tag.kind === "XmlComputedTag" ? computedName : parser.text.slice(tag.start, tag.end);
  if (name === "") parser.fail("missing-tag-name", { start, end: start + 1 });
  const { attributes, spreads } = name === "" ? { attributes: [], spreads: [] } : parseAttributes(parser);
  const hasContent = name !== "" && endOpeningTag(parser, tag, name, parent);
  const openingEnd = parser.end;
  const { children, closingName } = hasContent
    ? parseContent(parser, { name, span: tag, prefix: prefixOf(tag), parent })
    : { children: [], closingName: null };
  return { kind: "XmlElement", start, end: parser.end, tag, attributes, spreads, openingEnd, children, closingName };
}

export function prefixOf(tag: XmlTag): string | null {
  return tag.kind === "XmlNamedTag" && tag.name.kind === "Qualified" ? tag.name.qualifier.name : null;
}

/** Takes `>` or `/>`, and tells whether content follows. */
function endOpeningTag(parser: Parser, tag: XmlTag, name: string, parent: OpenTag | null): boolean {
  if (take(parser, "/>")) return false;
  if (take(parser, ">")) {
    if (!voidElements.has(name) || isClosed(parser, name)) return true;
    parser.report("unclosed-void-element", tag, { name });
  } else {
    expectedInTag(parser, "an attribute, `>` or `/>`");
    const brokenAt = parser.end;
    parser.end = matchEnd(restOfTag, parser.text, brokenAt);
    if (parser.end > brokenAt) return !parser.text.endsWith("/>", parser.end);
  }
  if (parent) (parent.brokenChildren ??= new Set()).add(name);
  return false;
}

/** Whether a closing tag of `name` follows. In XML as data, `<source>` or `<track>` may hold elements. */
function isClosed({ text, end }: Parser, name: string): boolean {
  return text.includes(`</${name}`, end);
}

function parseContent(parser: Parser, open: OpenTag): Pick<XmlElement, "children" | "closingName"> {
  const { text } = parser;
  const children: XmlChild[] = [];
  let closingName: Span | null = null;
  parser.enter(Stop.None);
  for (;;) {
    const start = parser.end;
    if (start >= text.length || (text[start] === "}" && endsEnclosingCode(text, start))) {
      reportUnclosed(parser, open);
      break;
    }
    if (text.startsWith("</", start)) {
      const closing = parseClosingTag(parser, open);
      if (closing === "stray") continue;
      closingName = closing;
      break;
    }
    const child = parseChild(parser, open);
    if (child) children.push(child);
  }
  parser.leave();
  return { children, closingName };
}

/** A `}` at either end of a line is taken for that of the code around, with a closing tag missing before it. */
function endsEnclosingCode(text: string, offset: number): boolean {
  const after = text.slice(offset + 1, offset + 80);
  return /[\n\r]\s*$/.test(text.slice(Math.max(0, offset - 80), offset)) || !after.includes("<");
}

function reportUnclosed(parser: Parser, { name, span }: OpenTag): void {
  parser.start = parser.end;
  parser.fail("unclosed-element", span, { name });
}

function parseChild(parser: Parser, open: OpenTag): XmlChild | null {
  const { text, end: start } = parser;
  const first = text[start];
  if (first === "{") {
    if (styleTag.test(open.name) && matchEnd(declarationStart, text, start) > start) return skipBareSheet(parser);
    const expression = parseInterpolated(parser);
    return expression && { kind: "XmlInterpolation", start, end: parser.end, expression };
  }
  if (first === "}") {
    parser.report("brace-in-text", { start, end: ++parser.end });
    return null;
  }
  if (first !== "<") {
    const end = (parser.end = matchEnd(plainText, text, start));
    const value = contentText(text.slice(start, end));
    return value === "" ? null : { kind: "XmlText", start, end, value };
  }
  if (text[start + 1] === "!" || text[start + 1] === "?") return parseDeclaration(parser);
  parser.start = start;
  parser.startAfresh();
  const element = parseElement(parser, open);
  return element.kind === "XmlElement" ? (asProp(element, open) ?? element) : element;
}

/** Reports CSS that stands in a tag as it is, and goes on at the next tag. */
function skipBareSheet(parser: Parser): null {
  const { text, end: start } = parser;
  parser.report("sheet-without-cdata", { start, end: start + 1 });
  parser.end = matchEnd(untilTag, text, start);
  return null;
}

/** A comment, a CDATA section, or something else that starts with `<!` or `<?`. */
function parseDeclaration(parser: Parser): XmlChild | null {
  const { text, end: opener } = parser;
  if (take(parser, "<![CDATA[")) {
    const start = parser.end;
    parser.end = parser.skipPast("]]>", opener, "CDATA section");
    const end = text.endsWith("]]>", parser.end) ? parser.end - "]]>".length : parser.end;
    return { kind: "XmlCData", start, end, value: withLineFeeds(text.slice(start, end)) };
  }
  if (take(parser, "<!--")) {
    parser.end = parser.skipPast("-->", opener, "comment");
  } else {
    const feature = isFixed(text, opener) ? fixedExpressions : "XML declarations and processing instructions";
    parser.report("unsupported-syntax", { start: opener, end: opener + 2 }, { feature });
    parser.end = Math.max(opener + 2, matchEnd(instruction, text, opener));
  }
  return null;
}

/** With attributes it stays an element, which only XML as data allows. */
function asProp({ start, end, tag, attributes, spreads, children }: XmlElement, parent: OpenTag): XmlProp | null {
  const name = attributes.length + spreads.length === 0 && propName(tag, parent.prefix);
  return name ? { kind: "XmlProp", start, end, name, children } : null;
}

export function propName(tag: XmlTag, parentPrefix: string | null): Identifier | undefined {
  if (tag.kind !== "XmlNamedTag" || tag.name.kind !== "Qualified") return undefined;
  const { qualifier, name } = tag.name;
  return qualifier.name === parentPrefix && isLowerCase(name.name) ? name : undefined;
}

/** The span of the name; null if the tag closes an outer element, and is left to it; "stray" if it closes none. */
function parseClosingTag(parser: Parser, open: OpenTag): Span | null | "stray" {
  const opener = parser.end;
  parser.end += "</".length;
  const start = parser.end;
  const name = readClosingName(parser, open);
  const span = { start, end: parser.end };
  const isStray = name !== open.name && open.brokenChildren?.delete(name);
  if (name !== open.name && !isStray) {
    if (isOpen(open.parent, name)) {
      parser.end = opener;
      reportUnclosed(parser, open);
      return null;
    }
    parser.report("mismatched-closing-tag", { start: opener, end: parser.end }, { found: name, name: open.name });
  }
  skipSpace(parser);
  if (!take(parser, ">")) expectedInTag(parser, "`>`");
  return isStray ? "stray" : span;
}

/** A computed tag is closed by `</{expression}>` or `</>`. */
function readClosingName(parser: Parser, open: OpenTag): string {
  if (parser.text[parser.end] !== "{") return readName(parser) || (open.name === computedName ? computedName : "");
  parser.end = matchEnd(closingExpression, parser.text, parser.end);
  return computedName;
}

const closingExpression = /\{(?:[^<]*?\}(?=\s*>))?/y;

function isOpen(innermost: OpenTag | null, name: string): boolean {
  for (let open = innermost; open; open = open.parent) {
    if (open.name === name) return true;
  }
  return false;
}
