import type { Setter } from "../dom/attributes.js";
import { resolveSheets } from "./resolve-sheets.js";

let linkSheets: Setter | undefined;

/** Whatever makes a sheet brings the code that links one. So `h` can import the setter, and ship none of that. */
export function setSheetLinker(linker: Setter): void {
  linkSheets = linker;
}

/** The setter of `stylesheet`. */
export function setStylesheet(element: Element, name: string, value: unknown, kept: unknown): unknown {
  if (linkSheets) return linkSheets(element, name, value, kept);
  // No sheet exists, so this can only warn of a value that was meant as one.
  if (process.env.NODE_ENV !== "production") resolveSheets(value, () => undefined);
  return undefined;
}
