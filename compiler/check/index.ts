export { Checker, checkProject } from "./checker.js";
export { emitDeclarations, type Declarations } from "./declarations.js";
