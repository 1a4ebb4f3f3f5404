/** The character codes that the scanner tests for. */
export const Char = {
  Tab: 9,
  LineFeed: 10,
  Return: 13,
  Space: 32,
  DoubleQuote: 34,
  Dollar: 36,
  Quote: 39,
  Star: 42,
  Dot: 46,
  Slash: 47,
  Zero: 48,
  Nine: 57,
  LessThan: 60,
  UpperA: 65,
  UpperZ: 90,
  Backslash: 92,
  Underscore: 95,
  LowerA: 97,
  LowerZ: 122,
  LastAscii: 127,
  LineSeparator: 0x2028,
  ParagraphSeparator: 0x2029,
} as const;

export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

export function isAsciiNameStart(code: number): boolean {
  return (
    (code >= Char.LowerA && code <= Char.LowerZ) ||
    (code >= Char.UpperA && code <= Char.UpperZ) ||
    code === Char.Underscore ||
    code === Char.Dollar
  );
}

export function isLineEnd(code: number): boolean {
  return (
    code === Char.LineFeed || code === Char.Return || code === Char.LineSeparator || code === Char.ParagraphSeparator
  );
}

/** Where a match of a sticky pattern at `offset` ends; `offset` if there is none. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
