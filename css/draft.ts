import type { ParameterSlot, PrefixRule } from "../src/styles/sheet.js";
import type { Problem, Report, Span } from "./problems.js";

/** A file that a sheet names, which a bundler has to resolve. */
export interface Reference extends Span {
  /** As written. */
  address: string;
}

export interface Import extends Reference {
  /** The text that opens and closes its layer and conditions. */
  open: string;
  close: string;
}

/** What is gathered while one sheet is compiled. */
export class Draft {
  namespaces = "";
  globals = "";
  /** The `@layer a, b;` statements since the last `@import`. They must precede the next. */
  layerStatements = "";
  readonly parameters = new Map<string, ParameterSlot>();
  readonly keyframes = new Set<string>();
  readonly pageProperties = new Set<string>();
  /** The custom properties that rules set on elements, and on the document's view transitions. */
  readonly hostVariables = new Set<string>();
  readonly documentVariables = new Set<string>();
  /** Where the rules for those transitions read one. */
  readonly documentReads: [name: string, at: Span][] = [];
  /** Where the sheet means to change the size of `rem`. */
  readonly rootFontSizes: Span[] = [];
  readonly icons = new Set<string>();
  readonly prefixRules: PrefixRule[] = [];
  readonly conditions = new Map<string, string>();
  readonly urls: Reference[] = [];
  readonly imports: Import[] = [];
  readonly problems: Problem[] = [];

  constructor(
    /** Stands for the sheet's id until that is known. */
    readonly id: string,
    /** Whether a bundler will resolve `url()` and `@import`. */
    readonly bundled: boolean,
    /** Of the sheet's text. */
    readonly length: number,
  ) {}

  readonly report: Report = (kind, { start, end }, message) => {
    this.problems.push({ kind, start, end, message });
  };
}

/** Whether an address may name a file of the project, rather than a place on the web or in the page. */
export function isLocal(address: string): boolean {
  return address.startsWith("app://") || !/^([a-z][a-z\d+.-]*:|\/\/|#(?!.+\/.+\.\w+$)|$)/i.test(address);
}
