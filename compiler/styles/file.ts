import { Buffer, isUtf8 } from "node:buffer";
import { compileSheet } from "../../css/compile.js";
import type { Diagnostic } from "../diagnostics/index.js";
import { decodeSource, type Source } from "../syntax/source.js";
import { filesBeside, findSheet, splitAddress } from "./addresses.js";
import { SheetImports } from "./imports.js";
import { sheetCode } from "./sheet-code.js";

/** Reads a .css file as source files are read. One that is not UTF-8 may also name its encoding with `@charset`. */
export function decodeSheet(input: string | Uint8Array, filename: string): Source {
  if (typeof input === "string" || isUtf8(input)) return decodeSource(input, filename);
  const label = /^@charset "((?!utf)[^"]+)";/i.exec(Buffer.from(input.subarray(0, 64)).toString("latin1"))?.[1];
  try {
    return decodeSource(label ? new TextDecoder(label).decode(input) : input, filename);
  } catch {
    // No decoder has that name, so the bytes are reported as they are.
    return decodeSource(input, filename);
  }
}

/** The specifiers of the sheets that a .css file imports. */
export function sheetsImportedBy(input: Uint8Array, filename: string): string[] {
  const { text } = decodeSheet(input, filename);
  const imports = /@import/i.test(text) ? compileSheet(text, true).imports : [];
  return imports.flatMap(({ address }) => findSheet(splitAddress(address).path, ".", filesBeside(filename)) ?? []);
}

/** Turns a .css file into a module whose default export is its StyleSheet. */
export function compileSheetModule(
  input: string | Uint8Array,
  filename: string,
): { code: string; diagnostics: Diagnostic[] } {
  const { text, reporter } = decodeSheet(input, filename);
  const imports = new SheetImports(filename, "_");
  const sheet = sheetCode({ text: reporter.hasErrors ? "" : text, reporter, offset: 0 }, imports);
  return {
    code: [...imports.statements(), `export default ${sheet};`, ""].join("\n"),
    diagnostics: reporter.diagnostics,
  };
}
