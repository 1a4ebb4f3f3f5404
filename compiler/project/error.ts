import { formatDiagnostic, type Diagnostic } from "../diagnostics/index.js";

/** A fault in the user's project, as opposed to one in the tool chain. It is shown without a stack trace. */
export class ProjectError extends Error {
  override readonly name = "ProjectError";
  /** Empty for a fault that has no place in a file. */
  readonly diagnostics: Diagnostic[];

  constructor(cause: string | Diagnostic[]) {
    super(typeof cause === "string" ? cause : cause.map(formatDiagnostic).join("\n\n"));
    this.diagnostics = typeof cause === "string" ? [] : cause;
  }
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}
