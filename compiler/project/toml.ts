import { parse, TomlError } from "smol-toml";
import type { Reporter, Span } from "../diagnostics/index.js";

export type TomlTable = Record<string, unknown>;

/** A table header or a `key = value` line. */
export interface Statement {
  /** From the top of the document; the tables of an array are numbered. */
  path: string[];
  key: Span;
  value: Span;
}

/** An entry of a free-form table, whose keys may hold `::`, repeat, or be the start of one another. */
export interface LooseEntry extends Statement {
  data: unknown;
}

export interface TomlDocument {
  data: TomlTable;
  statements: Statement[];
  loose: LooseEntry[];
}

const string = String.raw`"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'`;
const token = new RegExp(String.raw`${string}|#.*|[\p{L}\p{N}_:-]+|\S|\n`, "gu");

/**
 * Parses TOML, and finds the place of each statement, which smol-toml does not tell. Entries of the tables named by
 * `looseTables` are parsed one by one and blanked out, since TOML rejects their keys. Gives undefined after an error.
 */
export function parseToml(reporter: Reporter, looseTables: string[]): TomlDocument | undefined {
  const source = reporter.text.replace(/\r(?!\n)/g, "\n");
  const characters = source.split("");
  const statements: Statement[] = [];
  const loose: LooseEntry[] = [];
  const arrayLengths = new Map<string, number>();
  let table: string[] = [];
  let origin = 0;

  try {
    for (const tokens of splitStatements(source)) {
      const whole = spanOf(tokens);
      const equals = tokens.findIndex(([text]) => text === "=");
      origin = whole.start;
      if (tokens[0][0] === "[") {
        table = keyOf(tokens);
        if (tokens[1]?.[0] === "[") {
          const index = arrayLengths.get(table.join(".")) ?? 0;
          arrayLengths.set(table.join("."), index + 1);
          table.push(String(index));
        }
        statements.push({ path: table, key: whole, value: whole });
      } else if (equals > 0 && equals < tokens.length - 1) {
        const [key, value] = [tokens.slice(0, equals), tokens.slice(equals + 1)];
        const statement = { path: [...table, ...keyOf(key)], key: spanOf(key), value: spanOf(value) };
        statements.push(statement);
        if (!looseTables.includes(statement.path[0]) || statement.path.length === 1) continue;
        origin = statement.value.start - "x=".length;
        loose.push({ ...statement, data: parse(`x=${source.slice(statement.value.start, whole.end)}`).x });
        for (let at = whole.start; at < whole.end; at++) if (characters[at] !== "\n") characters[at] = " ";
      }
    }
    origin = 0;
    return { data: parse(characters.join("")), statements, loose };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const lines = source.slice(origin).split("\n", error.line - 1);
    reportSyntax(reporter, error, origin + lines.reduce((sum, line) => sum + line.length + 1, error.column - 1));
    return undefined;
  }
}

/** The tokens of each statement, without comments. A statement ends with a line that leaves no bracket open. */
function* splitStatements(source: string): Generator<RegExpExecArray[]> {
  let tokens: RegExpExecArray[] = [];
  let depth = 0;
  for (const match of `${source}\n`.matchAll(token)) {
    const [text] = match;
    if (text === "[" || text === "{") depth++;
    if (text === "]" || text === "}") depth--;
    if (text !== "\n" && !text.startsWith("#")) tokens.push(match);
    if (text === "\n" && depth <= 0 && tokens.length > 0) {
      yield tokens;
      [tokens, depth] = [[], 0];
    }
  }
}

function keyOf(tokens: RegExpExecArray[]): string[] {
  return tokens.filter(([text]) => !"[].".includes(text)).map(([text]) => text.replace(/^(["'])(.*)\1$/, "$2"));
}

function spanOf(tokens: RegExpExecArray[]): Span {
  const last = tokens.at(-1)!;
  return { start: tokens[0].index, end: last.index + last[0].length };
}

function reportSyntax(reporter: Reporter, error: TomlError, offset: number): void {
  const span = { start: offset, end: offset + 1 };
  const cause = error.message.split("\n")[0].replace("Invalid TOML document: ", "");
  const lookalike = /(?! )[\p{Zs}\p{Cf}‘’“”]/u.exec(reporter.text.slice(Math.max(0, offset - 1), offset + 2))?.[0];
  if (cause.includes("escape")) reporter.report("manifest-backslash", span);
  else if (lookalike) reporter.report("manifest-lookalike", span, { code: hexOf(lookalike) });
  else reporter.report("manifest-syntax", span, { cause });
}

function hexOf(character: string): string {
  return character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
}
