// A formatted file is saved as it was found: with the same encoding, byte-order mark and line ends.
import { Buffer } from "node:buffer";
import { decodeSource } from "../syntax/index.js";
import { formatText, throwErrors } from "./format.js";
import { defaultOptions, type FormatOptions } from "./options.js";

/** A text with both kinds of line end gets that of its first line. */
export async function formatDocument(text: string, file: string, options: Partial<FormatOptions>): Promise<string> {
  const formatted = await formatText(text, file, { ...defaultOptions, ...options });
  return formatted.replaceAll("\n", /\r\n?|\n/.exec(text)?.[0] ?? "\n");
}

export async function formatBytes(bytes: Buffer, file: string, options: Partial<FormatOptions>): Promise<Buffer> {
  const { text, reporter } = decodeSource(bytes, file);
  throwErrors(reporter);
  const formatted = await formatDocument(text, file, options);
  const mark = bytes.toString("hex", 0, 3);
  if (mark.startsWith("fffe")) return Buffer.from(`\ufeff${formatted}`, "utf16le");
  if (mark.startsWith("feff")) return Buffer.from(`\ufeff${formatted}`, "utf16le").swap16();
  return Buffer.from(mark === "efbbbf" ? `\ufeff${formatted}` : formatted);
}
