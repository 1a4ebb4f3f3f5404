// Sources are put together from text with no regard to precedence or scope, so some are invalid on purpose.
import fc from "fast-check";

type Tie = (name: string) => fc.Arbitrary<string>;

/** One of the forms, with each `‹rule›` in it replaced by a text of that rule. */
function forms(tie: Tie, list: string[]): fc.Arbitrary<string> {
  return fc.oneof(
    ...list.map((form) => {
      const parts = form.split(/‹(\w+)›/).map((part, index) => (index % 2 ? tie(part) : fc.constant(part)));
      return fc.tuple(...parts).map((texts) => texts.join(""));
    }),
  );
}

function recursive(tie: Tie, leaves: string[], branches: string[]): fc.Arbitrary<string> {
  return fc.oneof(
    { maxDepth: 4, depthSize: "large", depthIdentifier: "source" },
    { arbitrary: forms(tie, leaves), weight: 1 },
    { arbitrary: forms(tie, branches), weight: 3 },
  );
}

const words = (text: string) => fc.constantFrom(...text.split(" "));

const sharedRules = {
  binary: words("+ - * / % ** << >> >>> & | ^ && || ?? === !== < > <= >="),
  unary: fc.constantFrom("-", "+", "!", "~", "typeof ", "void ", "- ", "+ "),
  assign: words("= += -= *= /= %= **= <<= >>= >>>= &= |= ^= &&= ||= ??="),
  target: words("a b c o.x o.list[0] o['y']"),
  literal: words(
    String.raw`0 1 2 7 .5 1e2 0xf 0b11 1_0 2. "2" 'a' "" "\x41\n" '\u{1F600}' true false null undefined NaN`,
  ),
  space: fc.constantFrom(" ", " ", " ", "\n", " /* c */ ", "\t"),
};

const sharedLeaves = ["‹literal›", "‹literal›", "‹target›", "‹target›++", "--‹target›", "o.none?.x.y", "o.list.length"];

const sharedBranches = [
  ...Array(6).fill("‹e›‹space›‹binary›‹space›‹e›"),
  "‹e›‹binary›‹literal›",
  "‹unary›‹e›",
  "(‹e›)",
  "(‹e›, ‹e›)",
  "‹e› ?‹space›‹e› :‹space›‹e›",
  "‹e› ? (‹e›) : ‹e› ? ‹e› : ‹e›",
  "(‹target› ‹assign› ‹e›)",
  "‹target› ‹assign› ‹e›",
  "[‹e›, , ...[‹e›]]",
  "[‹e›][0]",
  "({ x: ‹e›, a, [‹e›]: 1, ...o }).x",
  "({ get x() { return ‹e› }, m(d) { return d } }).x",
  "([a, b = ‹e›] = [‹e›])",
  "({ x: a, z: b = ‹e› } = o).x",
  "`a${‹e›}\\n${‹e›}`",
  "String.raw`\\u${‹e›}`",
  "o.log(‹e›, ‹e›)",
  "o.none?.(‹e›)",
  "o?.list?.[‹e›]",
  "(d => ‹e›)(‹e›)",
  "((a, { x = ‹e› } = {}, ...rest) => [a, x, rest, ‹e›])(‹e›)",
  "(function (b) { return [b, ‹e›] })(‹e›)",
  "[...(function* () { yield ‹e›; yield* [‹e›] })()]",
  "new Error(‹e›).message",
  "/[/]|\\d+/g.test(‹e›)",
  "‹e› instanceof Array",
  "delete o[‹e›]",
];

/** Expressions that mean the same in JavaScript, over the variables `a`, `b`, `c` and `o`. */
export const sharedExpression = fc.letrec((tie) => ({
  ...sharedRules,
  e: recursive(tie as Tie, sharedLeaves, sharedBranches),
})).e as fc.Arbitrary<string>;

const ownBranches = [
  "‹e› is ‹type›",
  "(‹e› as ‹type›)",
  "‹e› not in ‹e›",
  "‹e› in ‹e›",
  "‹e› == ‹e›",
  "‹e› != null",
  "(‹e›)!",
  "‹name› ‹assign› ‹e›",
  "‹name›++",
  "[‹name›, { x: ‹name› }] = ‹e›",
  "{ ‹name› }",
  "‹name›?.equals(‹e›).x",
  "‹name›.generic::clone()",
  "‹name›?.@x",
  "(‹name›.@x ‹assign› ‹e›)",
  "‹name›.(*.x > ‹e›)",
  "new ‹name›.<‹type›>(‹e›)",
  "int(‹e›)",
  "await ‹e›",
  "(yield ‹e›)",
  "function(‹name› : ‹type› = ‹e›) : ‹type› { ‹s› }",
  "(‹name› : ‹type›) => ‹e›",
  "{ m() { ‹s› } }",
  "<p title={‹e›} click&={‹s›}>a {‹e›}<b key={‹e›}/></p>",
  "<Part bind={‹name›} s:top={‹e›} meta:x={‹e›} {‹e›}>{‹e›}</Part>",
  "<w:HGroup gap={‹e›}><{‹e›}/><>{‹e›}</></w:HGroup>",
];

const statements = [
  "‹s›\n‹s›",
  "‹s›; ‹s›",
  "‹s›; ‹s›",
  "{ ‹s› }",
  "if (‹e›) ‹s›\nelse ‹s›",
  "for (var ‹name› : ‹type› = ‹e›; ‹e›; ‹e›) ‹s›",
  "for each (var ‹name› : ‹type› in ‹e›) { ‹s›; continue }",
  "for (‹name› in ‹e›) ‹s›",
  "again: do { ‹s›; continue again } while (‹e›)",
  "switch (‹e›) { case ‹e›: case 1: ‹s›; default: ‹s›; break }",
  "switch type (‹e›) { case (‹name› : ‹type›) { ‹s›; break } default { ‹s› } }",
  "try { ‹s› } catch (‹name› : ‹type›) { ‹s› } finally { ‹s› }",
  "with (‹e›) { *.x = ‹e›; ‹s› }",
  "function ‹name›(‹name›) { ‹s› }",
  "__sx__::releasing { ‹s› }",
];

const simpleStatements = [
  "trace(‹e›)",
  "‹e›",
  "var ‹name› : ‹type› = ‹e›",
  "let [‹name›, ...others] = ‹e›",
  "const ‹name› = ‹e›",
  "return ‹e›",
  "throw ‹e›",
];

const files = [
  "function Part() {} public function Main(a, b, c, o) { [State] var held : ‹type› = ‹e›; ‹s› }",
  "function Part() {} var a, b, c, o; class Main { var held : ‹type› = ‹e›; function m() : ‹type› { ‹s› } static function n() (‹e›) }",
  "function Part() {} var a, b, c, o; class Main extends whack.ds.UIComponent { [State] var held; function Main() { ‹s› } }",
];

/** Whole files, with what ShockScript adds to JavaScript. */
export const program = fc.letrec((tie) => ({
  ...sharedRules,
  name: words("a b held held arguments eval static template component Object Symbol undefined event props $ 名"),
  type: words("* int uint? string bigint [int] Date (string,null) Map.<string,*> function(int):void tap{x:int}"),
  e: recursive(
    tie as Tie,
    [...sharedLeaves, "‹name›", "‹name›", "‹name›"],
    [...sharedBranches.slice(4), ...ownBranches],
  ),
  s: recursive(tie as Tie, simpleStatements, [...statements, ...simpleStatements]),
  file: forms(tie as Tie, files),
})).file as fc.Arbitrary<string>;
