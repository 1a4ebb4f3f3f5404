// The `w` namespace. As a module, it lets bundlers drop the tags that an app does not use.
export type { StyleSheets } from "../styles/sheet.js";
export { Head } from "../head/head.js";
export { Suspense } from "../suspense/suspense.js";
export { Transition } from "../transition/transition.js";
export { Boundary } from "./boundary.js";
export { Portal } from "./portal.js";
export { Style } from "./style.js";
export { Button, EyeExp, Group, Group as Container, HGroup, Label, VGroup } from "./tags.js";
