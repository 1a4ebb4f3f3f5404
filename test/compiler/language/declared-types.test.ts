// @vitest-environment jsdom
import { expect, test } from "vitest";
import { h } from "whack-ds";
import { show } from "../../support/dom.js";
import { load, loadSource, problemsIn, traces } from "./run.js";

const level = "public enum Level { const LOW = 1; const HIGH }\n";
const row = `type Row = tap { price : decimal, names : Map.<int, string> }
  const row : Row = { price: 0.1, names: { 1: "a" } }, rows : [Row] = [row]\n`;

traces({
  "a name in a pattern has the type of its part": [
    `${row} function show({ price, names: byId } : Row) { trace(price + 0.2, byId[1]) }
    const { names } = row, [{ price }] = rows
    show(row); trace(price + 0.2, names[1], rows.map(({ names }) => names[1]))`,
    ...[0.3, "a", 0.3, "a", ["a"]],
  ],
  "so has one in the pattern of a variant": [
    `enum Bill { type Open(sum : decimal, notes : Map.<int, string>) }
    if (let Open(sum, notes) = Bill.Open(0.1, { 1: "a" })) trace(sum + 0.2, notes[1])`,
    ...[0.3, "a"],
  ],
  "another name for a value, a cast and an entry keep the type": [
    `${row} const { names } = row, same = names, prices : Map.<string, decimal> = { tea: 0.1 }
    same[2] = "b"; prices.tea += 0.2
    trace(names.size, prices.tea, Row(row).names[1])`,
    ...[2, 0.3, "a"],
  ],
  "a loop's variable has the type of the items, but for the pairs of a Map": [
    `${row} const lists : Map.<int, [Set.<int>]> = { 1: [[7]] }
    for each (const { price } in rows) trace(price + 0.2)
    for each (const [seen] in lists) trace(seen[7])
    for (const [, list] of lists) trace(list[0].size)`,
    ...[0.3, true, 1],
  ],
  "a literal is a variant in a default, an ordering, a Map's method, a local function and super": [
    `${level} class A { function A(levels : [Level]) { trace(levels[0].valueOf()) } }
    class B extends A { function B() { super(["high"]) } }
    const next : Map.<Level, Level> = {}, first = (levels : [Level]) => levels[0].valueOf()
    function rank({ level = "high" } : tap { level? : Level }) ([level.valueOf(), level > "low", "high" > level])
    next.set("low", "high"); new B()
    trace(next.get("low").valueOf(), first(["low"]), rank({}))`,
    ...[2, 2, 1, [2, true, false]],
  ],
  "XML converts item by item": [
    `const x = XML("<a><n>1</n><n>2</n></a>"), all : [int] = x.n, mapped : [string] = x.n.map((n) => n)
    for each (const text : string in x.n) trace(text)
    trace(all, mapped)`,
    ...["1", "2", [1, 2], ["1", "2"]],
  ],
  "values of an algebraic enum are equal by content with no annotation": [
    `enum Step { type To(n : int) } function same(a, b) ([a == b, a != b, a === b])
    trace(same(Step.To(1), new Step.To(1)), same(Step.To(1), Step.To(2)), same({ n: 1 }, { n: 1 }))`,
    ...[
      [true, false, false],
      [false, true, false],
      [false, true, false],
    ],
  ],
  "an offset of a date needs no colon or minutes": [
    `for each (const zone in ["+01:30", "+0130", "-02"]) trace(sx.serial.json.parse(\`"2020-01-02T03:00\${zone}"\`, Date))`,
    ...["01:30", "01:30", "05:00"].map((time) => new Date(`2020-01-02T${time}Z`)),
  ],
});

test("the props of a component of the same file convert", async () => {
  const { exports } = await loadSource(`${level} type Props = tap { level : Level, marks? : Map.<int, string> }
    function Gauge({ level, marks } : Props) (<b>{level.valueOf()}{marks?.[1]}</b>)
    class Dial extends whack.ds.UIComponent { function Dial(props : Props) { final = <i>{props.level.valueOf()}</i> } }
    public function Main() (<><Gauge level="high" marks={{ 1: "a" }}/><Gauge level={"low"}/><Dial level="high"/></>)`);
  expect(show(h(exports.Main)).container.textContent).toBe("2a12");
  expect(problemsIn(`${level} function A(props : tap { level : Level }) (<A level="mid"/>)`)).toEqual([
    'unknown-member "mid"',
  ]);
});

test("an enum or an invoked class that came by an ES import converts", async () => {
  const files = {
    "src/kit.sx": `${level} public enum Side { const LEFT } public class Twice { meta function invoke(n) (n * 2) }`,
    "src/main.sx": `import { Level, Side, Twice } from "./kit.sx"
      trace(Level("high").valueOf(), ("low" as Level).valueOf(), "mid" as Level, Side("left"), Twice(2), 3 as! Twice)`,
  };
  expect((await load(files, "src/main.sx")).traced).toEqual([2, 1, null, "left", 4, 6]);
});

test("an optional field of flags may be tested, and a store's field needs no other write", () => {
  const source = `[Flags] enum F { const A } class Store { [State] var n : int; var plain : int }
    function A({ maybe, surely } : tap { maybe? : F, surely : F }) {
      [State] var store = new Store()
      return <p click&={if (maybe || surely) store.n++; store.plain++}/>
    }`;
  expect(problemsIn(source).sort()).toEqual(["always-true surely", "unwritten-change store.plain"]);
});
