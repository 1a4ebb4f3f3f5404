import type { Reporter } from "./diagnostics/index.js";
import type { CompileOptions, CompileResult } from "./options.js";
import { resolveModule } from "./resolve/module.js";
import type { Resolution } from "./resolve/resolution.js";
import type { Resolver } from "./resolve/resolver.js";
import { Workspace } from "./resolve/workspace.js";
import type { Program } from "./syntax/ast.js";
import { decodeSource, parse } from "./syntax/index.js";
import { rewriteDataLiterals } from "./syntax/xml-data.js";

/** A file's tree and the meaning of its names. There is one for a file with errors too. */
export class Analysis {
  readonly text: string;
  readonly program: Program;
  readonly resolution: Resolution;
  readonly reporter: Reporter;

  constructor(
    /** For questions beyond the resolution: `resolver.workspace.namesIn("a.b")`, `runtimeType(resolver, type)`. */
    readonly resolver: Resolver,
    /** The parser found no error. */
    readonly isWhole: boolean,
  ) {
    this.text = resolver.reporter.text;
    this.program = resolver.program;
    this.resolution = resolver.result;
    this.reporter = resolver.reporter;
  }

  /** What has been read so far. Asking for a summary may read more. */
  get dependencies(): CompileResult["dependencies"] {
    return this.resolver.workspace.files.dependencies;
  }
}

export function analyze(source: string | Uint8Array, options: CompileOptions = {}): Analysis {
  const first = analyzeWith(source, options, new Map());
  // Which literals are data is known only once names are resolved, and their tags are then no names at all.
  return first.resolver.dataLiterals.size > 0 ? analyzeWith(source, options, first.resolver.dataLiterals) : first;
}

function analyzeWith(
  source: string | Uint8Array,
  options: CompileOptions,
  dataLiterals: Map<number, string>,
): Analysis {
  const { text, reporter } = decodeSource(source, options.filename ?? "input.sx");
  const program = parse(text, reporter);
  const isWhole = !reporter.hasErrors;
  if (dataLiterals.size > 0) rewriteDataLiterals(program, dataLiterals, reporter);
  const { main } = new Workspace(options, program, reporter);
  resolveModule(main);
  return new Analysis(main, isWhole);
}
