import type { Node, VNode } from "../tree/node.js";
import type { MetadataProps, StyleProps } from "./style.js";

export interface ComponentInstance {
  final?: Node;
}

export type ComponentTaking<Props> = ((props: Props) => Node) | (new (props: Props) => ComponentInstance);

/** `Extra`, for a component that has the prop `Name` and so can receive it. */
type IfTaken<Props, Name, Extra> = Name extends keyof NonNullable<Props> ? Extra : unknown;

/** `<w.Style>` children go to `stylesheet`, so they need no `children` prop. */
type StyleChildren<Props> = "children" extends keyof NonNullable<Props>
  ? unknown
  : { children?: VNode | readonly VNode[] };

/** What a tag may say beyond the component's own props, because it is gathered into one of them. */
export type GatheredProps<Props> = "s:color" extends keyof NonNullable<Props>
  ? unknown // It takes an element's props, and so has them all.
  : IfTaken<Props, "style", StyleProps> &
      IfTaken<Props, "metadata", MetadataProps> &
      IfTaken<Props, "stylesheet", StyleChildren<Props>>;

/** A class whose constructor names no parameter still has the props of its base class. */
export type InheritedProps<Type> = Type extends new (...parameters: infer Parameters) => { props: infer Props }
  ? Parameters extends []
    ? Props
    : unknown
  : unknown;
