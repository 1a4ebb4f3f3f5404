export type { Binding } from "./bind.js";
export type { CreateNode } from "./create-node.js";
export type { HTMLProps } from "./elements.js";
export type { JSX } from "./namespace.js";
export type { StyleObject, StyleValue } from "./style.js";
