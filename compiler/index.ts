import { analyze, type Analysis } from "./analyze.js";
import { emitModule } from "./emit/index.js";
import type { CompiledDefinition, CompileOptions, CompileResult } from "./options.js";
import { qualify } from "./resolve/builtins.js";
import { summarize } from "./resolve/summarize.js";

export type { Diagnostic } from "./diagnostics/index.js";
export { nodeHost } from "./host.js";
export type {
  CompiledDefinition,
  CompileOptions,
  CompileResult,
  CompilerHost,
  LibraryMember,
  SourceMap,
} from "./options.js";

/** Compiles one `.sx` file to an ES module. A mistake in the source is a diagnostic, never an exception. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const analysis = analyze(source, options);
  const { reporter, resolver, text } = analysis;
  // Lowering finds mistakes of its own, so it also runs when names are wrong. It needs a whole tree, though.
  const output = analysis.isWhole ? emitModule(resolver) : undefined;
  const { code, mappings } = output && !reporter.hasErrors ? output : { code: "", mappings: "" };
  const definitions = definitionsOf(analysis);
  return {
    code,
    map: { version: 3, sources: [reporter.file], sourcesContent: [text], names: [], mappings },
    diagnostics: reporter.diagnostics,
    definitions,
    dependencies: analysis.dependencies,
  };
}

function definitionsOf({ resolver, resolution }: Analysis): CompiledDefinition[] {
  return resolution.topLevel
    .filter(({ exported }) => exported)
    .map((binding) => ({
      name: binding.name,
      qualifiedName: qualify(resolver.packageName, binding.name),
      variable: binding.form === "type" ? undefined : binding.outputName,
      summary: summarize(resolver, binding),
    }));
}
