import { byReference } from "../generic/kinds.js";
import { compared } from "../reactive/tracking.js";
import type { UIComponent } from "./ui-component.js";
import type { View } from "./view.js";

/** Anything that can be a child. */
export type Node = VNode | string | number | bigint | boolean | null | undefined | Iterable<Node>;

export type Component<P = object> = ((props: P) => Node) | (new (props: P) => UIComponent<P>);

export type Props = Record<string, unknown>;

/** Tells which props are inline functions. Compiled code gives a list of their names. */
export interface InlineProps {
  includes(name: string): boolean;
}

export type Mounter = (node: VNode, parent: ParentNode, before: ChildNode | null) => View;

/** A description of what to render. It is never changed, so one node may stand in several places. */
export class VNode {
  constructor(
    /** @internal Each kind of node brings its own code, so a bundle holds only the kinds that it uses. */
    readonly mount: Mounter,
    /** @internal A mounted view is reused for a node of the same type and key. */
    readonly type: unknown,
    /** @internal Props, the values of a template's holes, or the items of a list. */
    readonly data: unknown,
    readonly key: unknown,
    /** @internal */
    readonly inline?: InlineProps,
  ) {
    compared(key);
    // Keys compare with `===`, which NaN would always fail.
    this.key = key === key ? (key ?? undefined) : "NaN";
  }

  /** Keeps TypeScript from taking any object for a node. */
  declare private readonly node: true;
}
byReference(VNode);
