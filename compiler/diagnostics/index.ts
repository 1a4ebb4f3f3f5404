export type { Code, Values } from "./catalogue/index.js";
export type { Severity } from "./entry.js";
export { codeFrame } from "./frame.js";
export { Lines, type Span } from "./lines.js";
export { formatDiagnostic, Reporter, type Diagnostic } from "./reporter.js";
export { closest, didYouMean } from "./suggest.js";
