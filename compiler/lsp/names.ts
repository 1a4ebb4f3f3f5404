// The names that TypeScript cannot offer, since the lowered code has them only where the source uses them.
import ts from "typescript";
import * as w from "../../src/intrinsics/index.js";
import { builtinPackages } from "../resolve/builtins.js";
import type { Resolver } from "../resolve/resolver.js";

export const metadataNames = [
  "State",
  "Bindable",
  "Context",
  "Event",
  "Alias",
  "Flags",
  "Serial",
  "XS",
  "Test",
  "TestSuite",
];

export const intrinsicTags = Object.keys(w);

/** The tags that the DOM's own tables list, with the custom elements that the project adds to them. */
export function domTags(typeScript: ts.LanguageService): string[] {
  const checker = typeScript.getProgram()!.getTypeChecker();
  return ["HTML", "SVG", "MathML"].flatMap((language) => {
    const table = checker.resolveName(`${language}ElementTagNameMap`, undefined, ts.SymbolFlags.Interface, false);
    return table
      ? checker
          .getDeclaredTypeOfSymbol(table)
          .getProperties()
          .map(({ name }) => name)
      : [];
  });
}

/** The members of a package, and the packages right inside it. */
export function packageContents({ workspace }: Resolver, name: string): string[] {
  const prefix = name && `${name}.`;
  const known = [...builtinPackages, ...workspace.packagesNear([...(name ? name.split(".") : []), "?"])];
  const inside = known
    .filter((other) => other.startsWith(prefix))
    .map((other) => other.slice(prefix.length).split(".")[0]);
  return [...inside.filter(Boolean), ...(name ? workspace.namesIn(name) : [])];
}
