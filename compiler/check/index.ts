export { Checker, checkProject } from "./checker.js";
export { readScriptConfig } from "./config.js";
export { emitDeclarations, type Declarations } from "./declarations.js";
