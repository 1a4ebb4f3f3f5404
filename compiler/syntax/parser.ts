import type { Identifier, Missing, Property, Span } from "./ast.js";
import { maxNesting } from "./limits.js";
import { Scanner } from "./scanner.js";
import { expressionStarts, type Token } from "./tokens.js";

/** What the parser knows of the function, or the stand-alone initializer, that it is in. */
export class Activation {
  async = false;
  generator = false;
  /** Where the last `await` or `yield` starts. */
  lastSuspension = -1;
  loops = 0;
  switches = 0;
  readonly labels: { name: string; onLoop: boolean }[] = [];

  /** `cannotSuspend` names the place, if `await` and `yield` are not allowed in it. */
  constructor(public cannotSuspend: string | null = null) {}
}

/** Tokens that end an expression in some places, and in others continue it. */
export const Stop = { None: 0, In: 1, Colon: 2 } as const;

export class NestedTooDeeply extends Error {}

export const typedLiterals = "Types after a literal (`[0, 1] : [byte]`)";

const closers: Partial<Record<Token, Token>> = { "(": ")", "[": "]", "{": "}" };

/** The state that the grammar's functions share, and their ways to take tokens and to recover. */
export class Parser extends Scanner {
  readonly topLevel = new Activation();
  activation = this.topLevel;
  /** A set of `Stop` bits. Brackets lift them. */
  stops: number = Stop.None;
  /** How many `with` statements and filters are around. */
  subjects = 0;
  /** The one offset at which an arrow function may start: that of the innermost assignment expression. */
  arrowStart = -1;
  /** Where the operand of the last unary `-` starts. */
  negatedStart = -1;
  /** Where the last array or object literal ends. */
  literalEnd = -1;
  /** No meta-data starts before this offset. It spares looking twice along `a[i][j]…`. */
  noMetadataBefore = 0;
  /** Each `{ a = 1 }` that has not yet turned out to be a pattern. */
  readonly shorthandDefaults = new Set<Property>();
  /** The offsets of each `{` and its `}`, in the order in which they were closed. */
  readonly bracePairs: number[] = [];
  /** The `stops` outside each level of nesting. */
  private readonly outerStops: number[] = [];

  /** Unlike a comparison with `token`, this does not narrow its type, which `next` would make wrong. */
  at(token: Token): boolean {
    return this.token === token;
  }

  eat(token: Token): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  eatWord(word: string): boolean {
    if (this.word !== word) return false;
    this.next();
    return true;
  }

  /** Takes one character off a token that may be longer, such as the `>` of `>=`. */
  eatCharacter(character: string): boolean {
    if (this.text[this.start] !== character) return false;
    this.resumeAt(this.start + 1);
    return true;
  }

  expect(token: Token): void {
    if (!this.eat(token)) this.expected(`\`${token}\``);
  }

  /** The span of the token. */
  span(): Span {
    return { start: this.start, end: this.end };
  }

  /** The span from `start` to the end of the last token taken. */
  since(start: number): Span {
    return { start, end: Math.max(start, this.previousEnd) };
  }

  /** Whether the token touches the one before it. */
  get adjacent(): boolean {
    return this.start === this.previousEnd;
  }

  expected(expected: string): void {
    if (this.at(":") && this.previousEnd === this.literalEnd) return this.unsupported(typedLiterals);
    const text = this.text.slice(this.start, Math.min(this.end, this.start + 30));
    const found = this.at("end") ? "the end of the file" : this.at("`") ? "a template string" : `\`${text}\``;
    // What is missing at the end of a line belongs on that line.
    const isUnfinished = this.at("end") || (this.newlineBefore && !this.isStray());
    const span = isUnfinished ? this.since(this.previousEnd) : this.span();
    this.fail("unexpected-token", span, { expected, found });
  }

  /** Whether the token begins its line although nothing was left open on the one before. */
  private isStray(): boolean {
    return this.previousEnd === 0 || ";{}".includes(this.text[this.previousEnd - 1]);
  }

  missing(expected: string): Missing {
    this.expected(expected);
    return { kind: "Missing", start: this.previousEnd, end: this.previousEnd };
  }

  unsupported(feature: string, span: Span = this.span()): void {
    this.fail("unsupported-syntax", span, { feature });
  }

  /** A name that is not a keyword. */
  identifier(): Identifier {
    if (this.token === "name") return this.anyWord();
    if (this.word === "" || this.newlineBefore) return this.missingName();
    this.fail("reserved-word", this.span(), { word: this.word });
    return this.anyWord();
  }

  /** A name or a keyword. */
  anyWord(): Identifier {
    if (this.word === "") return this.missingName();
    const node: Identifier = { kind: "Identifier", start: this.start, end: this.end, name: this.word };
    this.next();
    return node;
  }

  missingName(): Identifier {
    this.expected("a name");
    return { kind: "Identifier", start: this.previousEnd, end: this.previousEnd, name: "" };
  }

  /** Goes one level deeper. Every way for the grammar to recurse passes through here. */
  enter(stops: number = this.stops): void {
    if (this.outerStops.push(this.stops) > maxNesting) throw new NestedTooDeeply();
    this.stops = stops;
  }

  leave(): void {
    this.stops = this.outerStops.pop()!;
  }

  open(bracket: "(" | "[" | "{"): void {
    this.enter(Stop.None);
    this.expect(bracket);
  }

  close(bracket: ")" | "]" | "}"): void {
    this.leave();
    if (this.eat(bracket)) return;
    this.expected(`\`${bracket}\``);
    this.skipRestOfLine();
    this.eat(bracket);
  }

  /** After an item of a list: takes the comma, or does without it, and tells whether another item follows. */
  continuesList(closer: Token): boolean {
    if (this.eat(",")) return this.token !== closer;
    if (this.token === closer || this.recovering) return false;
    this.expected(`\`,\` or \`${closer}\``);
    return expressionStarts.has(this.token);
  }

  /** Items between brackets, with commas between them and maybe one after. */
  list<T>(opener: "(" | "[" | "{", closer: ")" | "]" | "}", item: (parser: Parser) => T): T[] {
    const items: T[] = [];
    this.open(opener);
    if (this.token !== closer) {
      do items.push(item(this));
      while (this.continuesList(closer));
    }
    this.close(closer);
    return items;
  }

  get atStatementEnd(): boolean {
    return this.newlineBefore || this.token === ";" || this.token === "}" || this.token === "end";
  }

  endStatement(): void {
    if (!this.atStatementEnd) {
      this.expected("`;` or a new line");
      this.skipStatement();
    }
    this.eat(";");
  }

  skipStatement(): void {
    while (!this.atStatementEnd) this.skipToken();
  }

  private skipRestOfLine(): void {
    while (!this.atStatementEnd && !this.at(")") && !this.at("]") && !this.at("{")) this.skipToken();
  }

  /** Skips the token or, if it opens a bracket, all up to the one that closes it. */
  skipToken(): void {
    const awaited: Token[] = [];
    do {
      const closer = closers[this.token];
      if (closer) awaited.push(closer);
      else if (this.token === awaited.at(-1)) awaited.pop();
      else if (awaited.length > 0 && this.at("}")) {
        awaited.pop();
        continue;
      }
      this.next();
    } while (awaited.length > 0 && !this.at("end"));
  }
}
