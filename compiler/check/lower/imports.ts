import type * as ast from "../../syntax/ast.js";
import { nodeTypes } from "../modules.js";
import { writeExpression } from "./expressions.js";
import { distinctName } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { writePattern } from "./patterns.js";
import { writeTypeName } from "./types.js";

/** Uses name their modules themselves. This only gives the imported name its hover, definition and rename. */
export function writePackageImport(lowering: Lowering, { name }: ast.PackageImport): void {
  const binding = name && lowering.binding(name);
  if (
    binding?.kind !== "package" &&
    !(binding?.kind === "builtin" && binding.module && binding.target === binding.name)
  )
    return;
  lowering.silently(() => {
    lowering.write(`import ${distinctName("imported", name!.start)} = `);
    writeTypeName(lowering, name!, binding);
    lowering.write(";");
  });
}

export function writeModuleImport(lowering: Lowering, { specifiers, source, attributes }: ast.ModuleImport): void {
  const whole = specifiers.filter(({ imported }) => imported === "default" || imported === "*");
  const named = specifiers.filter((specifier) => !whole.includes(specifier));
  const writeFrom = (writeClause?: () => void): void => {
    lowering.write("import ");
    writeClause?.();
    if (writeClause) lowering.write(" from ");
    writeExpression(lowering, source);
    if (attributes) lowering.scaffold(` with ${lowering.source.slice(attributes.start, attributes.end)}`);
    lowering.write(";\n");
  };
  if (specifiers.length === 0) writeFrom();
  for (const { imported, local } of whole) {
    writeFrom(() => {
      if (imported === "*") lowering.write("* as ");
      writePattern(lowering, local);
    });
  }
  if (named.length === 0) return;
  writeFrom(() => {
    lowering.write("{ ");
    lowering.list(named, (specifier) => writeSpecifier(lowering, specifier));
    lowering.write(" }");
  });
}

function writeSpecifier(lowering: Lowering, { imported, local, start, end }: ast.ImportSpecifier): void {
  if (imported !== lowering.definitionName({ name: local })) {
    const at = Math.max(start, lowering.source.slice(start, end).search(/(?<=^(?:type\s+)?)(?!type\s)\S/) + start);
    const isWord = /^[\p{ID_Continue}$]+$/u.test(imported);
    lowering.token({ start: at, end: at + imported.length }, isWord ? imported : JSON.stringify(imported));
    lowering.write(" as ");
  }
  writePattern(lowering, local);
}

/** A file that imports one of Node's modules gets Node's types, whatever the project's runtime. */
export function typeReferences(statements: readonly ast.Statement[]): string {
  const usesNode = statements.some((node) => node.kind === "ModuleImport" && node.source.value.startsWith("node:"));
  return usesNode ? `/// <reference path="${nodeTypes()}" />\n` : "";
}
