import type { ValueRules } from "./dialect.js";

/** One way in which a sheet reads a parameter. Its value is the custom property `variable` on the host. */
export interface ParameterSlot extends ValueRules {
  variable: string;
  /** The parameter's name, then the keys that lead into it. */
  path: string[];
  /** Set where the value may name one of the sheet's `@keyframes`, or is a value of `eyexpPrefix`. */
  role?: "animation" | "prefix";
}

/**
 * An `eyexpPrefix` declaration: the CSS that opens and closes its rule, around its value.
 * The value is a list of namespaces, null for `inherit`, or the variable of a parameter.
 */
export type PrefixRule = [open: string, value: string[] | string | null, important: boolean, close: string];

/**
 * A compiled sheet. Libraries ship this, so fields may be added but never changed.
 * In its texts, `:host-ID` stands for the host, `:in-ID` for an element inside it.
 * A comment that holds the id, which some libraries have after animation names, means nothing.
 */
export interface SheetData {
  /** A hash of the content. Every name that is private to the sheet holds it. */
  id: string;
  rules: string;
  /** What is not scoped: the at-rules that define names, and the rules for the document's view transitions. */
  globals?: string;
  parameters?: ParameterSlot[];
  keyframes?: string[];
  icons?: string[];
  prefixRules?: PrefixRule[];
  /** Selectors that rules test on the host, each with the word that stands for it on the children of portals. */
  conditions?: [word: string, selector: string][];
  /** The inherited properties that it sets on `html`, `:root` or `body`. On a page, they would reach every portal. */
  pageProperties?: string[];
}

/** A sheet in the Whack CSS dialect, ready for `<w:Style sheet>`. Being a class, it cannot be forged by parsed JSON. */
export class StyleSheet {
  constructor(readonly data: SheetData) {}

  equals(other: unknown): boolean {
    return other instanceof StyleSheet && other.data.id === this.data.id;
  }

  clone(): this {
    return this;
  }
}

/** The `@namespace` rules of a sheet, which must precede all others, and the rest of its globals. */
export function splitNamespaces({ globals = "" }: SheetData): [namespaces: string, others: string] {
  const [namespaces] = /^(@namespace ("[^"]*"|'[^']*'|[^;"'])*;)*/.exec(globals)!;
  return [namespaces, globals.slice(namespaces.length)];
}

export interface SheetLink {
  sheet: StyleSheet;
  parameters: Record<string, unknown>;
}

/** The `stylesheet` prop of a component: what its caller linked with `<w:Style>`. Later entries win. */
export type StyleSheets = StyleSheet | SheetLink | null | undefined | false | readonly StyleSheets[];
