import type { Node, Program } from "../syntax/ast.js";
import { sheetOf, sheetWords } from "./sheets.js";

/** Offsets, and comments, which are compared apart from the tree. */
const layoutKeys = new Set(["start", "end", "operatorStart", "openingEnd", "nameEnd", "closingName", "doc"]);

/** One fact about a tree, and the offset of the node that it is about. */
type Fact = [value: unknown, offset: number];

/** The offset in `text` of the first node that the other tree does not have, or undefined if they mean the same. */
export function firstDifference(program: Program, text: string, other: Program, otherText: string): number | undefined {
  const others = factsOf(other, otherText);
  for (const [value, offset] of factsOf(program, text)) {
    if (!Object.is(value, others.next().value?.[0])) return offset;
  }
  return others.next().done ? undefined : text.length;
}

/** Without recursion, since chains have no length limit. */
function* factsOf(program: Program, text: string): Generator<Fact, undefined> {
  const pending: Fact[] = [[program, 0]];
  for (let fact = pending.pop(); fact; fact = pending.pop()) {
    const [value, outerOffset] = fact;
    if (typeof value !== "object" || value === null) {
      yield fact;
      continue;
    }
    const offset = "start" in value ? (value.start as number) : outerOffset;
    const entries = Object.entries(meaningOf(value as Node, text)).filter(([key]) => !layoutKeys.has(key));
    yield [entries.length, offset];
    for (const [key, child] of entries.reverse()) pending.push([withoutLayout(child, key), offset], [key, offset]);
  }
}

function meaningOf(node: Node, text: string): object {
  switch (node.kind) {
    case "StringLiteral":
      return { string: node.value };
    case "LiteralType":
      return { type: node.raw.replace(/\\?["']/g, '"') };
    case "XmlElement": {
      const sheet = sheetOf(node, text);
      return sheet ? { ...node, children: sheetWords(sheet.value) } : node;
    }
    default:
      return node;
  }
}

/** The tree's shape tells how operands group, so parentheses count only where they end an optional chain. */
function withoutLayout(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return value.filter((item) => item?.kind !== "Empty");
  let node = value as Node | null | undefined;
  while (node?.kind === "Parenthesized" && key !== "object" && key !== "callee") node = node.expression;
  return node;
}
