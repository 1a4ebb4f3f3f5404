import { CompletionItemKind, type CompletionItem, type CompletionList, type Position } from "@volar/language-server";
import type ts from "typescript";
import { isGeneratedName } from "../check/lower/generated-names.js";
import type { SxCode } from "../check/sx-code.js";
import { Lines } from "../diagnostics/index.js";
import { visibleNames } from "../resolve/imports.js";
import { domTags, intrinsicTags, metadataNames, packageContents } from "./names.js";
import { placeAt, type Place } from "./place.js";

export interface CompletionRequest {
  code: SxCode;
  position: Position;
  trigger: string | undefined;
  typeScript: ts.LanguageService;
  askTypeScript(): Promise<CompletionList>;
}

/** The words of TypeScript that mean nothing in ShockScript. */
const foreignWords = new Set(
  "any asserts declare export infer keyof module namespace never object readonly satisfies symbol unique unknown using".split(
    " ",
  ),
);

/** What can be typed at a position: TypeScript knows the types, and the resolver knows the packages. */
export async function complete(request: CompletionRequest): Promise<CompletionList> {
  const { code, position, trigger } = request;
  const offset = new Lines(code.analysis.text).offset(position.line + 1, position.character + 1);
  const place = placeAt(code.analysis, offset);
  // `<` is also an operator, and `:` starts an annotation or a value.
  const isUnasked = (trigger === "<" || trigger === ":") && place.kind === "code";
  const items = isUnasked ? [] : await itemsAt(place, offset, request);

  const range = { start: { ...position, character: position.character - place.typed.length }, end: position };
  const distinct = new Map(items.filter(({ label }) => !isGeneratedName(label)).map((item) => [item.label, item]));
  if (place.kind === "code") return { isIncomplete: false, items: [...distinct.values()] };
  // Editors end a word at `:` and `-`, which the names of tags and attributes may hold.
  const withRange = (item: CompletionItem): CompletionItem => {
    const newText = item.label.replace(/\?$/, "");
    return { ...item, label: newText, insertText: undefined, filterText: undefined, textEdit: { range, newText } };
  };
  return { isIncomplete: false, items: [...distinct.values()].map(withRange) };
}

async function itemsAt(
  place: Place,
  offset: number,
  { code, typeScript, askTypeScript }: CompletionRequest,
): Promise<CompletionItem[]> {
  const { resolver } = code.analysis;
  switch (place.kind) {
    case "metadata":
      return itemsOf(metadataNames, CompletionItemKind.Keyword);
    case "package":
      return itemsOf(packageContents(resolver, place.name), CompletionItemKind.Module);
    case "closingTag":
      return itemsOf(place.open ? [place.open] : [], CompletionItemKind.Class);
    case "attribute":
      return (await askTypeScript()).items.filter(({ label }) => !/^children\??$/.test(label));
    case "tag": {
      const { aliases } = resolver.imports;
      if (place.prefix === undefined) {
        const components = visibleNames(resolver).filter((name) => /^\p{Lu}/u.test(name));
        return [
          ...itemsOf(domTags(typeScript), CompletionItemKind.Property),
          ...itemsOf([...components, ...intrinsicTags.map((name) => `w:${name}`)], CompletionItemKind.Class),
          ...itemsOf([...aliases.keys()], CompletionItemKind.Module),
        ];
      }
      const path = aliases
        .get(place.prefix)
        ?.path.map(({ name }) => name)
        .join(".");
      const names =
        path !== undefined ? resolver.workspace.namesIn(path) : ["w", "fx"].includes(place.prefix) ? intrinsicTags : [];
      return itemsOf(names, CompletionItemKind.Class);
    }
    case "code": {
      const { items } = await askTypeScript();
      if (!items.some(({ label }) => label === "globalThis")) return items;
      return [
        ...itemsOf(code.implicitNames(offset), CompletionItemKind.Field),
        ...items.filter(({ label, kind }) => kind !== CompletionItemKind.Keyword || !foreignWords.has(label)),
      ];
    }
  }
}

function itemsOf(labels: readonly string[], kind: CompletionItemKind): CompletionItem[] {
  // TypeScript gives "11" to what is in scope, and "15" to globals.
  return labels.map((label) => ({ label, kind, sortText: "11" }));
}
