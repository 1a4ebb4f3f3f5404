// @vitest-environment jsdom
import { describe, expect, test } from "vitest";
import { flush } from "whack-ds";
import { compiledDialects, showCompiled } from "../../support/components.js";
import { write } from "../../support/dom.js";

const fetched = () => ["a", "b"].map((name) => ({ name }));
const store = `export const rows = new State([]); export const chosen = new State(null);
  const remove = (row) => { rows.value = rows.value.filter((other) => other !== row) };`;
const list = (row: string, source = "rows.value") =>
  `export function Main() { return ${source}.map((row) => <Row key={row.name} ${row}/>) }`;

describe.each(compiledDialects)("%s", (dialect) => {
  test.each([
    [
      "its own handler",
      "export function Main() { return rows.value.map((row) => <p click={() => remove(row)}>{row.name}</p>) }",
    ],
    [
      "an inline prop",
      `function Row(props) { return <p click={props.remove}>{props.name}</p> } ${list("name={row.name} remove={() => remove(row)}")}`,
    ],
    [
      "a destructured prop",
      `function Row({ row }) { return <p click={() => remove(row)}>{row.name}</p> } ${list("row={row}")}`,
    ],
    [
      "a part of a prop, two components down",
      `function Cell({ row }) { return <p click={() => remove(row)}>{row.name}</p> } function Row({ data }) { return <Cell row={data.row}/> } ${list("data={{ row }}")}`,
    ],
    [
      "a context",
      `const Rows = createContext(null); function List() { return useContext(Rows).value.map((row) => <p click={() => remove(row)}>{row.name}</p>) } export function Main() { return <Rows value={rows.value}><List/></Rows> }`,
    ],
    [
      "derived values",
      `function Row({ row }) { return <p click={() => remove(row)}>{row.name}</p> } export function Main() { const copy = useDerived(() => [...rows.value]); return useDerived(() => copy.value.map((row) => ({ row }))).value.map(({ row }) => <Row key={row.name} row={row}/>) }`,
    ],
    [
      "a derived value that only the handler reads",
      "export function Main() { const first = useDerived(() => rows.value[0]); useEffect(() => { first.value }); return rows.value.map(({ name }) => <p click={() => remove(first.value)}>{name}</p>) }",
    ],
    [
      "a key",
      "export function Main() { return rows.value.map((row) => <p key={row} click={() => remove(row)}>{row.name}</p>) }",
    ],
  ])("after an equal refetch, a handler gets the present object through %s", async (_, source) => {
    const view = await showCompiled(dialect, store + source);
    write(view.module.rows, fetched());
    write(view.module.rows, fetched());
    view.find("p").click();
    flush();
    expect(view.text()).toBe("b");
  });

  test("so does a timer that calls an inline prop or a callback", async () => {
    const view = await showCompiled(
      dialect,
      `${store} function Row({ row, drop }) { log.push(row.name === "a" ? drop : useCallback(() => remove(row))); return row.name } ${list("row={row} drop={() => remove(row)}")}`,
    );
    write(view.module.rows, fetched());
    for (const later of view.taken()) {
      write(
        view.module.rows,
        view.module.rows.value.map((row) => ({ ...row })),
      );
      later();
      flush();
    }
    expect(view.text()).toBe("");
  });

  test("only the components around the handler render for it", async () => {
    const view = await showCompiled(
      dialect,
      `${store} function Row({ row }) { log.push(row.name); return <p click={() => {}}/> } ${list("row={row}")}`,
    );
    write(view.module.rows, fetched());
    write(view.module.rows, fetched());
    view.taken();
    view.find("p").click();
    view.find("p").click();
    expect(view.taken()).toEqual(["a"]);
  });

  const comparisons = [
    "row === chosen",
    "!(row != chosen)",
    "[chosen].includes(row)",
    "[chosen].indexOf(row) === 0",
    "new Set([chosen]).has(row)",
    "new Map([[chosen, true]]).get(row)",
    "Object.is(row, chosen)",
    "isSame(row, chosen)",
    "isCase(row, chosen)",
    "useDerived(() => row === chosen).value",
    ...(dialect === "sx" ? ["row in [chosen]", "row == chosen"] : []),
  ];

  test.each(comparisons)("%s moves between two equal rows", async (comparison) => {
    const view = await showCompiled(
      dialect,
      `${store} const isSame = (a, b) => a === b; function isCase(a, b) { switch (a) { case b: return true } return false }
      function Row({ row, chosen }) { return <p>{${comparison} ? "on" : "off"}</p> }
      function List(props) { return props.rows.map((row) => <Row row={row} chosen={props.chosen}/>) }
      export function Main() { return <List rows={rows.value} chosen={chosen.value}/> }`,
    );
    const { rows, chosen } = view.module;
    const twins = () => [{ name: "a" }, { name: "a" }];
    write(rows, twins());
    write(rows, twins());
    const shown = [0, 1].map((index) => (write(chosen, rows.value[index]), view.text()));
    write(rows, twins());
    expect([...shown, view.text()]).toEqual(["onoff", "offon", "offoff"]);
  });

  test("a component that starts to compare objects gets the present ones", async () => {
    const view = await showCompiled(
      dialect,
      `${store} function Row({ row }) { return chosen.value && row === chosen.value ? "on" : "off" } ${list("row={row}")}`,
    );
    const { rows, chosen } = view.module;
    write(rows, fetched());
    write(rows, fetched());
    write(chosen, rows.value[1]);
    expect(view.text()).toBe("offon");
  });

  test("comparing ids, or comparing in a handler or an effect, leaves equal rows skipped", async () => {
    const view = await showCompiled(
      dialect,
      `${store} function Row({ row }) { log.push(row.name); useEffect(() => { row === rows.value[0] }, []); return <p click={() => remove(row)}>{row.name === chosen.value}</p> } ${list("row={row}")}`,
    );
    write(view.module.rows, fetched());
    write(view.module.rows, fetched());
    expect(view.taken()).toEqual(["a", "b"]);
  });

  test("an effect that writes equal data after each render settles there too", async () => {
    const view = await showCompiled(
      dialect,
      `export function Main() { const item = useState({}); useEffect(() => { item.value = {} }, "*"); return log.push(item.value === log) }`,
    );
    expect(view.taken().length).toBeLessThan(4);
  });
});
