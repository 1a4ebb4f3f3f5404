/** Only these words are reserved. The rest (`type`, `static`, `is`, `let`…) are names that some places look for. */
const keywordList = [
  "await", "break", "case", "catch", "class", "const", "continue", "default", "delete", "do", "else", "false",
  "finally", "for", "function", "if", "import", "in", "instanceof", "new", "null", "return", "super", "switch",
  "this", "throw", "true", "try", "typeof", "var", "void", "while", "with", "yield",
] as const;

const punctuatorList = [
  "(", ")", "[", "]", "{", "}", ",", ";", ":", "::", ".", "..", "...", "?", "?.", "=>", "@", "#", "`", "!", "~",
  "+", "-", "*", "/", "%", "**", "<<", ">>", ">>>", "&", "|", "^", "&&", "||", "??", "^^", "++", "--", "==", "!=",
  "===", "!==", "<", ">", "<=", ">=", "=", "+=", "-=", "*=", "/=", "%=", "**=", "<<=", ">>=", ">>>=", "&=", "|=",
  "^=", "&&=", "||=", "??=",
] as const;

export type Keyword = (typeof keywordList)[number];
export type Punctuator = (typeof punctuatorList)[number];
export type Token = Keyword | Punctuator | "name" | "number" | "string" | "end";

export const keywords: ReadonlyMap<string, Keyword> = new Map(keywordList.map((word) => [word, word]));

/** By the code of their first character, longest first. */
export const punctuators: readonly (readonly Punctuator[])[] = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  punctuatorList.filter((text) => text.charCodeAt(0) === code).sort((a, b) => b.length - a.length),
);

export const expressionStarts: ReadonlySet<Token> = new Set<Token>([
  "name", "number", "string", "`", "(", "[", "{", "<", "/", "/=", "*", "+", "-", "!", "~", "++", "--", "await",
  "delete", "false", "function", "import", "new", "null", "super", "this", "true", "typeof", "void", "yield",
]);
