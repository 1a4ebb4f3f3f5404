// The types of XML and XMLList. docs/xml.md says what each method does.
import type { XML, XMLList } from "./classes.js";
import type { stringMethodNames } from "./method-names.js";

/** `whack check` adds `untyped` here, since in `.sx` a child is `*`: `x.price * 2` and `x.title = "a"` are fine. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there to be merged into
export interface Dialect {}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is `*`
type Selected = "untyped" extends keyof Dialect ? any : XMLList;

type Absent = "untyped" extends keyof Dialect ? never : null;

/** What can go into a tree. Text stays text, a list goes in item by item, and null is nothing. */
export type Content = string | number | bigint | boolean | object | null | undefined;

interface Methods<Self> extends Pick<string, (typeof stringMethodNames)[number]> {
  /** The children of a name, `"prefix:name"` or `"{uri}name"`, or the child at a position. */
  child(name: string | number): XMLList;
  children(): XMLList;
  elements(name?: string): XMLList;
  descendants(name?: string): XMLList;
  attribute(name: string): XMLList;
  attributes(): XMLList;
  /** The children that are text. */
  text(): XMLList;
  parent(): XML | Absent;
  filter(test: (item: XML, index: number) => unknown): XMLList;
  map<Result>(change: (item: XML, index: number) => Result): Result[];

  length(): number;
  /** As written, with any prefix. Text has none. */
  name(): string | Absent;
  localName(): string | Absent;
  /** The URI of its namespace, or of a prefix where it stands; "" if there is none. */
  namespace(prefix?: string): string;
  nodeKind(): "element" | "text" | "attribute";
  childIndex(): number;
  hasOwnProperty(key: PropertyKey): boolean;
  hasSimpleContent(): boolean;
  hasComplexContent(): boolean;
  contains(value: unknown): boolean;
  equals(other: unknown): boolean;
  copy(): Self;
  clone(): Self;

  /** Its text if it holds no elements, and otherwise its markup. */
  toString(): string;
  toJSON(): string;
  /** Indented by 2 unless told otherwise. With 0 it adds no white space. */
  toXMLString(indent?: number | string): string;
  valueOf(): Self;

  /** `x[key] = value`, for TypeScript, which lets only a list be assigned. */
  put(key: string | number, value: Content): Self;
  /** On an element that holds elements it replaces children. On text it is the method of strings. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the content tells which of the two it is
  replace(key: string | number | RegExp, value: Content): any;
  appendChild(value: Content): XML;
  prependChild(value: Content): XML;
  insertChildAfter(sibling: XML | XMLList | null, value: Content): XML;
  insertChildBefore(sibling: XML | XMLList | null, value: Content): XML;
  setChildren(value: Content): XML;
  setName(name: string): void;
}

/** Any other name selects children, `"@name"` attributes, and a number an item. */
export interface Keys {
  [name: string]: Selected;
}

export interface XMLMembers extends Methods<XML> {
  /** XML renders as its text. */
  [Symbol.iterator](): Iterator<string>;
}

export interface XMLListMembers extends Methods<XMLList> {
  [index: number]: XML;
  [Symbol.iterator](): Iterator<XML>;
}

export interface XMLClass<Value> {
  /** Parses text. Given XML, a call gives it back, and `new XML` copies it. */
  (value?: unknown): Value;
  new (value?: unknown): Value;
  readonly prototype: Value;
  /** What a literal compiles to. A fragment has no name, and an attribute with none is a spread. */
  $literal(name: unknown, attributes: [name: string | null, value: unknown][], children: Content[]): Value;
}
