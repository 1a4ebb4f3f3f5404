import { parseEnumCase } from "./algebraic.js";
import type { ClassDefinition, ClassMember, EnumDefinition, EnumVariant, Expression, Identifier } from "./ast.js";
import { parseBraced } from "./blocks.js";
import { parseMember } from "./classes.js";
import { parseInitializer } from "./expressions.js";
import { atDefinition, type Head } from "./modifiers.js";
import type { Parser } from "./parser.js";
import { parseTypeParameters } from "./types.js";
import { precedesWord } from "./metadata.js";

/** An enum with numbers, methods or `[Flags]` is a final class with variants. Any other is one of strings. */
export function parseEnum(parser: Parser, head: Head): EnumDefinition | ClassDefinition {
  const { start, doc, metadata, modifiers } = head;
  parser.next();
  const name = parser.identifier();
  if (parser.at(":")) parser.unsupported("Enums with a numeric type");
  const typeParameters = parseTypeParameters(parser);
  const body = new EnumBody(
    parser,
    name,
    metadata.some((entry) => entry.name.name === "Flags"),
  );
  const members = parseBraced(parser, () => body.parseItem());
  const { variants, flags, cases } = body;
  const common = { start, end: parser.previousEnd, doc, metadata, modifiers, name };
  if (cases.length > 0) {
    if (variants.length > 0) parser.report("mixed-variants", variants[0]);
    const parts = { typeParameters, extends: null, implements: [], members, cases };
    return { kind: "ClassDefinition", ...common, modifiers: { ...modifiers, abstract: true }, ...parts };
  }
  if (typeParameters.length > 0) parser.report("mixed-variants", typeParameters[0]);
  const hasObjects = flags || body.hasNumbers || members.length > 0;
  checkRepeats(parser, variants, hasObjects);
  if (!hasObjects) return { kind: "EnumDefinition", ...common, variants };
  return {
    kind: "ClassDefinition",
    ...common,
    modifiers: { ...modifiers, final: true },
    typeParameters: [],
    extends: null,
    implements: [],
    members,
    enum: { flags, variants },
  };
}

class EnumBody {
  readonly variants: EnumVariant[] = [];
  readonly cases: ClassDefinition[] = [];
  hasNumbers = false;

  constructor(
    private readonly parser: Parser,
    private readonly name: Identifier,
    readonly flags: boolean,
  ) {}

  /** Gives a member, or adds to the variants. */
  parseItem(): ClassMember | null {
    const { parser } = this;
    const { doc } = parser;
    if (parser.eat(";")) return null;
    if (!parser.eat("const")) return this.parseMember();
    do this.parseVariant(parser.doc ?? doc);
    while (parser.eat(","));
    parser.endStatement();
    return null;
  }

  private parseMember(): ClassMember | null {
    const { parser } = this;
    if (parser.word === "type" || (parser.at("[") && precedesWord(parser, "type"))) {
      this.cases.push(parseEnumCase(parser, this.name));
      return null;
    }
    if (!atDefinition(parser) && !parser.at("[")) {
      const keyword = parser.peek().token === "(" ? "`type`" : "`const`";
      parser.fail("member-keyword", parser.span(), { member: "variant", keyword });
      return null;
    }
    const member = parseMember(parser, "class", this.name.name);
    const isField = member?.kind === "VariableDefinition" && !member.modifiers.static;
    if (isField) parser.report("enum-member", member.bindings[0].target);
    if (member?.kind === "FunctionDefinition" && member.role === "constructor")
      parser.report("enum-member", member.name);
    return member;
  }

  /** `A`, `A = "a"`, `A = 1` or `A = ["a", 1]` */
  private parseVariant(doc: string | null): void {
    const { parser, flags } = this;
    const name = parser.identifier();
    if (parser.at("(")) parser.fail("member-keyword", name, { member: "variant with parameters", keyword: "`type`" });
    const given = parseInitializer(parser);
    const parts = given?.kind === "ArrayLiteral" ? given.elements : given ? [given] : [];
    const texts = parts.flatMap((part) => (part?.kind === "StringLiteral" ? [part.value] : []));
    const numbers = parts.flatMap((part) => (part && part.kind !== "Spread" ? (numberOf(part) ?? []) : []));
    const isWellFormed =
      texts.length < 2 && numbers.length < 2 && texts.length + numbers.length === (parts.length || -1);
    if (given && !isWellFormed) parser.report("variant-value", given);

    const last = this.variants.at(-1)?.number;
    const number = numbers[0] ?? (flags ? (last ?? 0.5) * 2 : (last ?? -1) + 1);
    const value = texts[0] ?? name.name.toLowerCase();
    const isBit = Number.isSafeInteger(number) && /^10*$/.test(number.toString(2));
    if (flags && (!isBit || !/^[^,]+$/.test(value))) parser.report("flag-value", given ?? name);
    this.hasNumbers ||= numbers.length > 0;
    this.variants.push({ kind: "EnumVariant", start: name.start, end: parser.previousEnd, doc, name, value, number });
  }
}

function numberOf(node: Expression): number | undefined {
  const isNegative = node.kind === "Unary" && node.operator === "-";
  const literal = isNegative ? node.argument : node;
  if (literal.kind !== "NumberLiteral" || !Number.isFinite(literal.value)) return undefined;
  return isNegative ? 0 - literal.value : literal.value;
}

function checkRepeats(parser: Parser, variants: readonly EnumVariant[], hasObjects: boolean): void {
  const owners = new Map<string | number, string>();
  for (const { name, value, number } of variants) {
    const repeated = [value, number].find((key) => owners.has(key) && owners.get(key) !== name.name);
    if (repeated !== undefined) {
      const details = { value: JSON.stringify(repeated), earlier: owners.get(repeated)! };
      parser.report(hasObjects ? "repeated-variant" : "repeated-string", name, details);
    }
    owners.set(value, name.name).set(number, name.name);
  }
}
