import type { Node } from "../tree/node.js";
import type { AriaTable } from "./aria.js";
import type { Binding } from "./bind.js";
import type { EventsOf, Listeners } from "./events.js";
import type { HTMLTable, HTMLTagTables } from "./html.js";
import type { MathMLTable, MathMLTagTables } from "./mathml.js";
import type { MetadataProps, StyleProps, StyleValue } from "./style.js";
import type { SVGTable, SVGTagTables } from "./svg.js";
import type { BindingTables } from "./two-way.js";
import type { Absent, Attributes, AttributeValue, ClassValue, Numeric, Unprefixed } from "./values.js";

export interface KeyProp {
  /** Identifies the node among its siblings. It is not passed on as a prop. */
  key?: unknown;
}

interface CommonTable extends AriaTable {
  autofocus: boolean;
  dir: "ltr" | "rtl" | "auto";
  id: string | number;
  lang: string;
  nonce: string;
  part: string;
  slot: string;
  tabindex: Numeric;
  xmlns: string;
  "xml:lang": string;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an undeclared event may be of any class
type UndeclaredListener = (event: any) => unknown;

interface CommonProps<E> extends KeyProp, Attributes<CommonTable>, StyleProps, MetadataProps {
  /** Receives the element, and `null` when it is removed. */
  bind?: Binding<E>;
  children?: Node;
  class?: ClassValue;
  /** Becomes `data-*` attributes. It is how a component receives `meta:name`. */
  metadata?: { readonly [name: string]: AttributeValue } | Absent;
  style?: StyleValue;
  /** The sheets that a caller linked to a component with `<w:Style>`. */
  stylesheet?: unknown;
  /** Markup for the element's content. Never give it text that a user wrote. */
  unsafeHTML?: string | Absent;
  [name: `attr:${string}`]: AttributeValue | readonly AttributeValue[];
}

/** `data-*` and other dashed attributes, and custom events. */
interface DashedProps {
  [name: `${string}-${string}`]: AttributeValue | object | UndeclaredListener;
}

type PropertyProps<E> = { [Name in `prop:${keyof E & string}`]?: E[Unprefixed<Name> & keyof E] | null };

type ElementProps<E, Table> = CommonProps<E> &
  Attributes<Table> &
  Listeners<E, EventsOf<E>> &
  PropertyProps<E> &
  DashedProps;

type TableFor<Tables, Tag> = Tag extends keyof Tables ? Tables[Tag] : unknown;

export type HTMLProps<Tag extends keyof HTMLElementTagNameMap> = ElementProps<
  HTMLElementTagNameMap[Tag],
  HTMLTable & TableFor<HTMLTagTables, Tag> & TableFor<BindingTables, Tag>
>;

export type SVGProps<Tag extends keyof SVGElementTagNameMap> = ElementProps<
  SVGElementTagNameMap[Tag],
  SVGTable & TableFor<SVGTagTables, Tag>
>;

export type MathMLProps<Tag> = ElementProps<MathMLElement, MathMLTable & TableFor<MathMLTagTables, Tag>>;

/** The props of a custom element: those of any HTML element, the fields of its class, and its own events. */
export type CustomElementProps<E, Events = unknown> = ElementProps<E, HTMLTable> &
  Partial<Omit<E, keyof HTMLElement>> &
  Listeners<E, Events>;

/** An undeclared custom element takes anything. The first member gives inline listeners their parameter. */
type UndeclaredElementProps = { [name: string]: UndeclaredListener | AttributeValue | object } | object;

type CustomTag = `${string}-${string}`;

type HTMLTags = {
  [Tag in keyof HTMLElementTagNameMap]: Tag extends CustomTag
    ? CustomElementProps<HTMLElementTagNameMap[Tag]>
    : HTMLProps<Tag>;
};

type SVGTags = { [Tag in Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>]: SVGProps<Tag> };

type MathMLTags = { [Tag in Exclude<keyof MathMLElementTagNameMap, keyof HTMLElementTagNameMap>]: MathMLProps<Tag> };

/** The props of each DOM tag. */
export interface Tags extends HTMLTags, SVGTags, MathMLTags {
  selectedcontent: ElementProps<HTMLElement, HTMLTable>;
  [tag: CustomTag]: UndeclaredElementProps;
}
