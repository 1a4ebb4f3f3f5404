// The runtime builds a template as written. But a browser that parses the same markup as server HTML restructures
// whatever is not valid, so each template takes a round trip through an HTML parser here.
import { parseFragment, serialize } from "parse5";
import type { Reporter, Span } from "../../diagnostics/index.js";
import { voidElements } from "../../syntax/markup.js";

/** What the HTML parser's choices depend on. A null name stands for text. */
export interface Shape {
  name: string | null;
  span: Span;
  children: Shape[];
}

/** These exist only in a whole document; each of their children is checked by itself. */
const documentElements = new Set(["html", "head", "body"]);

/** The parser puts these around a table's own rows and columns, where it is valid to leave them out. */
const impliedParents = new Map([
  ["tr", "tbody"],
  ["col", "colgroup"],
]);

export function checkNesting(reporter: Reporter, root: Shape): void {
  if (root.children.length === 0) return;
  if (documentElements.has(root.name!)) return root.children.forEach((child) => checkNesting(reporter, child));
  root = withCustomizedSelects(root);
  if (survives(root)) return;
  const path = firstBadPath([root], new Set());
  if (!path) return;
  const { name, span } = path.at(-1)!;
  const ancestor = path.findLast((_, index) => !survives(chainOf(path.slice(index)))) ?? root;
  reporter.report("invalid-nesting", span, { child: name ? `\`<${name}>\`` : "text", parent: ancestor.name! });
}

/** A select with a button is a customized one, which may hold other elements. The parser here predates that. */
function withCustomizedSelects(shape: Shape): Shape {
  const isCustomized = shape.name === "select" && shape.children.some(({ name }) => name === "button");
  return { ...shape, children: isCustomized ? [] : shape.children.map(withCustomizedSelects) };
}

function survives(shape: Shape): boolean {
  const html = htmlOf(shape, null).toLowerCase();
  const options = { scriptingEnabled: false };
  return serialize(parseFragment(html, options), options).toLowerCase() === html;
}

function htmlOf({ name, children }: Shape, parent: string | null): string {
  if (name === null) return "x";
  // Outside `<svg>` the parser reads `<image>` as `<img>`, but the template may well end up inside one.
  const tag = name === "image" ? "g" : name;
  // What an annotation may hold depends on its encoding, so it gets the one that allows the most.
  let html = name === "annotation-xml" ? `<${tag} encoding="text/html">` : `<${tag}>`;
  for (const child of children) html += htmlOf(child, name);
  if (children.length > 0 || !voidElements.has(name)) html += `</${tag}>`;
  const implied = parent === "table" && impliedParents.get(name);
  return implied ? `<${implied}>${html}</${implied}>` : html;
}

/** The way down to the first node that cannot stand under its ancestors. `tried` holds the ways found to be good. */
function firstBadPath(path: Shape[], tried: Set<string>): Shape[] | null {
  for (const child of path.at(-1)!.children) {
    const longer = [...path, child];
    const key = longer.map(({ name }) => name).join(" ");
    if (!tried.has(key) && !survives(chainOf(longer))) return longer;
    tried.add(key);
    const found = firstBadPath(longer, tried);
    if (found) return found;
  }
  return null;
}

/** The shapes of a path, each as the only child of the one before. */
function chainOf(path: Shape[]): Shape {
  return path.reduceRight<Shape[]>((children, shape) => [{ ...shape, children }], [])[0];
}
