import { posix } from "node:path";
import { findSheet } from "../../styles/addresses.js";
import { decodeSheet } from "../../styles/file.js";
import { SHEET_QUERY, sheetCode, type ModuleWriter, type SheetSource } from "../../styles/sheet-code.js";
import type { XmlChild, XmlElement } from "../../syntax/ast.js";
import type { Emitter } from "../context.js";
import { constantOf, objectCode } from "./intrinsics-values.js";
import { inOrder, type Attribute, type Piece, type Tag } from "./model.js";
import { call } from "./pieces.js";

export function isStyleTag(emitter: Emitter, child: XmlChild): child is XmlElement {
  if (child.kind !== "XmlElement" || child.tag.kind !== "XmlNamedTag") return false;
  const meaning = emitter.tag(child);
  return meaning.kind === "intrinsic" && meaning.name === "Style";
}

/** The code of what one `<w:Style>` adds to the `stylesheet` of its parent. */
export function linkCode(emitter: Emitter, tag: Tag): Piece {
  const { reporter } = emitter;
  const has = (wanted: string): boolean => tag.attributes.some(({ name }) => name === wanted);
  const source = tag.attributes.find(({ name }) => name === "source");
  const content = tag.children.filter((child) => child.kind !== "XmlText" || child.value.trim() !== "");
  const count = [content.length > 0, source, has("sheet")].filter(Boolean).length;
  if (count > 1 || (count === 0 && !has("extend")))
    reporter.report("style-sources", tag.span, { count: count > 1 ? "more than one" : "no" });

  const code = source ? sourceCode(emitter, source) : contentCode(emitter, content);
  const attributes = tag.attributes.filter((attribute) => attribute !== source && attribute.name !== "key");
  if (code && attributes.length === 0 && tag.spreads.length === 0) return code;
  if (code && tag.spreads.length === 0 && attributes.every(isPlainParameter))
    return ["{ sheet: ", code, ", parameters: ", objectCode(attributes), " }"];
  if (code) attributes.unshift({ name: "sheet", span: tag.span, value: { kind: "generated", code } });
  // From the first spread on, parameters are layers of which later ones win.
  const isLayer = ({ name, span }: Attribute): boolean =>
    span.start > (tag.spreads[0]?.start ?? Infinity) && !/^(sheet|extend|if|map|b:map)$/.test(name);
  const layers = inOrder({ ...tag, attributes: attributes.filter(isLayer) }).map((entry) =>
    "name" in entry ? objectCode([{ ...entry, name: entry.name.replace(/^b:/, "") }]) : entry.expression,
  );
  return call(emitter.helper("linkSheet"), objectCode(attributes.filter((each) => !isLayer(each))), ...layers);
}

/** Whether `linkSheet` would only copy the attribute into the link's parameters. */
function isPlainParameter({ name }: Attribute): boolean {
  return !/^(sheet|extend|if|map|b:.*)$/.test(name);
}

function contentCode(emitter: Emitter, content: XmlChild[]): string | undefined {
  const stray = content.find((child, index) => child.kind !== "XmlCData" || index > 0);
  if (stray) emitter.reporter.report("style-content", stray);
  if (stray || content.length === 0) return undefined;
  const [{ start, end }] = content;
  return hoistSheet(emitter, {
    text: emitter.text.slice(start, end),
    reporter: emitter.reporter,
    offset: start,
  });
}

function sourceCode(emitter: Emitter, { value, span }: Attribute): string | undefined {
  const written = constantOf(value);
  if (typeof written !== "string") return void emitter.reporter.report("style-source-not-literal", span);
  const path = written.replaceAll("\\", "/");
  const file = hasFile(emitter, path) && emitter.files.read(path);
  if (file) return embedStyleSheet(emitter, file.path, file.content);
  const imported = importStyleSheet(emitter, path);
  if (!imported) emitter.reporter.report("css-file-missing", value.kind === "literal" ? value.span : span, { path });
  return imported;
}

/** The name of a sheet that the bundler reads: one in a package, and any if the compiler has no host. */
export function importStyleSheet(emitter: Emitter, path: string): string | undefined {
  const specifier = findSheet(path, ".", moduleWriter(emitter));
  return specifier && emitter.importName(specifier + SHEET_QUERY, "default", "sheet");
}

/** Compiles the file at `path` into the module, and gives the name of its StyleSheet. */
export function embedStyleSheet(emitter: Emitter, path: string, content: string | Uint8Array): string {
  const { text, reporter } = decodeSheet(content, path);
  const file = posix.relative(posix.dirname(emitter.files.filename), path);
  const name = hoistSheet(emitter, { text: reporter.hasErrors ? "" : text, reporter, offset: 0, file });
  emitter.reporter.include(reporter);
  return name;
}

function hoistSheet(emitter: Emitter, source: SheetSource): string {
  return emitter.hoist("styleSheet", sheetCode(source, moduleWriter(emitter)));
}

function moduleWriter(emitter: Emitter): ModuleWriter {
  return {
    helper: (name) => emitter.helper(name),
    importDefault: (specifier) => emitter.importName(specifier, "default", "file"),
    exists: (path) => !emitter.files.host || hasFile(emitter, path),
  };
}

/** The result depends on the file's folder, not on the file: Vitest takes each such file for an import, which must exist. */
export function hasFile({ files }: Emitter, relativePath: string): boolean {
  const path = files.resolve(relativePath);
  files.list(posix.dirname(path));
  return files.host?.readFile(path) !== undefined;
}
