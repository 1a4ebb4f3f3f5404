import type { Reporter } from "../../diagnostics/index.js";
import type { Expression, Span, XmlChild, XmlSpread } from "../../syntax/ast.js";
import type { Writer } from "../writer.js";
import { quoted } from "./pieces.js";

/** JavaScript to be written later, in order: text as it is, an expression to lower, or a list of these. */
export type Piece = string | Expression | (() => void) | Piece[];

/** What the lowering needs of the module that it writes to, which may be `.sx` or TSX. */
export interface MarkupWriter extends Pick<Writer, "write" | "newline" | "indent" | "dedent"> {
  readonly reporter: Reporter;
  helper(name: string): string;
  hoist(hint: string, code: string): string;
  /** Only `.sx` has pieces that are expressions. */
  expression?(node: Expression): void;
}

export type Value =
  /** `name="text"`, or `true` for a name alone. */
  | { kind: "literal"; literal: string | true; span: Span }
  /** `name={expression}` or `name&={statements}`. */
  | { kind: "expression"; expression: Expression }
  /** Made by the compiler. `setter` names an export of whack-ds/internal to use in place of the usual one. */
  | { kind: "generated"; code: Piece; setter?: string; isInline?: boolean };

export interface Attribute {
  name: string;
  /** Where the name stands. */
  span: Span;
  value: Value;
}

/** A tag on its way to being code. The built-in tags and the style attributes are rewrites of this. */
export interface Tag {
  /** A DOM tag's name, or the code of a component or a computed tag. */
  type: { kind: "dom"; name: string } | { kind: "component" | "computed"; code: Piece };
  /** Where the tag's name stands. */
  span: Span;
  attributes: Attribute[];
  spreads: XmlSpread[];
  children: XmlChild[];
}

/** The JavaScript of an attribute's value. */
export function valueCode(value: Value): Piece {
  if (value.kind === "literal") return value.literal === true ? "true" : quoted(value.literal);
  return value.kind === "expression" ? value.expression : value.code;
}

/** The attributes and spreads of a tag, in the order in which they apply. `end` is where its opening tag ends. */
export function inOrder({ attributes, spreads }: Tag, end = Infinity): (Attribute | XmlSpread)[] {
  const waiting = [...spreads];
  const ordered: (Attribute | XmlSpread)[] = [];
  for (const attribute of attributes) {
    const { start } = attribute.span;
    // A prop tag gives way to a spread that ends the opening tag.
    while (start < end && waiting.length > 0 && waiting[0].start < start) ordered.push(waiting.shift()!);
    ordered.push(attribute);
  }
  return [...ordered, ...waiting];
}
