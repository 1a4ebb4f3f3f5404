// What compiled sheets, styles and `w:` tags call.
export { Head } from "../head/head.js";
export { Suspense } from "../suspense/suspense.js";
export { Transition } from "../transition/transition.js";
export { assembleSheet } from "../styles/assemble.js";
export { setStyle } from "../styles/inline.js";
export { sheet } from "../styles/link-sheets.js";
export { setStylesheet } from "../styles/sheets.js";
export { Boundary } from "./boundary.js";
export { groupStyle, iconBox, iconStyle } from "./layout.js";
export { Portal } from "./portal.js";
export { linkSheet } from "./style.js";
