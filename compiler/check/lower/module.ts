import { posix } from "node:path";
import type { CodeMapping } from "@volar/language-core";
import type { Analysis } from "../../analyze.js";
import type { Span } from "../../diagnostics/index.js";
import type { LocalBinding } from "../../resolve/bindings.js";
import { ownerOf } from "../../resolve/nested.js";
import type { Node } from "../../syntax/ast.js";
import { isExported } from "./definitions.js";
import { prelude, preludeSpecifier } from "./generated-names.js";
import { typeReferences } from "./imports.js";
import { Lowering } from "./lowering.js";
import { writeStatement } from "./statements.js";
import type { Region } from "./writer.js";

export interface Lowered {
  text: string;
  mappings: CodeMapping[];
  regions: Region[];
  skipped: Span[];
}

/** Lowers a file, whole or half typed, to TSX that is only ever checked. */
export function lowerModule(analysis: Analysis): Lowered {
  const lowering = new Lowering(analysis);
  const { statements, path, result } = analysis.resolver;
  lowering.write(`/** @jsxRuntime automatic */\n/** @jsxImportSource whack-ds */\n${typeReferences(statements)}`);
  lowering.write(`import * as ${prelude} from "${preludeSpecifier}";\n`);

  const inOrder = result.order.filter(({ statics }) => !statics).map(({ node }) => node);
  for (const statement of new Set([...inOrder, ...statements]))
    if (!ownerOf(analysis.resolver, statement)) writeStatement(lowering, statement);

  const exportedInPlace = new Set<Node>(
    statements.flatMap((node) =>
      "modifiers" in node && isExported(lowering, node) ? [node, ...("bindings" in node ? node.bindings : [])] : [],
    ),
  );
  const exportAs = (binding: LocalBinding, name: string): void =>
    lowering.write(`export { ${lowering.localName(binding)} as ${name} };\n`);
  for (const binding of result.topLevel.filter(({ exported, name }) => exported && name)) {
    if (!exportedInPlace.has(binding.declaration)) exportAs(binding, binding.name);
    if (binding.name.normalize() === posix.parse(path).name.normalize()) exportAs(binding, "default");
  }
  // Last, since only now is it known which modules are used. Imports hold for the whole file.
  for (const [specifier, alias] of lowering.modules)
    lowering.write(`import * as ${alias} from ${JSON.stringify(specifier)};\n`);
  return lowering;
}
