// What compiled sheets, styles and `w:` tags call.
export { assembleSheet } from "../dom/styles/assemble.js";
export { setStyle } from "../dom/styles/inline.js";
export { sheet } from "../dom/styles/sheet.js";
export { setStylesheet } from "../dom/styles/sheets.js";
export { Boundary } from "./boundary.js";
export { groupStyle, iconBox, iconStyle } from "./layout.js";
export { Portal } from "./portal.js";
export { linkSheet } from "./style.js";
