import type { Diagnostic, Reporter } from "./diagnostics/index.js";
import type { CompileOptions, CompileResult } from "./options.js";
import { resolveModule } from "./resolve/module.js";
import type { Resolution } from "./resolve/resolution.js";
import type { Resolver } from "./resolve/resolver.js";
import { Workspace } from "./resolve/workspace.js";
import type { Program } from "./syntax/ast.js";
import { decodeSource, parse } from "./syntax/index.js";

/** A file's tree and the meaning of its names. There is one for a file with errors too. */
export interface Analysis {
  text: string;
  program: Program;
  /** The parser found no error. */
  isWhole: boolean;
  resolution: Resolution;
  reporter: Reporter;
  /** For questions beyond the resolution: `resolver.workspace.namesIn("a.b")`, `runtimeType(resolver, type)`. */
  resolver: Resolver;
  readonly diagnostics: Diagnostic[];
  readonly dependencies: CompileResult["dependencies"];
}

export function analyze(source: string | Uint8Array, options: CompileOptions = {}): Analysis {
  const { text, reporter } = decodeSource(source, options.filename ?? "input.sx");
  const program = parse(text, reporter);
  const isWhole = !reporter.hasErrors;
  const workspace = new Workspace(options, program, reporter);
  resolveModule(workspace.main);
  return {
    text,
    program,
    isWhole,
    resolution: workspace.main.result,
    reporter,
    resolver: workspace.main,
    get diagnostics() {
      return reporter.diagnostics;
    },
    get dependencies() {
      return workspace.files.dependencies;
    },
  };
}
