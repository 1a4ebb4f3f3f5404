import { Buffer, isUtf8 } from "node:buffer";
import { Reporter } from "../diagnostics/index.js";
import { maxBytes, maxMegabytes } from "./limits.js";

export interface Source {
  /** Has no byte-order mark, but keeps its line ends, so that offsets agree with an editor's. */
  text: string;
  /** Holds an error if the file cannot be read; then there is no point in parsing `text`. */
  reporter: Reporter;
}

const fileStart = { start: 0, end: 0 };

/** Reads a file as editors save it: UTF-8, or UTF-16 with a byte-order mark. */
export function decodeSource(input: string | Uint8Array, file: string): Source {
  if (Buffer.byteLength(input) > maxBytes) {
    const reporter = new Reporter(file, "");
    reporter.report("file-too-large", fileStart, { limit: maxMegabytes });
    return { text: "", reporter };
  }
  if (typeof input === "string") return sourceOf(input, file);

  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const encoding = markedEncoding(bytes);
  const source = sourceOf(new TextDecoder(encoding === "utf-32" ? "utf-8" : encoding).decode(bytes), file);
  if (encoding === "utf-32" || bytes[0] === 0 || bytes[1] === 0) {
    const found = encoding === "utf-32" ? "UTF-32" : "UTF-16 with no byte-order mark, or not text at all";
    source.reporter.report("unsupported-encoding", fileStart, { found });
  } else if (encoding === "utf-8") {
    if (!isUtf8(bytes)) reportInvalidUtf8(bytes, source);
  } else {
    checkUtf16(bytes, encoding, source);
  }
  return source;
}

function sourceOf(decoded: string, file: string): Source {
  const text = decoded.startsWith("\ufeff") ? decoded.slice(1) : decoded;
  return { text, reporter: new Reporter(file, text) };
}

function markedEncoding(bytes: Buffer): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  const mark = bytes.toString("hex", 0, 4);
  if (mark === "fffe0000" || mark === "0000feff") return "utf-32";
  if (mark.startsWith("fffe")) return "utf-16le";
  return mark.startsWith("feff") ? "utf-16be" : "utf-8";
}

/** The first bad sequence is where the bytes differ from their own decoding. A real U+FFFD does not differ. */
function reportInvalidUtf8(bytes: Buffer, { reporter }: Source): void {
  const repaired = Buffer.from(bytes.toString());
  let index = 0;
  while (bytes[index] === repaired[index]) index++;
  const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;
  while (isContinuation(repaired[index])) index--;
  const start = new TextDecoder().decode(bytes.subarray(0, index)).length;
  reporter.report("invalid-utf8", { start, end: start + 1 }, { byte: bytes[index].toString(16).toUpperCase() });
}

function checkUtf16(bytes: Buffer, encoding: string, { text, reporter }: Source): void {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const start = text.indexOf("\ufffd");
    reporter.report("invalid-utf16", { start, end: start + 1 });
  }
}
