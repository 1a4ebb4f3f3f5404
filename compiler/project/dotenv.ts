import { parse } from "dotenv";
import type { Reporter } from "../diagnostics/index.js";

const blankOrComment = /\s*(?:#.*)?/y;
const assignment = /(?:export\s+)?([\p{L}\p{N}_.-]+)(?:[^\S\r\n]*=|:(?=[^\S\r\n]))/uy;
const quoted = /\s*("(?:\\"|[^"])*"|'(?:\\'|[^'])*'|`(?:\\`|[^`])*`)[^\S\r\n]*(?:#.*)?$/my;
const restOfLine = /.*/y;

/** Reads a .env file one entry at a time, since dotenv tells no places and passes over a faulty line in silence. */
export function parseDotenv(reporter: Reporter): Record<string, string> {
  const values = new Map<string, string>();
  const { text } = reporter;
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) offset = pattern.lastIndex;
    return match;
  };

  while (offset < text.length) {
    if (take(blankOrComment)![0]) continue;
    const start = offset;
    const name = take(assignment)?.[1];
    const inQuotes = name && take(quoted)?.[1];
    const written = inQuotes || take(restOfLine)![0];
    if (!name) reporter.report("dotenv-syntax", { start, end: offset });
    else if (inQuotes) values.set(name, quotedValue(written));
    else if (/^\s*(["'`])(?!.*\1)/.test(written)) reporter.report("dotenv-quote", { start, end: offset }, { name });
    else values.set(name, bareValue(written));
  }
  return Object.fromEntries(values);
}

function quotedValue(written: string): string {
  // In a Windows path, `\n` starts a folder's name.
  if (/^"[a-z]:\\/i.test(written)) return written.slice(1, -1);
  const value = parse(`VALUE=${written}`).VALUE;
  return written.startsWith('"') ? value.replaceAll('\\"', '"') : value;
}

/** dotenv ends such a value at its first `#`, which would cut a colour or a URL short. */
function bareValue(written: string): string {
  // As in A="{"b": "c #d"}".
  const hasInnerQuotes = /^\s*(["']).*\1\s*$/.test(written);
  const kept = hasInnerQuotes ? written : written.replace(/\s#.*/, "");
  return parse(`VALUE=${kept.replaceAll("#", "\0")}`).VALUE.replaceAll("\0", "#");
}
