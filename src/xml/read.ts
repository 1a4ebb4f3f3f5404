// From text to a tree.
import { withoutLayout } from "./layout.js";
import { parseXml } from "./parser.js";
import { addAttribute, addChild, Item, maxDepth } from "./tree.js";

/** What the parser gives. Comments are gone already. */
interface Parsed {
  type: string;
  name: string;
  /** Of an element, reading this joins all the text below it. */
  text: string;
  attributes: Record<string, string>;
  children: Parsed[];
}

function syntaxError(problem: string, text: string, offset: number): SyntaxError {
  const lines = text.slice(0, Math.max(0, offset)).split("\n");
  const column = lines.at(-1)!.length + 1;
  const error = new SyntaxError(`${problem} (line ${lines.length}, column ${column} of the XML).`);
  return Object.assign(error, { line: lines.length, column });
}

/** Comments, CDATA sections and instructions, which may hold anything; a closing tag; the start or end of another. */
const tagMarks = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<[/!]?/g;
const restOfTag = /"[^"<]*"|'[^'<]*'|[<>]/g;

/** The parser recurses, so this goes first. */
function checkDepth(text: string): void {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(tagMarks)) {
    if (mark === "</") depth--;
    if (mark !== "<") continue;
    if (depth >= maxDepth) throw syntaxError(`Elements are nested more than ${maxDepth} levels deep`, text, index);
    restOfTag.lastIndex = index + 1;
    let end = restOfTag.exec(text);
    while (end && end[0].length > 1) end = restOfTag.exec(text);
    if (!end || text[end.index - 1] !== "/") depth++;
  }
}

function contentOf({ children }: Parsed): Parsed[] {
  const content: Parsed[] = [];
  for (const child of children) {
    const previous = content.at(-1);
    if (child.type === "text" && previous?.type === "text") previous.text += child.text;
    else if (child.type !== "pi") content.push(child);
  }
  return content;
}

function toItem(parsed: Parsed, keepsSpace: boolean): Item {
  const element = new Item("element", parsed.name);
  for (const name in parsed.attributes) addAttribute(element, name, parsed.attributes[name]);
  if (element.attributes?.has("xml:space")) keepsSpace = parsed.attributes["xml:space"] === "preserve";
  const content = contentOf(parsed);
  const written = content.map((child) => (child.type === "text" ? child.text : undefined));
  const pieces = keepsSpace ? written : withoutLayout(written);
  content.forEach((child, index) => {
    if (child.type === "element") return addChild(element, toItem(child, keepsSpace));
    const text = pieces[index] ?? child.text;
    const previous = element.children.at(-1);
    if (previous?.kind === "text") previous.text += text;
    else if (text) addChild(element, new Item("text", "", text));
  });
  return element;
}

/** Parses `source`, which is `text` but for its start: it is `shift` characters longer there. */
function rootOf(source: string, text: string, shift: number): Item {
  checkDepth(text);
  try {
    return toItem(parseXml(source, { preserveCdata: true }).root as unknown as Parsed, false);
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number };
    if (pos === undefined) throw error;
    // The parser counts code points.
    let offset = 0;
    for (let count = 0; count < pos; count++) offset += source.codePointAt(offset)! > 0xffff ? 2 : 1;
    const problem = message.slice(0, message.indexOf(" (line ")).replace("element list-of-xml", "the list");
    throw syntaxError(problem.slice(0, 200), text, offset - shift);
  }
}

/** The parser would take quadratic time over many line ends in one text. */
function normalized(text: string): string {
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

/** The root element of a document. */
export function readDocument(given: string): Item {
  const text = normalized(given);
  // Templates and servers often put a line before the declaration.
  const source = text.trimStart();
  return rootOf(source, text, source.length - text.length);
}

/** A document's root, or any run of elements and text. They have no parent. */
export function readItems(given: string): Item[] {
  if (/^\s*<(?:\?xml\s|!DOCTYPE)/.test(given)) return [readDocument(given)];
  const text = normalized(given);
  const start = "<list-of-xml>";
  const { children } = rootOf(`${start}${text}</list-of-xml>`, text, start.length);
  for (const child of children) child.parent = undefined;
  return children;
}
