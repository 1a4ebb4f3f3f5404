export { formatBytes, formatDocument } from "./files.js";
export { FormatError } from "./format.js";
export { formattingFor } from "./manifest.js";
