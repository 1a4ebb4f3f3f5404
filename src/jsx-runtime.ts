export type { JSX } from "./jsx/index.js";
export { Fragment, createNode as jsx, createNode as jsxs } from "./tree/create-node.js";
