import type { Node } from "../tree/node.js";
import type { ComponentTaking, GatheredProps, InheritedProps } from "./components.js";
import type { KeyProp } from "./elements.js";
import type { JSX } from "./namespace.js";
import type { BoundProps } from "./two-way.js";

/** Children may follow the props, so `children` is never required among them. */
type OptionalChildren<Props> = "children" extends keyof Props
  ? Props extends unknown
    ? Omit<Props, "children"> & Partial<Pick<Props, "children" & keyof Props>>
    : never
  : Props;

type ChildOf<Props> = Props extends { children?: infer Children }
  ? Children | (Children extends readonly (infer Child)[] ? Child : never)
  : Node;

type PropsArgument<Props> = (OptionalChildren<Props> | OptionalChildren<BoundProps<Props>>) &
  GatheredProps<Props> &
  KeyProp;

type ComponentArguments<Props> =
  object extends OptionalChildren<Props>
    ? [props?: PropsArgument<Props> | null, ...children: ChildOf<Props>[]]
    : [props: PropsArgument<Props>, ...children: ChildOf<Props>[]];

/** A declared tag, or a name that is known only at run time. */
type KnownTag<Tag> = string extends Tag
  ? Tag
  : Tag extends keyof JSX.IntrinsicElements
    ? Tag
    : keyof JSX.IntrinsicElements;

// With a `Tag` bounded by the declared names, TypeScript would work out the props of them all, which takes seconds.
type PropsByTag = JSX.IntrinsicElements & Record<string, object>;

/** The signatures of `h`. */
export interface CreateNode {
  <Tag extends string>(tag: KnownTag<Tag>, props?: PropsByTag[Tag] | null, ...children: Node[]): JSX.Element;

  <Props, Type>(
    component: Type & ComponentTaking<Props>,
    ...rest: NoInfer<ComponentArguments<NonNullable<Props> & InheritedProps<Type>>>
  ): JSX.Element;
}
