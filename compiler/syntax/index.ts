export { parse } from "./program.js";
export { decodeSource, type Source } from "./source.js";
