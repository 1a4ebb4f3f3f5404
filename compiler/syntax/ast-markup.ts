import type { Span } from "../diagnostics/index.js";
import type { Expression, FunctionExpression, Identifier, Name } from "./ast-expressions.js";

/** Comments, empty braces and text that the whitespace rule removes leave no node. */
export type XmlChild = XmlElement | XmlFragment | XmlProp | XmlText | XmlCData | XmlInterpolation;

export interface XmlElement extends Span {
  kind: "XmlElement";
  tag: XmlTag;
  attributes: XmlAttribute[];
  /** Their spans tell where they stand among the attributes. */
  spreads: XmlSpread[];
  /** Where the opening tag ends; in a half-typed one, where the next token starts. */
  openingEnd: number;
  children: XmlChild[];
  /** The name in the closing tag. */
  closingName: Span | null;
}

export interface XmlFragment extends Span {
  kind: "XmlFragment";
  children: XmlChild[];
}

/** A lower-case child tag with its parent's prefix: the `<s:header>` in `<s:Card>`. */
export interface XmlProp extends Span {
  kind: "XmlProp";
  name: Identifier;
  children: XmlChild[];
}

export type XmlTag = XmlDomTag | XmlNamedTag | XmlComputedTag;

/** `div`, `my-element`, `foreignObject` */
export interface XmlDomTag extends Span {
  kind: "XmlDomTag";
  name: string;
}

/** `AppBar`, `com.business.AppBar`, or `q:AppBar` and `w:VGroup`, whose names are Qualified. */
export interface XmlNamedTag extends Span {
  kind: "XmlNamedTag";
  name: Name;
}

/** `<{expression}/>` */
export interface XmlComputedTag extends Span {
  kind: "XmlComputedTag";
  expression: Expression;
}

export interface XmlAttribute extends Span {
  kind: "XmlAttribute";
  /** As written, with any prefix and without `&`: "s:color". It spans from `start` to `nameEnd`. */
  name: string;
  nameEnd: number;
  /** `null` for a name alone, which means `true`. The span of an XmlText here is inside the quotes. */
  value: XmlText | XmlInterpolation | XmlHandler | null;
}

/** The braces of `e&={statements}`, as the function they stand for. Its `event` parameter has an empty span. */
export interface XmlHandler extends Span {
  kind: "XmlHandler";
  function: FunctionExpression;
}

/** `{object}` or `{...object}` among the attributes. */
export interface XmlSpread extends Span {
  kind: "XmlSpread";
  expression: Expression;
}

export interface XmlText extends Span {
  kind: "XmlText";
  /** With entities decoded and, in content, the whitespace rule applied. */
  value: string;
}

/** The span is that of the content, without the delimiters. */
export interface XmlCData extends Span {
  kind: "XmlCData";
  /** As written, with LF line ends. For exact offsets, slice the source instead. */
  value: string;
}

export interface XmlInterpolation extends Span {
  kind: "XmlInterpolation";
  expression: Expression;
}
