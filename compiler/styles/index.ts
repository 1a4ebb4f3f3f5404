export { compileSheetModule, sheetsImportedBy } from "./file.js";
export { SHEET_QUERY } from "./sheet-code.js";
export { compileCssTemplates } from "./templates.js";
