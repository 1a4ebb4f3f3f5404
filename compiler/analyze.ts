import type { Reporter } from "./diagnostics/index.js";
import type { CompileOptions, CompileResult } from "./options.js";
import { resolveModule } from "./resolve/module.js";
import type { Resolution } from "./resolve/resolution.js";
import type { Resolver } from "./resolve/resolver.js";
import { Workspace } from "./resolve/workspace.js";
import type { Program } from "./syntax/ast.js";
import { decodeSource, parse } from "./syntax/index.js";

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
  const { text, reporter } = decodeSource(source, options.filename ?? "input.sx");
  const program = parse(text, reporter);
  const isWhole = !reporter.hasErrors;
  const { main } = new Workspace(options, program, reporter);
  resolveModule(main);
  return new Analysis(main, isWhole);
}
