import type { Environment, ResolvedConfig, Rolldown } from "vite";
import { formatDiagnostic, type Diagnostic } from "../diagnostics/index.js";
import { compile } from "../index.js";
import type { CompileOptions, CompileResult } from "../options.js";
import {
  isError,
  isInside,
  relativePath,
  withDependencies,
  type Profile,
  type Project,
  type ProjectOptions,
} from "../project/index.js";

/** The plugin's options, and those that only the `whack` command sets. */
export interface SessionOptions extends ProjectOptions {
  /** The project, if it is loaded already. */
  project?: Project;
  /** More files at whose change the dev server restarts. */
  restartFiles?: string[];
  profile?: Partial<Profile>;
  compileOptions?: CompileOptions;
  warn?(diagnostic: Diagnostic): void;
}

/** What the parts of the plugin share. Vite's `config` and `configResolved` hooks fill it, again on each restart. */
export class Session {
  project!: Project;
  config!: ResolvedConfig;

  constructor(readonly options: SessionOptions) {}

  get isTesting(): boolean {
    return this.config.plugins.some(({ name }) => name === "vitest" || name.startsWith("vitest:"));
  }

  servesBrowser({ config }: Pick<Environment, "config">): boolean {
    return config.command === "serve" && config.consumer === "client" && !this.isTesting;
  }

  compile(source: string | Uint8Array, file: string, consumer: "client" | "server"): CompileResult {
    const { project, config, isTesting } = this;
    const profile: Profile = {
      dev: config.command === "serve" || config.mode === "development",
      testing: isTesting,
      target: consumer === "server" ? "node" : "web",
      ...this.options.profile,
    };
    const isDependency = withDependencies(project.root).includes(project.packageOf(file), 1);
    return compile(source, {
      ...project.compileOptions(file, profile),
      testRunner: isTesting && !isDependency ? "vitest" : undefined,
      ...this.options.compileOptions,
    });
  }

  /** Logs the warnings, and throws the errors as one, in the shape that Vite's overlay shows. */
  report(context: Pick<Rolldown.PluginContext, "warn">, diagnostics: Diagnostic[]): void {
    const shorten = (diagnostic: Diagnostic): Diagnostic => {
      const { root } = this.config;
      return isInside(root, diagnostic.file)
        ? { ...diagnostic, file: relativePath(root, diagnostic.file) }
        : diagnostic;
    };
    for (const warning of diagnostics.filter((each) => !isError(each) && !each.file.includes("/node_modules/"))) {
      if (this.options.warn) this.options.warn(warning);
      else context.warn(formatDiagnostic(shorten(warning)));
    }
    const errors = diagnostics.filter(isError);
    if (errors.length === 0) return;
    const [first, ...others] = errors;
    const { file, line, column } = first;
    const error = new Error(formatDiagnostic({ ...shorten(first), frame: "" }).trimEnd());
    // Vite shows one message and one frame, so the other errors follow the first one's frame.
    const frame = [first.frame, ...others.map((each) => formatDiagnostic(shorten(each)))].join("\n\n");
    // The compiler's own stack says nothing about the user's mistake.
    throw Object.assign(error, { stack: "", id: file, loc: { file, line, column }, frame, diagnostics: errors });
  }
}

export function withoutQuery(id: string): string {
  return id.replace(/\?.*$/, "");
}
