import type { LocalBinding } from "../resolve/bindings.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";
import { quoted } from "./markup/pieces.js";
import type { Writer } from "./writer.js";

/** Writes the imports and the hoisted constants that the module's body turned out to need. */
export function writeHeader(emitter: Emitter, header: Writer): void {
  for (const node of emitter.resolver.statements)
    if (node.kind === "ModuleImport") writeModuleImport(emitter, header, node);
  for (const [specifier, names] of emitter.imports) {
    // A namespace cannot share a clause with named imports.
    for (const isWhole of [false, true]) {
      const clause = [...names].filter(([imported]) => (imported === "*") === isWhole);
      if (clause.length === 0) continue;
      header.write(`import ${importClause(clause)} from ${quoted(specifier)};`);
      header.endLine();
    }
  }
  if (emitter.hoisted.size > 0) header.endLine();
  for (const [code, name] of emitter.hoisted) {
    header.verbatim(`const ${name} = ${code};`);
    header.endLine();
  }
}

/** A name that only annotations use may be a type, which the other module would not export. */
function writeModuleImport(emitter: Emitter, header: Writer, node: ast.ModuleImport): void {
  const bindings = node.specifiers.map(({ local }) => emitter.binding(local) as LocalBinding);
  const used = node.specifiers.flatMap(({ imported }, index): [string, string][] =>
    emitter.usedImports.has(bindings[index]) ? [[imported, bindings[index].outputName]] : [],
  );
  const isOnlyForTypes =
    node.specifiers.length > 0 && node.specifiers.every(({ typeOnly }, index) => typeOnly || bindings[index].used);
  if (used.length === 0 && isOnlyForTypes) return;

  header.mark(node.start);
  header.write(used.length > 0 ? `import ${importClause(used)} from ` : "import ");
  header.mark(node.source.start);
  header.write(quoted(node.source.value));
  if (node.attributes) header.verbatim(` with ${emitter.text.slice(node.attributes.start, node.attributes.end)}`);
  header.write(";");
  header.endLine();
}

function importClause(names: readonly [imported: string, local: string][]): string {
  const [first] = names;
  const hasDefault = first[0] === "default";
  const rest = names.slice(hasDefault ? 1 : 0);
  const parts = hasDefault ? [first[1]] : [];
  if (rest[0]?.[0] === "*") parts.push(`* as ${rest[0][1]}`);
  else if (rest.length > 0) parts.push(`{ ${rest.map(importSpecifier).join(", ")} }`);
  return parts.join(", ");
}

function importSpecifier([imported, local]: readonly [string, string]): string {
  if (imported === local) return local;
  return `${/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(imported) ? imported : quoted(imported)} as ${local}`;
}
