// Types that the public functions return and that have no public name. When TypeScript infers one for a library's
// export, the library's declaration file has to import it from somewhere: that is `whack-ds/internal`.
export type { BoundaryProps } from "../intrinsics/boundary.js";
export type { PortalProps } from "../intrinsics/portal.js";
export type { EyeExpProps, GroupProps, LabelProps } from "../intrinsics/tags.js";
export type { Component, VNode } from "../tree/node.js";
export type { Root } from "../tree/root.js";
export type { AsyncResult } from "../hooks/use-async.js";
export type { HTMLProps } from "./elements.js";
