// XML literals become TSX, so that one set of types, and one set of messages, serves both.
import { runtimeModule } from "../../resolve/builtins.js";
import type * as ast from "../../syntax/ast.js";
import { writeAttributes, writeFields } from "./attributes.js";
import { writeBetween, writeExpression } from "./expressions.js";
import { prelude } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { writeWord } from "./names.js";

type Content = Exclude<ast.XmlChild, ast.XmlProp>;

export function writeMarkup(lowering: Lowering, node: ast.XmlElement | ast.XmlFragment): void {
  if (node.kind === "XmlFragment") return writeFragment(lowering, node.children);
  const tag = lowering.resolver.result.tags.get(node);
  if (tag?.kind === "value" && tag.constructed) return writeConstructed(lowering, node);

  const sheets = node.children.filter((child): child is ast.XmlElement => isStyle(lowering, child));
  const start = lowering.text.length;
  lowering.write("<");
  writeTagName(lowering, node.tag);
  if (node.tag.kind === "XmlComputedTag") writeBetween(lowering, " tag={(", node.tag.expression, ")}");
  writeAttributes(lowering, node);
  if (sheets.length > 0) {
    lowering.write(" ");
    lowering.blaming(sheets[0].tag, () => lowering.write("stylesheet"));
    lowering.write(`={${prelude}.sheets(`);
    lowering.list(sheets, (sheet) => writeExpression(lowering, sheet));
    lowering.write(")}");
  }
  lowering.write(">");
  lowering.blameFrom(start, node.tag);
  // The content of a sheet is CSS, which the compiler checks.
  if (!isStyle(lowering, node))
    writeChildren(
      lowering,
      node.children.filter((child) => !isStyle(lowering, child)),
    );
  lowering.silently(() => writeClosingTag(lowering, node));
}

function writeClosingTag(lowering: Lowering, { closingName, tag: opening }: ast.XmlElement): void {
  lowering.write("</");
  const isClosedAlike = closingName && closingName.end - closingName.start === opening.end - opening.start;
  if (isClosedAlike) lowering.repeated(closingName.start - opening.start, () => writeTagName(lowering, opening));
  else lowering.copy(() => writeTagName(lowering, opening));
  lowering.write(">");
}

export function isStyle(lowering: Lowering, node: ast.XmlChild): boolean {
  const tag = node.kind === "XmlElement" ? lowering.resolver.result.tags.get(node) : undefined;
  return tag?.kind === "intrinsic" && tag.name === "Style";
}

function writeTagName(lowering: Lowering, tag: ast.XmlTag): void {
  lowering.blaming(tag, () => {
    if (tag.kind === "XmlDomTag" && tag.name) return lowering.token(tag, tag.name);
    if (tag.kind !== "XmlNamedTag") return lowering.write(`${prelude}.ComputedTag`);
    const { name } = tag;
    if (isNamespacePath(lowering, name)) return writeExpression(lowering, name);
    if (name.kind !== "Qualified" || lowering.resolver.imports.aliases.has(name.qualifier.name)) {
      return lowering.write(`${prelude}.ComputedTag`);
    }
    lowering.write(`${lowering.moduleName(runtimeModule)}.w.`);
    writeWord(lowering, name.name);
  });
}

/** Whether a name is lowered to identifiers and dots, which is all that TSX takes for a tag. */
function isNamespacePath(lowering: Lowering, name: ast.Expression): boolean {
  const binding = lowering.binding(name);
  if (binding) return binding.kind !== "open";
  return name.kind === "Member" && isNamespacePath(lowering, name.object);
}

function writeFragment(lowering: Lowering, children: ast.XmlChild[]): void {
  lowering.write("<>");
  writeChildren(lowering, children);
  lowering.write("</>");
}

function writeChildren(lowering: Lowering, children: ast.XmlChild[]): void {
  for (const child of contentOf(children)) {
    lowering.blaming(child.kind === "XmlInterpolation" ? child.expression : child, () => {
      lowering.write("{");
      writeContent(lowering, child);
      lowering.write("}");
    });
  }
}

/** A run of text and CDATA is one child. */
function contentOf(children: ast.XmlChild[]): Content[] {
  const isText = (child?: ast.XmlChild): boolean => child?.kind === "XmlText" || child?.kind === "XmlCData";
  return children.filter(
    (child, index): child is Content => child.kind !== "XmlProp" && !(isText(child) && isText(children[index - 1])),
  );
}

function writeContent(lowering: Lowering, node: Content): void {
  if (node.kind === "XmlText" || node.kind === "XmlCData") lowering.write(JSON.stringify(node.value));
  else writeExpression(lowering, node.kind === "XmlInterpolation" ? node.expression : node);
}

/** The value of a prop that is written as a child tag. */
export function writePropContent(lowering: Lowering, { children }: ast.XmlProp): void {
  const content = contentOf(children);
  if (content.length === 1) return writeContent(lowering, content[0]);
  lowering.write("[");
  lowering.list(content, (child) => writeContent(lowering, child));
  lowering.write("]");
}

/** The tag of a class that is not a component makes an instance, with the attributes as its fields. */
function writeConstructed(lowering: Lowering, node: ast.XmlElement): void {
  lowering.write(`${prelude}.constructed(new `);
  writeTagName(lowering, node.tag);
  lowering.write("(), ");
  writeFields(lowering, node);
  lowering.write(")");
}
