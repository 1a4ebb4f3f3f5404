// Decides what compiled code tells src/hooks/locals.ts of a component's locals. It knows no syntax tree: a language
// describes its variables, and then writes the text that this gives it around its own nodes.
import type { Span } from "../diagnostics/index.js";

/** What a local or a parameter of a function with a role is. `owner` is that function. */
export type Facts<Node> =
  /** It is the same in every render, or is tracked where it is read. */
  | { kind: "fixed" }
  /** It is compared by its value alone, as a destructured prop is. */
  | { kind: "plain" }
  | { kind: "function"; owner: Node; node: Node; isTopLevel: boolean }
  | { kind: "argument"; owner: Node; isAssigned: boolean }
  /** A destructured prop whose default is made anew in each render. */
  | { kind: "defaulted"; owner: Node; prop: string; isAssigned: boolean }
  /** `fallback` is its default in a pattern. */
  | { kind: "made"; owner: Node; initializer: Node; isAssigned: boolean; fallback?: Node };

/** What the plan asks of a language. */
export interface Language<Node extends Span, Variable> {
  readonly text: string;
  /** The locals of functions with a role that a node uses and does not declare, but not those under `untrack`. */
  variablesIn(node: Node): Iterable<Variable>;
  isOfCallback(variable: Variable): boolean;
  /** The code of each prop that an async function reads after an `await` of its own, where no tracking sees it. */
  latePropsIn(closure: Node): string[];
  factsOf(variable: Variable): Facts<Node>;
  nameOf(variable: Variable): string;
  /** Whether an expression only reads and combines values: no call, function, markup or assignment. */
  onlyReads(expression: Node): boolean;
  /** Whether those values are all literals, or variables of the render. */
  isSimple(expression: Node): boolean;
  /** Whether an expression calls a hook, or reads a member of the class around it. */
  hasHiddenInputs(expression: Node): boolean;
  /** The statements of a render that may change the variable's object in place. */
  changesOf(variable: Variable, owner: Node): Node[];
  /** The local name of an export of whack-ds/internal. */
  helper(name: string): string;
  /** A name that nothing else in the module has. */
  fresh(hint: string): string;
}

const volatile = /\b(?:Date\.now|new Date\b(?!\s*\(\s*[^\s)])|Math\.random|performance\.now|crypto\.)/;

/** What changes outside our states, and holds still from one render to the next unless it does. */
const outside =
  /\b(?:(?:local|session)Storage|location|navigator|inner(?:Width|Height)|matchMedia|document\.cookie)\b|\.get(?:State|Snapshot)\(/;

export class LocalsPlan<Node extends Span, Variable> {
  /** The text to write before and after an expression. */
  readonly wrappers = new Map<Node, [before: string, after: string]>();
  /** The statements to write at the start of a function's body. */
  readonly prologues = new Map<Node, string[]>();
  /** The variable that holds the origin of each initializer, hook or prop, and the mentions of each local function. */
  private readonly holders = new Map<Node | Variable, string | undefined>();

  constructor(
    private readonly language: Language<Node, Variable>,
    private readonly isDevelopment: boolean,
  ) {}

  /** For the function that a tracking hook is given: a literal, or the name of a local function. */
  noteHookClosure(closure: Node, hook: string): void {
    const lateProps = hook === "useAsync" ? this.language.latePropsIn(closure) : [];
    const mentions = this.mentionsCode(closure, undefined, lateProps);
    // These are marked as compiled even if they mention nothing.
    if (mentions || hook === "useDerived" || hook === "useExternal") this.markMentions(closure, mentions);
  }

  /** For such a function as a prop, which an effect, a derived value or a load may call. */
  noteInlineProp(closure: Node, hasKey: boolean): void {
    const { language } = this;
    const variables = this.reachedFrom(closure);
    // Following a callback's variables would cost each handler of each row of a list.
    const isCheap = hasKey && !this.isAsync(closure);
    const skipped = isCheap ? variables.filter((variable) => language.isOfCallback(variable)) : [];
    const mentions = this.listCode(variables.filter((variable) => !skipped.includes(variable)));
    if (mentions) this.markMentions(closure, mentions);
    const names = this.isDevelopment && skipped.map((variable) => language.nameOf(variable)).join(", ");
    if (names) this.wrap(closure, `${language.helper("capturing")}(`, `, () => ({ ${names} }))`);
  }

  /** `closure` is a literal or the name of a local function. In `.sx`, an `await` is enough. */
  private isAsync(closure: Node): boolean {
    const { language } = this;
    const functions = [...language.variablesIn(closure)].flatMap((variable) => {
      const facts = language.factsOf(variable);
      const isItself = language.text.slice(closure.start, closure.end) === language.nameOf(variable);
      return facts.kind === "function" && isItself ? [facts.node] : [];
    });
    const { start, end } = functions[0] ?? closure;
    return /^async\b|\bawait\b/.test(language.text.slice(start, end));
  }

  private markMentions(closure: Node, mentions: string | undefined): void {
    this.wrap(closure, `${this.language.helper("mentioning")}(`, mentions ? `, ${mentions})` : ")");
  }

  /** For any other expression that is given to a tracking hook as its function. */
  noteFunctionValue(expression: Node): void {
    const { language } = this;
    const origin = `${language.helper("origin")}(${this.mentionsCode(expression) ?? ""})`;
    this.wrap(expression, `${language.helper("mentioningItself")}(${origin}, () => (`, "))");
  }

  /** For a call of a custom hook that has arguments. */
  noteHookCall(call: Node): void {
    const { language } = this;
    this.wrap(
      call,
      `${language.helper("making")}(${language.helper("origin")}(${this.mentionsCode(call) ?? ""}), () => `,
      ")",
    );
  }

  private wrap(node: Node, before: string, after: string, isOutermost = false): void {
    const [known, knownAfter] = this.wrappers.get(node) ?? ["", ""];
    this.wrappers.set(node, isOutermost ? [before + known, knownAfter + after] : [known + before, after + knownAfter]);
  }

  private declare(owner: Node, statement: string): void {
    this.prologues.set(owner, [...(this.prologues.get(owner) ?? []), statement]);
  }

  /** A function that lists what a node mentions. `within` is the owner whose local functions it looks into. */
  private mentionsCode(node: Node, within?: Node, codes: string[] = []): string | undefined {
    return this.listCode(this.reachedFrom(node, within), codes);
  }

  /** The variables that a node mentions, with those of a local function in its place unless it lists its own. */
  private reachedFrom(node: Node, within?: Node): Variable[] {
    const { language } = this;
    const variables = new Set(language.variablesIn(node));
    const reached: Variable[] = [];
    for (const variable of variables) {
      const facts = language.factsOf(variable);
      if (facts.kind === "function" && (facts.owner === within || !facts.isTopLevel || language.isOfCallback(variable)))
        for (const inner of language.variablesIn(facts.node)) variables.add(inner);
      else reached.push(variable);
    }
    return reached;
  }

  private listCode(variables: Variable[], others: string[] = []): string | undefined {
    const codes = [...others, ...variables.flatMap((variable) => this.variableCode(variable) ?? [])];
    return codes.length > 0 ? `() => [${codes.join(", ")}]` : undefined;
  }

  private variableCode(variable: Variable): string | undefined {
    const facts = this.language.factsOf(variable);
    if (facts.kind === "fixed") return undefined;
    const holder = this.holderOf(variable, facts);
    if (facts.kind === "function") return holder && `...${holder}()`;
    const name = this.language.nameOf(variable);
    if (facts.kind === "plain") return name;
    // A default has an origin only in a render that needed it.
    const origins = [this.fallbackHolderOf(variable, facts), holder].filter(Boolean).join(" ?? ");
    return origins ? `${this.language.helper("local")}(${name}, ${origins}${facts.isAssigned ? ", true" : ""})` : name;
  }

  private fallbackHolderOf(variable: Variable, facts: Facts<Node>): string | undefined {
    if (facts.kind !== "made" || !facts.fallback) return undefined;
    return this.holderOf(variable, { ...facts, initializer: facts.fallback });
  }

  private holderOf(variable: Variable, facts: Facts<Node>): string | undefined {
    if (facts.kind === "fixed" || facts.kind === "plain") return undefined;
    const { language, holders } = this;
    const key = facts.kind === "made" ? facts.initializer : facts.kind === "argument" ? facts.owner : variable;
    if (holders.has(key)) return holders.get(key);
    // Until more is known, this ends a cycle of variables that mention each other.
    holders.set(key, undefined);
    if (facts.kind === "made" && language.isSimple(facts.initializer) && !this.mentionsOrigin(facts.initializer))
      return undefined;
    if (facts.kind === "function" && !this.mentionsAny(facts.node)) return undefined;

    const hint = facts.kind === "argument" ? "caller" : language.nameOf(variable);
    const holder = language.fresh(`${hint}${facts.kind === "function" ? "Mentions" : "Origin"}`);
    holders.set(key, holder);
    if (facts.kind === "made") {
      this.declare(facts.owner, `let ${holder};`);
      const manner = this.mannerOf(variable, facts.owner, facts.initializer);
      const mentions = this.mentionsCode(facts.initializer);
      const values = manner ? `${mentions ?? "undefined"}, "${manner}"` : (mentions ?? "");
      const origin = `${holder} = ${language.helper("origin")}(${values})`;
      this.wrap(facts.initializer, `${language.helper("making")}(${origin}, () => (`, "))", true);
    } else if (facts.kind === "function") {
      // Listed where it is declared, since a name that it mentions may mean something else where it is used.
      this.declare(facts.owner, `const ${holder} = ${this.mentionsCode(facts.node, facts.owner) ?? "() => []"};`);
    } else {
      const [helper, value] =
        facts.kind === "argument" ? ["callerOrigin", ""] : ["propOrigin", JSON.stringify(facts.prop)];
      this.declare(facts.owner, `const ${holder} = ${language.helper(helper)}(${value});`);
    }
    return holder;
  }

  private mentionsOrigin(node: Node): boolean {
    return [...this.language.variablesIn(node)].some((variable) => {
      const facts = this.language.factsOf(variable);
      return facts.kind === "function" || !!(this.holderOf(variable, facts) ?? this.fallbackHolderOf(variable, facts));
    });
  }

  private mentionsAny(node: Node): boolean {
    const variables = new Set(this.language.variablesIn(node));
    for (const variable of variables) {
      const facts = this.language.factsOf(variable);
      if (facts.kind === "function") for (const inner of this.language.variablesIn(facts.node)) variables.add(inner);
      else if (facts.kind !== "fixed") return true;
    }
    return false;
  }

  private mannerOf(variable: Variable, owner: Node, initializer: Node): string | undefined {
    const { language } = this;
    if (language.hasHiddenInputs(initializer)) return "always";
    const changes = language.changesOf(variable, owner);
    if (changes.length === 0 && language.onlyReads(initializer) && !this.mentionsOrigin(initializer)) return "read";
    const text = language.text.slice(initializer.start, initializer.end);
    if (!volatile.test(text)) return outside.test(text) ? "always" : changes.length > 0 ? "mutable" : undefined;
    const usesOthers = (change: Node): boolean => [...language.variablesIn(change)].some((used) => used !== variable);
    return changes.some(usesOthers) ? "mutable" : "volatile";
  }
}
