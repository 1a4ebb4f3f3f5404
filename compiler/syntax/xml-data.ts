// What XML as data has of its own syntax, rewritten as the calls and indexes that every phase knows.
import type { Reporter } from "../diagnostics/index.js";
import type * as ast from "./ast.js";
import { xmlNameAt } from "./markup-tags.js";
import { walk, withoutParentheses } from "./walk.js";

/** What the compiler makes has no text of its own, so editors find nothing there. */
const at = (offset: number): ast.Span => ({ start: offset, end: offset });

function text(value: string, offset: number): ast.Expression {
  return { kind: "StringLiteral", ...at(offset), value, raw: JSON.stringify(value) };
}

function list({ start, end }: ast.Span, elements: ast.Expression[]): ast.Expression {
  return { kind: "ArrayLiteral", start, end, elements };
}

function replace(node: ast.Node, replacement: ast.Node): void {
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, replacement);
}

/** As the target of a write or of `delete`, `x.*` is `x["*"]`, `x.@[name]` is `x["@" + name]`, and `x..a` is `x..a["."]`. */
export function rewriteXmlTarget(node: ast.Expression): void {
  const { start, end } = node;
  const callee = node.kind === "Call" && node.xmlOperator ? (node.callee as ast.Member) : undefined;
  if (node.kind === "Filter" || callee?.name.name === "descendants")
    return replace(node, { kind: "Index", start, end, object: { ...node }, index: text(".", end), optional: false });
  if (!callee || node.kind !== "Call") return;
  const { object, name, optional } = callee;
  const left = text(name.name === "children" ? "*" : name.name === "attributes" ? "@*" : "@", object.end);
  const expression = node.arguments[0] as ast.Expression | undefined;
  const right: ast.Expression | undefined = expression && { kind: "Parenthesized", ...at(end), expression };
  const span = { start: object.end, end };
  const index: ast.Expression = right
    ? { kind: "Binary", ...span, operator: "+", operatorStart: end, left, right }
    : left;
  replace(node, { kind: "Index", start, end, object, index, optional });
}

/** `type.$literal(name, attributes, children)`. A name with `#` is the built-in one, whatever the file calls XML. */
function literalCall(node: ast.XmlElement | ast.XmlFragment | ast.XmlProp, type: string, reporter: Reporter): ast.Call {
  const { start, end } = node;
  const nothing: ast.Expression = { kind: "KeywordExpression", ...at(start), word: "null" };
  const valueOf = (part: ast.XmlChild | ast.XmlSpread): ast.Expression => {
    if (part.kind === "XmlText" || part.kind === "XmlCData") return text(part.value, part.start);
    if (part.kind === "XmlInterpolation" || part.kind === "XmlSpread") return part.expression;
    return literalCall(part, part.kind === "XmlFragment" ? "XMLList" : "XML", reporter);
  };
  const seen = new Set<string>();
  const pairOf = (part: ast.XmlAttribute | ast.XmlSpread): ast.Expression => {
    if (part.kind === "XmlSpread") return list(part, [nothing, valueOf(part)]);
    const { name, value } = part;
    if (seen.has(name)) reporter.report("duplicate-attribute", { start: part.start, end: part.nameEnd }, { name });
    seen.add(name);
    if (value?.kind === "XmlHandler") reporter.report("handler-in-data", part);
    const given = value && value.kind !== "XmlHandler" ? valueOf(value) : text("true", part.end);
    return list(part, [text(name, part.start), given]);
  };
  const childOf = (part: ast.XmlChild): ast.Expression => {
    const value = valueOf(part);
    // `{ready && <a/>}` adds nothing when it is false, although `{ready}` adds the word.
    if (value.kind !== "Binary" || value.operator !== "&&" || !withoutParentheses(value.right).kind.startsWith("Xml"))
      return value;
    const branches = [{ test: value.left, value: value.right }];
    return { kind: "Conditional", start: value.start, end: value.end, branches, otherwise: nothing };
  };
  const isComputed = node.kind === "XmlElement" && node.tag.kind === "XmlComputedTag";
  const named = node.kind === "XmlFragment" ? nothing : text(xmlNameAt(reporter.text, start + 1), start);
  const attributes = node.kind === "XmlElement" ? [...node.attributes, ...node.spreads] : [];
  const [object, name] = [`#${type}`, "$literal"].map((name): ast.Identifier => ({
    kind: "Identifier",
    ...at(start),
    name,
  }));
  return {
    kind: "Call",
    start,
    end,
    callee: { kind: "Member", ...at(start), object, qualifier: null, name, optional: false },
    arguments: [
      isComputed ? (node.tag as ast.XmlComputedTag).expression : named,
      list(node, attributes.sort((left, right) => left.start - right.start).map(pairOf)),
      list(node, node.children.map(childOf)),
    ],
    optional: false,
  };
}

/** `literals` has the offset of each literal that is data, with the class that it is to be. */
export function rewriteDataLiterals(program: ast.Program, literals: Map<number, string>, reporter: Reporter): void {
  walk(program, (node) => {
    if ((node.kind === "XmlElement" || node.kind === "XmlFragment") && literals.has(node.start))
      replace(node, literalCall(node, literals.get(node.start)!, reporter));
  });
}
