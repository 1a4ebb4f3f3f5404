import type { Analysis } from "../analyze.js";
import { qualifierPackage } from "../resolve/lookup.js";
import type * as ast from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";

/** What kind of name is being typed, and the part of it that is there. */
export type Place = { typed: string } & (
  | { kind: "code" | "attribute" | "metadata" }
  | { kind: "tag"; prefix: string | undefined }
  | { kind: "closingTag"; open: string | undefined }
  | { kind: "package"; name: string }
);

const word = String.raw`[\p{ID_Continue}$]`;
const tagName = new RegExp(String.raw`<(/?)(?:(${word}+):)?((?:${word}|-)*)$`, "u");
const attributeName = new RegExp(String.raw`\s((?:${word}|[:-])*)$`, "u");
const dottedName = new RegExp(String.raw`(?<!${word}|\.)((?:${word}+\.)*)(${word}*)$`, "u");
const qualifiedName = new RegExp(`(${word}+)::(${word}*)$`, "u");

/** The tree of a half-typed file may lack the name, so the line says what is typed and the tree says where. */
export function placeAt({ text, program, resolver }: Analysis, offset: number): Place {
  const line = text.slice(Math.max(offset - 200, text.lastIndexOf("\n", offset - 1), 0), offset);
  const { innermost, element } = nodesAround(program, offset);
  const isInMarkup =
    innermost.kind.startsWith("Xml") && innermost.kind !== "XmlInterpolation" && innermost.kind !== "XmlCData";

  const [tag, slash, prefix, typedTag] = tagName.exec(line) ?? [];
  const tagStart = offset - (tag?.length ?? 0);
  if (slash && element) {
    return { kind: "closingTag", typed: tag!.slice(2), open: text.slice(element.tag.start, element.tag.end) };
  }
  if (
    tag &&
    (isInMarkup || /(?:^|[=(,?:[>&|{]|\breturn)\s*$/.test(text.slice(Math.max(0, tagStart - 200), tagStart)))
  ) {
    return { kind: "tag", prefix, typed: typedTag };
  }
  const attribute = attributeName.exec(line);
  const isInOpening =
    element &&
    offset > element.tag.end &&
    offset <= element.openingEnd - (text[element.openingEnd - 1] === ">" ? 1 : 0);
  if (attribute && isInOpening && (innermost === element || innermost.kind === "XmlAttribute")) {
    return { kind: "attribute", typed: attribute[1] };
  }

  const [, qualifier, member] = qualifiedName.exec(line) ?? [];
  const aliased = qualifier && qualifierPackage(resolver, qualifier);
  if (aliased) return { kind: "package", name: aliased, typed: member };

  const [whole, path, typed] = dottedName.exec(line) ?? ["", "", ""];
  const before = line.slice(0, line.length - whole.length);
  const name = path.slice(0, -1);
  if (/\bimport\s+(?:\S+\s*=\s*)?$/.test(before)) return { kind: "package", name, typed };
  if (/^\s*\[$/.test(before) && /^(?:\p{Lu}|$)/u.test(whole) && !path) return { kind: "metadata", typed };
  const isVariable =
    resolver.locals.some((local) => local.name === name) ||
    [...resolver.result.classes.values()].some((info) => info.instanceMembers.has(name));
  return name && !isVariable && resolver.workspace.hasPackage(name)
    ? { kind: "package", name, typed }
    : { kind: "code", typed };
}

function nodesAround(
  program: ast.Program,
  offset: number,
): { innermost: ast.Node; element: ast.XmlElement | undefined } {
  let innermost: ast.Node = program;
  let element: ast.XmlElement | undefined;
  walk(program, (node) => {
    if (
      node !== program &&
      (offset < node.start || offset > node.end || (offset === node.start && node.kind !== "XmlText"))
    )
      return false;
    innermost = node;
    if (node.kind === "XmlElement") element = node;
    // The parts of a tag's name are expressions, but it is the tag that is being typed.
    return node.kind !== "XmlNamedTag";
  });
  return { innermost, element };
}
