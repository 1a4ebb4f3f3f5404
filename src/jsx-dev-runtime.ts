export type { JSX } from "./jsx/index.js";
export { Fragment, createNode as jsxDEV } from "./tree/create-node.js";
