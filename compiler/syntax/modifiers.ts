import { closest } from "../diagnostics/index.js";
import type { Annotated, Definition, FunctionDefinition, Identifier, Metadata, Modifiers, Visibility } from "./ast.js";
import { parseMetadata } from "./metadata.js";
import type { Parser } from "./parser.js";

/** Where a statement or a definition stands. */
export type Place = "file" | "block" | "class" | "interface";

/** All that comes before a definition's keyword. */
export interface Head extends Omit<Annotated, "end"> {
  /** The modifiers as written, `async` among them. */
  words: Identifier[];
}

const visibilities = new Set(["public", "internal", "protected", "private"]);
const modifierWords = new Set([...visibilities, "static", "override", "abstract", "final", "async", "meta"]);

/** Modifiers that ShockScript has and we do not, with the feature that each stands for. */
const unsupportedModifiers = new Map([
  ["native", "Native functions"],
  ["dynamic", "Dynamic classes"],
  ["generic", "Multi-methods (`generic function`)"],
]);

export const noModifiers: Modifiers = Object.freeze({
  visibility: null,
  static: false,
  override: false,
  abstract: false,
  final: false,
});

export function atDefinition(parser: Parser): boolean {
  return atDefinitionKeyword(parser) || atModifier(parser);
}

export function atDefinitionKeyword(parser: Parser): boolean {
  switch (parser.word) {
    case "var":
    case "const":
    case "function":
    case "class":
      return true;
    case "let": {
      const next = parser.peek();
      return next.token === "name" || next.token === "[" || next.token === "{" || next.token === "const";
    }
    case "type":
    case "enum":
    case "interface":
    case "namespace": {
      const next = parser.peek();
      return next.token === "name" && !next.newlineBefore && next.word !== "is" && next.word !== "as";
    }
    default:
      return false;
  }
}

const wordsAfterModifier = new Set([
  ...modifierWords,
  "var",
  "let",
  "const",
  "function",
  "class",
  "type",
  "enum",
  "interface",
]);
/** A cheap test for a second word on the line, since most statements start with a name. */
const secondWord = /\s+[a-z]|\s*\/\*/y;

/** No modifier is reserved (`final = …`). Any name before a definition is taken for one, to be reported if it is not. */
function atModifier(parser: Parser): boolean {
  if (!parser.at("name")) return false;
  if (parser.word === "export") return atExport(parser);
  secondWord.lastIndex = parser.end;
  if (!secondWord.test(parser.text)) return false;
  const next = parser.peek();
  if (next.word === "namespace") return visibilities.has(parser.word);
  return wordsAfterModifier.has(next.word) && (!next.newlineBefore || visibilities.has(parser.word));
}

function atExport(parser: Parser): boolean {
  const next = parser.peek();
  return !next.newlineBefore && (next.word !== "" || next.token === "{" || next.token === "*");
}

/** In a class, a known modifier is one before any word, so that a member written as in TypeScript gets its hint. */
function atMemberModifier(parser: Parser): boolean {
  if (!modifierWords.has(parser.word) && parser.word !== "readonly") return false;
  const next = parser.peek();
  return next.word !== "" || next.token === "#";
}

export function parseHead(parser: Parser, place: Place): Head {
  const { start } = parser;
  const metadata: Metadata[] = [];
  while (parser.at("[")) metadata.push(parseMetadata(parser));
  // A comment before `[Event]` documents the event.
  const doc = parser.doc ?? metadata.find((entry) => entry.doc && entry.name.name !== "Event")?.doc ?? null;
  const words: Identifier[] = [];
  let modifiers = noModifiers;
  const isMember = place === "class" || place === "interface";
  while (!atDefinitionKeyword(parser) && (atModifier(parser) || (isMember && atMemberModifier(parser)))) {
    modifiers = withModifier(parser, modifiers, words);
  }
  return { start, doc, metadata, modifiers, words };
}

/** Takes one modifier. */
function withModifier(parser: Parser, modifiers: Modifiers, words: Identifier[]): Modifiers {
  const word = parser.anyWord();
  const { name } = word;
  if (name === "export") {
    parser.report("export-keyword", word);
    parser.eat("default");
    if (!atDefinition(parser)) parser.recovering = true;
    return { ...modifiers, visibility: "public" };
  }
  if (!modifierWords.has(name)) {
    reportUnknownModifier(parser, word);
    return modifiers;
  }
  const isVisibility = visibilities.has(name);
  const earlier = words.find((other) => other.name === name || (isVisibility && visibilities.has(other.name)));
  if (earlier) parser.report("conflicting-modifiers", word, { modifier: name, earlier: earlier.name });
  else words.push(word);
  if (isVisibility) return { ...modifiers, visibility: name as Visibility };
  return name === "async" || name === "meta" ? modifiers : { ...modifiers, [name]: true };
}

function reportUnknownModifier(parser: Parser, word: Identifier): void {
  const { name } = word;
  const feature = unsupportedModifiers.get(name);
  const meant = name === "readonly" ? "const" : closest(name, modifierWords);
  if (meant && !feature) parser.report("unknown-modifier", word, { modifier: name, meant });
  else parser.report("unsupported-syntax", word, { feature: feature ?? `User namespaces (such as \`${name}\` here)` });
}

/** A meta-method is a method under a name of its own, so a class may have a plain `has` too. `invoke` is static. */
export function asMetaMethod(parser: Parser, method: FunctionDefinition, place: Place): void {
  const { name, role, modifiers, parameters } = method;
  if (role !== "function" || (name.name !== "has" && name.name !== "invoke"))
    return parser.report("unsupported-syntax", name, { feature: "Meta-methods other than `has` and `invoke`" });
  const isHidden = modifiers.visibility === "private" || modifiers.visibility === "protected";
  const isValid =
    name.name === "has"
      ? !modifiers.static && parameters.length === 1 && !method.async && !method.generator
      : place === "class" && !modifiers.abstract && !modifiers.override;
  if (!isValid || isHidden) parser.report("invalid-meta-method", name);
  if (name.name === "invoke") method.modifiers = { ...modifiers, static: true };
  method.name = { ...name, name: `meta$${name.name}` };
}

export function checkModifiers(parser: Parser, words: Identifier[], definition: Definition, place: Place): void {
  for (const word of words) {
    const target = modifierTarget(word.name, definition, place);
    if (target) parser.report("misplaced-modifier", word, { modifier: word.name, target });
  }
}

/** What a modifier is for, if this definition is not that. */
function modifierTarget(modifier: string, definition: Definition, place: Place): string | null {
  const isFunction = definition.kind === "FunctionDefinition";
  const isConstructor = isFunction && definition.role === "constructor";
  const isMember = place === "class" && !isConstructor;
  const isPlainClass = definition.kind === "ClassDefinition" && !definition.enum && !definition.cases;
  switch (modifier) {
    case "public":
    case "internal":
      return place === "block" ? "definitions at the top level of a file, a package or a class" : null;
    case "private":
    case "protected":
      return place === "class" ? null : "the members of a class";
    case "static":
      return isMember || isPlainClass ? null : "classes, and their fields and methods";
    case "override":
      return isMember && isFunction ? null : "methods";
    case "meta":
      return (isMember || place === "interface") && isFunction ? null : "methods";
    case "async":
      return isFunction && !isConstructor ? null : "functions and methods";
    default:
      return isPlainClass || (isMember && isFunction) ? null : "classes and methods";
  }
}
