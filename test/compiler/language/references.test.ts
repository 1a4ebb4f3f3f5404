// @vitest-environment jsdom
import { describe, expect, test } from "vitest";
import { BindableReference, flush, h, State } from "whack-ds";
import { fireEvent } from "whack-ds/testing";
import { settle, show, write } from "../../support/dom.js";
import { load, loadSource, type Files } from "./run.js";

/** Shows the script's `App`. `click` presses its nth button, and gives the text after that. */
async function app(source: string, props = {}, others: Files = {}) {
  const { exports, traced } = await load({ ...others, "src/main.sx": `import whack.ds.*;\n${source}` }, "src/main.sx");
  const view = show(h(exports.App, props));
  const click = (index = 0) => (fireEvent.click(view.findAll("button")[index]), view.text());
  return { ...view, exports, traced, click };
}

const forms = {
  "a function": (fields: string, body: string) =>
    `public function App(props) { ${fields}; ${body.replace("RESULT", "return")} }`,
  "a class": (fields: string, body: string) =>
    `public class App extends UIComponent { ${fields}; function App(props) { ${body.replace("RESULT", "final =")} } }`,
};

describe.each(Object.entries(forms))("in %s", (_, component) => {
  test("every kind of write goes through the reference", async () => {
    const writes = [
      "n++",
      "n += 2.5",
      "--n",
      "[n] = [n * 2.1]",
      "({ n } = { n: n + 1 })",
      "n ||= 9",
      "for each (n in [7.5]) {}",
    ];
    const buttons = writes.map((statement) => `<button click&={${statement}}/>`).join("");
    const { click } = await app(
      component(`[State] var n : int = 0`, `RESULT <p>${buttons}{n} {JSON.stringify({ n })}</p>`),
    );
    expect(writes.map((_, index) => click(index))).toEqual([1, 3, 2, 4, 5, 5, 7].map((n) => `${n} {"n":${n}}`));
  });

  test("the initializer runs on the first render only", async () => {
    const { click, traced } = await app(
      component(
        `[State] var n = (trace("init"), props.from); [State] var f = () => "fn"`,
        `RESULT <button click&={n++}>{n}{f()}</button>`,
      ),
      { from: 5 },
    );
    expect([click(), click(), traced]).toEqual(["6fn", "7fn", ["init"]]);
  });

  test("with no initializer the value is the type's default", async () => {
    const fields = `[State] var a : int; [State] var b : boolean; [State] var c : string; [Bindable] var d : Date; [State] var e; [State] var f : int?`;
    const { traced } = await app(component(fields, `trace(a, b, c, d, e, f); RESULT null`));
    expect(traced).toEqual([0, false, "", null, null, null]);
  });

  test("an old closure sees the present value, and a bindable renders nothing", async () => {
    const { click, traced } = await app(
      component(
        `[State] var n = 0; [Bindable] var first = () => n; [Bindable] var clicks = 0`,
        `trace("render"); RESULT <p><button click&={n++}/><button click&={clicks++; trace(first(), clicks)}/></p>`,
      ),
    );
    [0, 1, 1].forEach(click);
    expect(traced).toEqual(["render", "render", 1, 1, 1, 2]);
  });

  test("a name that hides the state is a plain one", async () => {
    const { click, traced } = await app(
      component(
        `[State] var n = 1`,
        `RESULT <button click&={ [5].forEach((n) => trace(++n)); { var n = n + 10; n++; trace(n) } n++ }>{n}</button>`,
      ),
    );
    expect([click(), traced]).toEqual(["2", [6, 12]]);
  });

  test("handlers in a loop have their own iteration's variables", async () => {
    const { click } = await app(
      component(
        `[State] var picked = ""`,
        `const rows = []
         for (var i : int = 0; i < 3; i++) rows.push(<button key={i} click&={picked += i}/>)
         RESULT <p>{rows}{picked}</p>`,
      ),
    );
    expect([2, 0, 1].map((index) => click(index))).toEqual(["2", "20", "201"]);
  });

  test("a handler that awaits is async", async () => {
    const { click, text } = await app(
      component(`[State] var s = "idle"`, `RESULT <button click&={s = "busy"; s = await "done"}>{s}</button>`),
    );
    expect(click()).toBe("busy");
    await settle();
    expect(text()).toBe("done");
  });

  test("bind and whack.ds.reference take the reference itself", async () => {
    const { traced, find } = await app(
      component(
        `[Bindable] var a : org.w3.web.Input?; [Bindable] var b; [State] var n = 1`,
        `useEffect(function() { trace(a, b, a is org.w3.web.Input, whack.ds.reference(n), reference(a)) })
         RESULT <p><input bind={a}/><b bind={n > 0 ? b : null}/></p>`,
      ),
    );
    expect(traced).toEqual([find("input"), find("b"), true, expect.any(State), expect.any(BindableReference)]);
  });

  test("a custom hook's result becomes the variable", async () => {
    const { click, traced } = await app(
      `function ticker(from) : State.<int> { [State] var t : int = from; useEffect(function() { trace(t) }); return t }
       function useLabel() { [State] var unused = 0; return "plain" }
       ${component(`[State] var n : int = ticker(3); [State] var label = useLabel()`, `RESULT <button click&={n++}>{n} {label}</button>`)}`,
    );
    expect([click(), click(), traced]).toEqual(["4 plain", "5 plain", [3, 4, 5]]);
  });

  test("assigning a reference makes the variable that reference, for good", async () => {
    const [first, second] = [new State(10), new State(20)];
    const { click, text, traced } = await app(
      component(
        `[State] var n : int = 0`,
        `RESULT <p><button click&={n = props.first}/><button click&={n++}/><button click&={n = props.second; trace(reference(n))}/>{n}</p>`,
      ),
      { first, second },
    );
    expect([click(0), click(1), first.value]).toEqual(["10", "11", 11]);
    write(first, 15);
    expect(text()).toBe("15");
    expect([click(2), click(1), first.value, second.value]).toEqual(["20", "21", 15, 21]);
    expect(traced[0]).toBe(second);
  });

  test("a reference can be assigned while rendering, or be the initial value", async () => {
    const shared = new State(1);
    const bound = new BindableReference<unknown>(null);
    const { click, find } = await app(
      component(
        `[State] var a; [State] var b = props.shared; [Bindable] var c`,
        `a = props.shared; c = props.bound; RESULT <button bind={c} click&={a++; b++}>{a}{b}</button>`,
      ),
      { shared, bound },
    );
    expect([click(), shared.value, bound.value]).toEqual(["33", 3, find("button")]);
  });

  test.each([`Theme`, `"Theme"`, `"look.Theme"`, `look.Theme`, `"l::Theme"`])(
    "[Context(%s)] views the context",
    async (name) => {
      const { click } = await app(
        `import look.Theme; import l = look.*
       ${component(`[Context(${name})] const theme`, `RESULT <i>{theme}</i>`).replaceAll("App", "Inner")}
       public function App() { [State] var t = "dark"; return <p><Inner/><Theme value={t}><Inner/></Theme><button click&={t = "red"}/></p> }`,
        {},
        { "src/look/Theme.sx": `package look { public const Theme = whack.ds.createContext("light") }` },
      );
      expect(click()).toBe("lightred");
    },
  );
});

test("a pattern declares a state for each name", async () => {
  const { click, traced } = await app(
    `function usePair() ([useState(7), 8])
     public function App() {
       [State] var { a, b: [c] } = (trace("init"), { a: 1, b: [2] })
       [State] var [d, e] = usePair()
       return <button click&={[a, c] = [c, a]; d++; e++}>{a}{c}{d}{e}</button>
     }`,
  );
  expect([click(), traced]).toEqual(["2189", ["init"]]);
});

test("meta-data after a line with no semicolon starts a statement", async () => {
  const { click } = await app(`public function App() {
    const list = [1]
    [State]
    var n = list[0]
    [State] var m = n
    return <button click&={n++}>{n}{m}</button>
  }`);
  expect(click()).toBe("21");
});

test("fields work through this, with, patterns, getters and setters", async () => {
  const { click } = await app(
    `public class App extends UIComponent {
    [State] var n : int = 1
    var props : Props
    function App(props : Props) {
      super()
      const self = this
      final = <p>
        <button click&={this.n += 1}/><button click&={with (this) *.n *= 2.6}/><button click&={self.n++}/>
        <button click&={const { n } = this; this.n = n + 10}/><button click&={double++}/><button click={reset}/>
        {n}/{double}{props.unit}
      </p>
    }
    private function get double() (n * 2)
    private function set double(v) { n = v }
    private function reset() { n = 0 }
    type Props = tap { unit : string }
  }`,
    { unit: "m" },
  );
  expect([0, 1, 2, 3, 4, 5].map((index) => click(index))).toEqual([
    "2/4m",
    "5/10m",
    "6/12m",
    "16/32m",
    "33/66m",
    "0/0m",
  ]);
});

test("a state that is inherited from another file goes through its reference", async () => {
  const { click } = await app(
    `import base.Counting
     public class App extends Counting { function App() { final = <button click={step} dblclick&={count = 0}>{count}{props.unit}</button> } }`,
    { unit: "x" },
    {
      "src/base/Counting.sx": `package base { public class Counting extends whack.ds.UIComponent {
        [State] protected var count : int = 1
        protected function step() { count++ }
      } }`,
    },
  );
  expect([click(), click()]).toEqual(["2x", "3x"]);
});

test("methods and nested functions do not render a child again", async () => {
  const { click, traced } = await app(
    `function Child(props) { trace("child"); return <button click&={props.a(); props.b(); props.c(); props.d()}/> }
     public class App extends UIComponent {
       [State] var n = 0
       function App() {
         const seen = n, arrow = () => trace(seen)
         function nested() { trace(seen) }
         final = <p><Child a={nested} b={arrow} c={bump} d={this.bump}/>{n}</p>
       }
       function bump() { n++ }
     }`,
  );
  expect([click(), click(), traced]).toEqual(["2", "4", ["child", 0, 0, 2, 2]]);
});

test("element.@x reads and writes what meta:x sets", async () => {
  const { click, traced, find } = await app(`public function App() (
    <button meta:id="7" meta:userName="ada" click&={const e = event.target; trace(e.@id, e.@userName, e.@none, null?.@id, [e].(*.@id == "7").length); e.@id = "8"; e.@userName += "!"}/>
  )`);
  click();
  expect(traced).toEqual(["7", "ada", undefined, undefined, 1]);
  expect({ ...find("button")!.dataset }).toEqual({ id: "8", username: "ada!" });
});

test("[Alias] names a tag, across modules too", async () => {
  const alias = (name: string, tag: string) =>
    `package ui { [Alias("${tag}")] public class ${name} extends whack.ds.UIComponent {} }`;
  const { find, exports } = await app(
    `import ui.*
     public const column = Column
     public function App() (<Stack gap={3}><Note id="n">a</Note><Again/></Stack>)`,
    {},
    {
      "src/ui/Column.sx": alias("Column", "w::VGroup"),
      "src/ui/Stack.sx": alias("Stack", "Column"),
      "src/ui/Note.sx": alias("Note", "aside"),
      "src/ui/Again.sx": alias("Again", "ui.Rule"),
      "src/ui/Rule.sx": `package ui { public function Rule() (<hr/>) }`,
    },
  );
  expect(find("div")!.getAttribute("style")).toMatch(/column.*3px/);
  expect([find("div > aside#n")!.textContent, find("div > hr")!.localName]).toEqual(["a", "hr"]);
  expect(show(h(exports.column, {}, "b")).html()).toMatch(/^<div .*column.*>b<\/div>$/);
});

test("user names may be those of the runtime's helpers", async () => {
  const { exports } = await loadSource(`public function App() {
    const useState = "a", template = "b", component = "c", assign = "d", h = "e", pTemplate = "f"
    [State] var n = useState
    return <p click&={n = assign}><Inner/><b {{}}/>{n}{template}{component}{h}{pTemplate}</p>
  }
  class Inner extends whack.ds.UIComponent { [State] var x = 1; [State] var x$ = 2; function Inner() { final = x + "" + x$ } }`);
  const { find, text } = show(h(exports.App));
  find("p")!.click();
  flush();
  expect(text()).toBe("12dbcef");
});
