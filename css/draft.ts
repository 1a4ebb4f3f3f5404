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
  globals = "";
  readonly parameters = new Map<string, ParameterSlot>();
  readonly keyframes = new Set<string>();
  /** The custom properties that animation declarations read, whose values may therefore name keyframes. */
  readonly animationVariables = new Set<string>();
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
  ) {}

  readonly report: Report = (kind, { start, end }, message) => {
    this.problems.push({ kind, start, end, message });
  };
}

/** Whether an address names a file of the project, rather than a place on the web or in the page. */
export function isLocal(address: string): boolean {
  return address.startsWith("app://") || !/^([a-z][a-z\d+.-]*:|[/#]|$)/i.test(address);
}
