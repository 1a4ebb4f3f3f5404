import type { Reporter } from "../diagnostics/index.js";

const blankOrComment = /\s*(?:#.*)?/y;
const assignment = /(?:export\s+)?([\p{L}_][\p{L}\p{N}_.-]*)[^\S\r\n]*=/uy;
const quoted = /[^\S\r\n]*(?:"((?:\\"|[^"])*)"|'([^']*)'|`([^`]*)`)[^\S\r\n]*(?:#.*)?$/my;
const restOfLine = /.*/y;

/**
 * Reads a .env file. Node 20's `parseEnv` would not do: it has no positions, takes an indented comment or a tab for
 * part of a name, lets a stray line swallow the next entry, and cuts `#fff` and `\"` short, all in silence.
 */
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
    const inQuotes = name && take(quoted);
    if (inQuotes) {
      const [, double, single, backtick] = inQuotes;
      values.set(name, (double === undefined ? (single ?? backtick) : unescape(double)).replace(/\r\n?/g, "\n"));
      continue;
    }
    const bare = take(restOfLine)![0];
    // As in A="{"b": 1}", which other readers of the format take too.
    const unescapedQuotes = /^\s*(["'])(.*)\1\s*$/.exec(bare);
    if (!name) reporter.report("dotenv-syntax", { start, end: offset });
    else if (unescapedQuotes) values.set(name, unescapedQuotes[2]);
    else if (/^\s*["'`]/.test(bare)) reporter.report("dotenv-quote", { start, end: offset }, { name });
    else values.set(name, bare.replace(/\s#.*/, "").trim());
  }
  return Object.fromEntries(values);
}

function unescape(text: string): string {
  // In a Windows path, `\n` starts a folder's name.
  if (/^[a-z]:\\/i.test(text)) return text;
  return text.replace(/\\(["n])/g, (_, character: string) => (character === "n" ? "\n" : character));
}
