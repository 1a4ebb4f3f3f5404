// @vitest-environment jsdom
import { describe, expect, test } from "vitest";
import { flush, h } from "whack-ds";
import { compiledDialects, showCompiled } from "../../support/components.js";
import { compileTsx } from "../../support/markup.js";
import { settle, show, takeWarnings, write } from "../../support/dom.js";

const main = (body: string, others = "", parameter = "props") =>
  `${others} export function Main(${parameter}) { ${body} }`;
const logging = (expression: string) => `useEffect(() => { log.push(${expression}) });`;
const client = `class Client { constructor(id) { this.id = id; this.on = { load: () => id } } }`;
const loader = `function Loader(props) { ${logging("props.load()")} }`;

describe.each(compiledDialects)("%s", (dialect) => {
  const run = (source: string, props = {}) =>
    showCompiled(
      dialect,
      dialect === "sx"
        ? source.replace(
            client,
            `class Client { var id; var on; function Client(id) { this.id = id; this.on = { load: () => id } } }`,
          )
        : source,
      props,
    );

  // Each logs the prop `id`.
  test.each([
    ["a local", main(`const url = \`\${props.id}\`; ${logging("url")}`)],
    ["a destructured parameter", main(logging("id"), "", "{ id }")],
    ["a destructured local", main(`const { id } = props; ${logging("id")}`)],
    ["a hook's parameter", main("useLog(props.id)", `function useLog(id) { ${logging("id")} }`)],
    [
      "the parameter of a hook that is an arrow",
      main("useLog(props.id)", "const useLog = (id) => useEffect(() => { log.push(id) });"),
    ],
    ["the props that a hook is given", main("useLog(props)", `function useLog(props) { ${logging("props.id")} }`)],
    [
      "a local function",
      main(`const { id } = props; function a() { return b() } const b = () => id || a(); ${logging("a()")}`),
    ],
    [
      "a local function that is the effect",
      main("const { id } = props; const act = () => { log.push(id) }; useEffect(act);"),
    ],
    [
      "a function that makes the effect",
      main("useEffect(logger(props.id));", "const logger = (id) => () => { log.push(id) };"),
    ],
    [
      "Headers that are filled later",
      main(`const headers = new Headers(); headers.set("id", props.id); ${logging('headers.get("id")')}`),
    ],
    [
      "a local from the browser's storage",
      main(`sessionStorage.setItem("id", props.id); const id = sessionStorage.getItem("id"); ${logging("id")}`),
    ],
    ["a local that is declared later", main(`${logging("id")} const id = props.id;`)],
    ["a reassigned local", main(`let id = "a"; if (props.id !== "a") id = props.id; ${logging("id")}`)],
    [
      "a local that is reassigned to another live object",
      main(
        `let c = new Client("a"); if (props.id === "b") c = other; ${logging("c.id")}`,
        `${client} const other = new Client("b");`,
      ),
    ],
    [
      "an object that the render fills",
      main(`const query = new URLSearchParams(); query.set("id", props.id); ${logging("query.get('id')")}`),
    ],
    ["an equal object", main(`const options = { ids: [props.id] }; ${logging("options.ids[0]")}`)],
    [
      "an object with a function",
      main(`const { id } = props; const options = { get: () => id }; ${logging("options.get()")}`),
    ],
    ["a new live object", main(`const c = new Client(props.id); const { on } = c; ${logging("on.load()")}`, client)],
    ["a new host object", main(`const { id } = props; const error = new Error(id); ${logging("error.message")}`)],
    [
      "a local made of a prop and the time",
      main(`const stamp = props.id + Math.random() + Date.now(); ${logging("stamp[0]")}`),
    ],
    ["useCallback", main(`const { id } = props; const get = useCallback(() => id); ${logging("get()")}`)],
    [
      "a closure that a hook is given",
      main("const { id } = props; useLog(() => id)", `function useLog(get) { ${logging("get()")} }`),
    ],
    [
      "a closure that a hook passes on",
      main(
        "const { id } = props; useOuter({ get: () => id })",
        `function useOuter({ get }) { useLog(get) } function useLog(get) { ${logging("get()")} }`,
      ),
    ],
    [
      "a closure that a hook returns",
      main(
        `const { get } = useGetter(props.id); ${logging("get()")}`,
        "function useGetter(id) { return { get: () => id } }",
      ),
    ],
    [
      "a hook's effect that is given to it",
      main("const { id } = props; useMine(() => { log.push(id) })", "function useMine(act) { useEffect(act) }"),
    ],
    ["a prop whose default is a function", main(logging("format(id)"), "", "{ id, format = (text) => text }")],
    [
      "an inline function prop",
      main(
        "const page = props.id; return <Loader load={() => page}/>",
        `function Loader(props) { ${logging("props.load()")} }`,
      ),
    ],
    [
      "one that is passed down, from a block",
      main(
        "if (props.id) { const page = props.id; const load = () => page; return <Middle load={load}/> }",
        `function Middle({ load }) { return <Loader get={() => load()}/> } function Loader({ get }) { ${logging("get()")} }`,
      ),
    ],
    [
      "one whose local is hidden where it is used",
      main(
        "const { id } = props; const load = () => id; return [0].map((id) => <Loader key={id} load={load}/>)",
        `function Loader(props) { ${logging("props.load()")} }`,
      ),
    ],
    [
      "a function that is the child",
      main(
        "const { id } = props; return <Loader>{() => id}</Loader>",
        `function Loader(props) { ${logging("props.children()")} }`,
      ),
    ],
    [
      "a derived value",
      main("const { id } = props; const got = useDerived(() => { log.push(id); return id }); return got.value"),
    ],
    [
      "a derived value that an effect reads",
      main(`const { id } = props; const got = useDerived(() => [id]); ${logging("got.value[0]")}`),
    ],
    [
      "the props that a hook takes apart",
      main("useLog(props)", `function useLog(all) { const { id } = all; ${logging("id")} }`),
    ],
    [
      "a part of a store that a function gives",
      main(
        `store.id = props.id; const { id } = getStore(); ${logging("id")}`,
        "const store = {}; const getStore = () => store;",
      ),
    ],
    [
      "a field of a module's object",
      main(`settings.id = props.id; const id = settings.id; ${logging("id")}`, "const settings = {};"),
    ],
    [
      "a prop beside a default in the body",
      main(`const { id, format = (text) => text } = props; ${logging("format(id)")}`),
    ],
    [
      "a default in the body",
      main(`const { id } = props; const { get = () => id } = props; const same = get; ${logging("same()")}`),
    ],
    [
      "an object that is filled under a condition",
      main(`const query = new URLSearchParams(); props.id && query.set("id", props.id); ${logging("query.get('id')")}`),
    ],
    [
      "an object that a key is deleted from",
      main(
        `const left = Object.assign({}, { a: 1, b: 1 }); delete left[props.id === "a" ? "b" : "a"]; ${logging("Object.keys(left)")}`,
      ),
    ],
    [
      "the local of an effect whose list is undefined",
      main(
        "const { id } = props; useMine(() => { log.push(id) })",
        "function useMine(act, list) { useEffect(act, list) }",
      ),
    ],
    [
      "the parameter of a hook that a function makes",
      main("useLog(props.id)", `function make() { return (id) => { ${logging("id")} } } const useLog = make();`),
    ],
    [
      "a callback's parameter, in a tag with no key",
      main("return [props.id].map((id) => <Loader load={() => id}/>)", loader),
    ],
    [
      "a callback's local, in an async function",
      main(
        "return [props.id].map((id) => { const c = new Client(id); return <Caller key={1} load={async () => log.push(c.id)}/> })",
        `${client} function Caller(props) { useAsync(() => props.load()) }`,
      ),
    ],
    [
      "a local that a callback's function mentions",
      main(
        "const { id } = props; return [1].map((key) => { const load = () => id; return <Loader key={key} load={load}/> })",
        loader,
      ),
    ],
    [
      "the parameter of a function that gives markup",
      main("return row(props.id)", `${loader} function row(id) { return <Loader load={() => id}/> }`),
    ],
    [
      "a render prop's parameter",
      main(
        "return <Give id={props.id}>{(id) => <Loader load={() => id}/>}</Give>",
        `${loader} function Give(props) { return props.children(props.id) }`,
      ),
    ],
    [
      "a prop of a component with no name",
      `${loader} const wrap = (inner) => inner; export const Main = wrap((props) => { const { id } = props; return <Loader load={() => props.id && id}/> });`,
    ],
    [
      "what is made of a module's field",
      main(
        `settings.id = props.id; const { id } = settings; const text = String(id); ${logging("text")}`,
        "const settings = {};",
      ),
    ],
    ["a load", main("const url = props.id; return useAsync(() => log.push(url)).value")],
    [
      "a load with a new client",
      main("const c = new Client(props.id); return useAsync(() => log.push(c.id)).value", client),
    ],
  ])("runs when %s differs, and only then", async (_, source) => {
    const view = await run(source, { id: "a" });
    const seen = [];
    for (const id of ["a", "a", "b", "b", "a"]) {
      view.set({ id });
      await settle();
      seen.push(view.taken().join());
    }
    expect(seen).toEqual(["a", "", "b", "", "a"]);
  });

  test.each([
    "const x = new AbortController();",
    "const controller = new AbortController(); const x = controller.signal;",
    "const x = Math.random();",
    "const { signal: x } = new AbortController();",
    "const [x] = [next()];",
    "const { x = new AbortController() } = props;",
    "const x = count++;",
    "const prefix = next.name; const x = prefix + next();",
    "const { signal } = new AbortController(); const x = next(signal);",
    "const x = `id-${next()}`;",
    "const x = new Date(Math.random() * 1e9); x.setMilliseconds(0);",
    "const x = new Set(); useEffect(() => { x.add(1) }, []);",
    "let x = new AbortController(); const restart = () => { x = new AbortController() };",
    "const x = () => Math.random();",
    "const x = useState(0);",
  ])("does not count a local that is made from nothing that changes: %s", async (definition) => {
    const view = await run(main(`${definition} ${logging("x")}`, "let count = 0; function next() { return count++ }"));
    view.set();
    view.set();
    expect(view.taken()).toHaveLength(1);
  });

  test("counts a local that a function has made from a store", async () => {
    const view = await run(
      main(
        `const name = current(); ${logging("name")}`,
        `export const user = new State("a"); const current = () => user.value;`,
      ),
    );
    write(view.module.user, "b");
    view.set();
    expect(view.taken()).toEqual(["a", "b"]);
  });

  test("sees a change in place of what a local was made from", async () => {
    const list = [1];
    const view = await run(main(`const copy = props.list.map(String); ${logging("copy.join()")}`), { list });
    list.push(2);
    view.set();
    expect(view.taken()).toEqual(["1", "1,2"]);
  });

  test("a derived value with a list tells equal objects apart if it compares them", async () => {
    const rows = [{ name: "a" }, { name: "a" }];
    const view = await run(
      main(
        "return props.rows.map((row) => <Row row={row} chosen={props.chosen}/>)",
        "function Row({ row, chosen }) { return useDerived(() => (row === chosen ? 1 : 0), [row, chosen]).value }",
      ),
      { rows, chosen: rows[0] },
    );
    view.set({ chosen: rows[1] });
    expect(view.text()).toBe("01");
  });

  test.each(["const list = registry.list;", "const { list } = registry;", "const { list } = getRegistry();"])(
    "an effect may fill a module's object: %s",
    async (definition) => {
      const view = await run(
        main(
          `${definition} ${logging("list.push(1)")}`,
          "const registry = { list: [] }; const getRegistry = () => registry;",
        ),
      );
      view.set();
      expect(view.taken()).toEqual([1]);
    },
  );

  test("a cleanup sees the value of its own render", async () => {
    const view = await run(main("useEffect(() => () => log.push(id));", "", "{ id }"), { id: "a" });
    view.set({ id: "b" });
    view.unmount();
    expect(view.taken()).toEqual(["a", "b"]);
  });

  test("a list and untrack leave a local out, and a list renders nothing stale", async () => {
    const view = await run(
      main(`useEffect(() => { log.push(id) }, []); ${logging("untrack(() => id)")}`, "", "{ id }"),
      { id: "a" },
    );
    view.set({ id: "b" });
    expect(view.taken()).toEqual(["a", "a"]);
  });

  test("a hook follows another store's function, though both have one text", async () => {
    const createStore = (name) => ({ subscribe: (log) => void log.push(name) });
    const view = await run(
      main("useStore(props.store.subscribe)", "function useStore(subscribe) { useEffect(() => subscribe(log)) }"),
      { store: createStore("a") },
    );
    view.set();
    view.set({ store: createStore("b") });
    expect(view.taken()).toEqual(["a", "b"]);
  });

  test("useExternal follows the store that a local names", async () => {
    const view = await run(
      main("return useExternal(() => { log.push(id); return () => log.push('off') }, () => id).value", "", "{ id }"),
      { id: "a" },
    );
    view.set();
    view.set({ id: "b" });
    expect([view.text(), view.taken()]).toEqual(["b", ["a", "off", "b"]]);
  });

  test("a load follows a prop that it reads after an await", async () => {
    const view = await run(main("useAsync(async () => { await 0; log.push(props.id, untrack(() => props.round)) })"), {
      id: "a",
    });
    for (const changes of [{}, { id: "b" }]) {
      await settle();
      view.set(changes);
    }
    await settle();
    expect(view.taken()).toEqual(["a", undefined, "b", 2]);
  });

  test("an effect that a callback's variable leaves stale gets a warning", async () => {
    const view = await run(
      main(
        // The warning is given once for each function's text.
        `return props.rows.map((row) => <Child key={row.id} read={() => row.name ?? "${dialect}"} drop={() => row}/>)`,
        `function Child(props) { ${logging("props.read()")} }`,
      ),
      { rows: [{ id: 1, name: "a" }] },
    );
    view.set({ rows: [{ id: 1, name: "a" }] });
    expect(takeWarnings()).toEqual([]);
    view.set({ rows: [{ id: 1, name: "b" }] });
    expect(takeWarnings()).toEqual([expect.stringContaining("pass `row` as a prop")]);
  });

  test("a state in a list gets a warning when it changes", async () => {
    const view = await run(
      main("const n = useState(0); useEffect(() => { log.push(n.value) }, [n]); return <p click={() => n.value++}/>"),
    );
    view.set();
    expect(takeWarnings()).toEqual([]);
    view.find("p").click();
    flush();
    expect(takeWarnings()).toEqual([expect.stringContaining("List its .value")]);
  });

  test("an uncompiled caller's new closure does not run a hook's effect again, but its other arguments do", async () => {
    const { module, taken } = await run(main("", `export function useLog(get, id) { ${logging("get() + id")} }`));
    const Caller = (props) => module.useLog(() => "!", props.id);
    const view = show(h(Caller, { id: "a", round: 0 }));
    view.update(h(Caller, { id: "a", round: 1 }));
    view.update(h(Caller, { id: "b" }));
    expect(taken()).toEqual(["!a", "!b"]);
  });

  test("a derived value is not computed again before a handler for a local that is only made anew", async () => {
    const view = await run(
      main(`const count = useState(0); const options = { by: props.by };
        const sorted = useDerived(() => { log.push(options.by); return [...props.rows] });
        return <button click={() => count.value++}>{count.value}{sorted.value.length}</button>`),
      { by: "id", rows: [{ id: 1 }] },
    );
    for (let click = 0; click < 3; click++) {
      view.find("button").click();
      flush();
    }
    expect([view.text(), view.taken()]).toEqual(["31", ["id"]]);
  });
});

test("an object that a `with` fills counts", async () => {
  const filling = `const query = new URLSearchParams(); with (query) { *.set("id", props.id) }`;
  const view = await showCompiled("sx", main(`${filling} ${logging("query.get('id')")}`), { id: "a" });
  view.set({ id: "b" });
  expect(view.taken()).toEqual(["a", "b"]);
});

test("a class in a component passes on the locals that it mentions", async () => {
  const view = await showCompiled("tsx", main(`class Job { id = id } ${logging("new Job().id")}`, "", "{ id }"), {
    id: "a",
  });
  view.set();
  view.set({ id: "b" });
  expect(view.taken()).toEqual(["a", "b"]);
});

test("an arrow that gets a body keeps no mark for the bundler in front of it", async () => {
  const code = await compileTsx("export const row = (id) => <Loader load={() => id}/>;");
  expect(code).toMatch(/\(id\) => \{/);
});
