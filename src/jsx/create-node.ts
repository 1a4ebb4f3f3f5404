import type { Node, VNode } from "../tree/node.js";
import type { ComponentTaking, GatheredProps, InheritedProps } from "./components.js";
import type { KeyProp } from "./elements.js";
import type { JSX } from "./namespace.js";

/** Children may follow the props, so `children` is never required among them. */
type OptionalChildren<Props> = "children" extends keyof Props
  ? Props extends unknown ? Omit<Props, "children"> & Partial<Pick<Props, "children" & keyof Props>> : never
  : Props;

type ChildOf<Props> = Props extends { children?: infer Children }
  ? Children | (Children extends readonly (infer Child)[] ? Child : never)
  : Node;

type PropsArgument<Props> = OptionalChildren<Props> & GatheredProps<Props> & KeyProp;

type ComponentArguments<Props> = object extends OptionalChildren<Props>
  ? [props?: PropsArgument<Props> | null, ...children: ChildOf<Props>[]]
  : [props: PropsArgument<Props>, ...children: ChildOf<Props>[]];

/** The signatures of `h`. */
export interface CreateNode {
  <Tag extends keyof JSX.IntrinsicElements>(
    tag: Tag,
    props?: JSX.IntrinsicElements[Tag] | null,
    ...children: Node[]
  ): VNode;

  /** A tag whose name is known only at run time. */
  <Tag extends string>(
    tag: Tag & (string extends Tag ? unknown : never),
    props?: object | null,
    ...children: Node[]
  ): VNode;

  <Props, Type>(
    component: Type & ComponentTaking<Props>,
    ...rest: NoInfer<ComponentArguments<NonNullable<Props> & InheritedProps<Type>>>
  ): VNode;
}
