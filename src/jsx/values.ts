/** A number, or its digits as markup writes them. */
export type Numeric = number | `${number}`;

/** A number, or text such as a length with its unit. */
export type Quantity = number | string;

/** An attribute that holds the word `true` or `false`. */
export type Booleanish = boolean | "true" | "false";

/** Any text. Editors offer the known words first. */
export type Suggested<Known extends string> = Known | (string & {});

/** The values that remove an attribute. */
export type Absent = null | undefined | false;

/** What can be written as the text of an attribute. */
export type AttributeValue = string | number | bigint | boolean | null | undefined;

export type ClassValue = string | number | boolean | null | undefined | ClassFlags | readonly ClassValue[];

type ClassFlags = { readonly [name: string]: unknown };

/** Turns a table of attribute types into props. Each may be absent, and a flag may be spelled as in HTML. */
export type Attributes<Table> = {
  [Name in keyof Table]?: Table[Name] | Absent | (Table[Name] extends boolean ? "" | Name : never);
};

/** "click" for "capture:click". */
export type Unprefixed<Name> = Name extends `${string}:${infer Rest}` ? Rest : never;
