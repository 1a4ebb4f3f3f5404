// @vitest-environment jsdom
import { expect, test, vi } from "vitest";
import { flush, h, State } from "whack-ds";
import { renderToString } from "whack-ds/server";
import { show, write } from "../../support/dom.js";
import { loadScript } from "../../support/script.js";

const basket = `
  public class Basket {
    [State] public var items : [double] = []
    [State] var coupons : int = 7 / 2
    [State(frozen)] private var notes = [[]]
    public const owner = "Ada"
    public function get total() : double (items.reduce((sum, price) => sum + price, 0))
    public function add(price : double) : void { items = [...items, price] }
    public function notesOf(other : Basket) (other.notes)
  }`;

test("each field of each instance is a state of its own, which its readers follow", async () => {
  const { Basket } = await loadScript(basket);
  const [mine, yours] = [new Basket(), new Basket()];
  const Total = vi.fn((props) => `${props.basket.total};`);
  const page = () => [h(Total, { basket: mine }), h(Total, { basket: yours })];
  const view = show(page());
  mine.add(2);
  yours.coupons = 1.5;
  flush();
  view.update(page());
  expect([view.text(), Total.mock.calls.length, mine.coupons, yours.coupons]).toEqual(["2;0;", 3, 3, 1]);
  expect(Object.isFrozen(mine.notesOf(yours)[0])).toBe(true);
  expect(renderToString(page()).html).toBe("2;0;");
});

test("an instance counts by identity, also of a subclass, and is JSON as its fields are", async () => {
  const { Basket, Hamper } = await loadScript(
    `${basket} public class Hamper extends Basket { [State] var full = true; function empty() { items = []; full = false } }`,
  );
  const Child = vi.fn(() => null);
  show(h(Child, { basket: new Hamper() })).update(h(Child, { basket: new Hamper() }));
  expect(Child).toHaveBeenCalledTimes(2);
  expect(Object.isFrozen(new State(new Basket(), { frozen: true }).value)).toBe(false);
  const hamper = new Hamper();
  hamper.empty();
  expect({ ...hamper }).toEqual({ items: [], coupons: 3, notes: [[]], owner: "Ada", full: false });
  expect(JSON.parse(JSON.stringify(hamper))).toEqual({ items: [], coupons: 3, notes: [[]], owner: "Ada", full: false });
});

test("a store that a component makes is no hook, and one may extend a class of JavaScript's", async () => {
  const { Main, made } = await loadScript(`
    public const made = [];
    class Failure extends Error { [State] var seen = false }
    public function Main(props) { if (props.more) made.push(new Failure()); return made.map((each) => \`\${each.seen}\`) }`);
  const view = show(h(Main));
  view.update(h(Main, { more: true }));
  view.update(h(Main));
  made[0].seen = true;
  flush();
  expect(view.text()).toBe("true");
});

test("a class whose parent is only known when it runs is a component or a store, as that parent is", async () => {
  const { Counter, Tally } = await loadScript(`
    import * as runtime from "whack-ds";
    public class Counter extends runtime.UIComponent { [State] var n = 0; function Counter() { this.final = <a click&={n++}>{n}</a> } }
    public class Tally extends runtime.EventTarget { [State] var n = 1 }`);
  const view = show(h(Counter));
  view.find("a").click();
  flush();
  expect([view.text(), new Tally().n]).toEqual(["1", 1]);
});

test("a static field is one state for the class and its subclasses", async () => {
  const { Main, Session, Child } = await loadScript(`
    public class Session { [State] static var user = first(); [State] static var visits : int }
    public class Child extends Session { static function leave() { user = null; visits += 1.5 } }
    function first() ("Ada")
    public function Main() (\`\${Session.user} \${Child.visits}\`)`);
  const view = show(h(Main));
  expect(view.text()).toBe("Ada 0");
  Child.leave();
  Session.visits++;
  flush();
  expect(view.text()).toBe("null 2");
});

test("a top-level variable is read and written by name, in other files too, and is a State to TypeScript", async () => {
  const { Main, own, shared } = await loadScript(
    `import shop.count;
    [State] public var own : int = 1;
    [State] var hidden = { count };
    public const shared = whack.ds.reference(count);
    public function Main() (<a click&={count++; own += 1.5; hidden = { count }}>{count}{own}{hidden.count}</a>)`,
    { "src/shop/count.sx": "package shop { [State] public var count = 5 }" },
  );
  const view = show(h(Main));
  view.find("a").click();
  flush();
  expect(view.text()).toBe("626");
  write(own, 0);
  write(shared, 9);
  expect([view.text(), own instanceof State]).toEqual(["906", true]);
});

test("a constant of another file cannot be written", async () => {
  const others = { "src/shop/count.sx": "package shop { [State] public const count = 5 }" };
  await expect(loadScript("shop.count++", others)).rejects.toThrow("constant");
});
