// @vitest-environment jsdom
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EyeExp, flush, h, useEffect, useState, w } from "whack-ds";
import { css } from "whack-ds/css";
import { show } from "../../support/dom.js";
import { compileMarkup, compileTsx, liveValues, modes, outline, runModule, withRoot } from "../../support/markup.js";

EyeExp.dot = { url: "dot.svg" };

/** Shows each step, and tells what the page held, which of its elements were the same, and which components lived. */
async function history(markup: string, dialect: string, mode: string, steps: unknown[], scope = {}) {
  const events: unknown[] = [];
  const numbers = new Map<unknown, number>();
  const numberOf = (thing) => numbers.get(thing) ?? numbers.set(thing, numbers.size).get(thing);
  const Kept = ({ children }) => {
    const self = useState(0);
    useEffect(() => (events.push(`mount ${numberOf(self)}`), () => void events.push(`unmount ${numberOf(self)}`)), []);
    return children ?? "kept";
  };
  const view = await compileMarkup(markup, dialect, { Kept, plain: h, w, note: (x) => (events.push(x), x), ...scope });
  withRoot(view(steps[0]), mode, (container, update) => {
    for (const step of steps) {
      update(view(step));
      const elements = [...container.querySelectorAll("*")];
      for (const element of elements) element.dispatchEvent(new Event("click"));
      events.push(outline(container), elements.map(numberOf).join(), liveValues(container));
    }
  });
  return events;
}

async function expectAgreement(markup: string, mode: string, steps: unknown[], scope?) {
  const expected = await history(markup, "tsx", mode, steps, scope);
  expect(await history(markup, "compiled tsx", mode, steps, scope)).toEqual(expected);
}

describe.each(modes)("%s: TSX does the same compiled as not", (mode) => {
  const sheet = css`
    :host {
      color: red;
    }
  `;

  test.each([
    ["two branches", `d ? <p id="a" click={() => note("a")}><input/><Kept/>x</p> : <p title={d}><input/><Kept/></p>`],
    ["a branch made by h", `d ? <p id="a"><input/><Kept/></p> : plain("p", { lang: "x" }, <input/>, plain(Kept))`],
    ["a branch with a spread", `d ? <p id="a"><b><Kept/></b></p> : <p {...{ id: "b" }}><b><Kept/></b></p>`],
    ["a keyed item", `[d, 1 - d].map((n) => (n === d ? <p key={n}><Kept/></p> : <p key={n} id="b"><Kept/></p>))`],
    ["a static element and a hole", `d ? <p><i/><b/></p> : <p>{[<i/>][0]}{d || <b/>}</p>`],
    ["keyed siblings", `<p><Kept key={d}/><br/><Kept key={1 - d}/></p>`],
    ["keyed values", `((a, b) => <p>{d ? a : b}{d ? b : a}</p>)(<i key="a"/>, <b key="b"/>)`],
    ["markup and children", `d ? <p unsafeHTML="<b>a</b>"/> : <p><b>c</b></p>`],
    ["markup and many children", `d ? <p unsafeHTML="a"/> : <p>c<b/><Kept/></p>`],
    ["markup and a text", `d ? <p unsafeHTML="<b>a</b>"/> : <p>{d}</p>`],
    ["controls", `d ? <input type="text" value="a" style="color: red"/> : <input type={"text"} s:color="blue"/>`],
    [
      "groups",
      `d ? <w.VGroup gap={d} s:color="red" style={{ top: 1 }}><Kept/></w.VGroup> : <w.HGroup wrap horizontalAlign="center"><Kept/></w.HGroup>`,
    ],
    [
      "a group and a div",
      `d ? <w.HGroup hidden><w.Group id="a"><Kept/></w.Group></w.HGroup> : <div><div><Kept/></div></div>`,
    ],
    [
      "labels and buttons",
      `<w.Button type={d ? "submit" : null}><w.Label for="a"/><w.Label variant="heading" level={d + 1}/></w.Button>`,
    ],
    ["icons", `d ? <w.EyeExp name="dot" label="Dot" shadow/> : <w.EyeExp name="dot" size={d + 8} s:color="red"/>`],
    [
      "gathered values",
      `<w.VGroup id={note(1)} gap={note(2)}><p s:top={note(3)} id={note(4)} s:left={note(5)}/></w.VGroup>`,
    ],
    ["namespaces", `d ? <svg><use xlink:href="#a"/></svg> : <svg><use/><g/></svg>`],
    ["whitespace and entities", `<p title="a&amp;\n b">  a&nbsp;&lt;\n  b {" "}{""}{"c"}\n <i/> {d}</p>`],
    [
      "the order of evaluation",
      `<p key={note(1)} value={note(2)} id={note(3)}><Kept a={note(4)}/><i id={note(5)}/></p>`,
    ],
    ["spreads", `<p {...{ id: "a", lang: "a" }} id="b" {...(d && { lang: "c" })} title={note(d)}/>`],
    ["a children prop", `<div><p children={d}/><p children="a">b</p><Kept children={[d, 2]}/></div>`],
    ["tags in variables", `((Tag) => <Tag id="a"><Kept/></Tag>)(d ? "p" : w.Group)`],
    ["an imported name of a tag", `<TitleTag>{d}</TitleTag>`],
    ["prefixes", `<Shape s:color="red" meta:a={d}><p meta:b="c" metadata={{ d }}/></Shape>`],
    ["the shape of children", `<><Shape/><Shape>a</Shape><Shape>a{d}</Shape><Shape>{[d]}</Shape><Shape>{}</Shape></>`],
    ["a sheet", `<p>{d > 0 && <w.Style sheet={sheet}/>}<Kept/></p>`],
    ["a sheet from elsewhere", `<p id="a" hidden>{d ? linked() : null}<Kept/><Shape>{linked()}a</Shape></p>`],
  ])("%s", (_, markup) =>
    expectAgreement(markup, mode, [0, 1, 1, 0, 1], {
      sheet,
      TitleTag: "h1",
      linked: () => h(w.Style, { sheet }),
      Shape: (props) => JSON.stringify({ ...props }, (_, value) => (value?.mount || value?.sheet ? "node" : value)),
    }),
  );

  const attributes = fc.subarray([
    ['id="a"', "id={d}"],
    ['class="a"', "class={{ on: d }}"],
    ["click={() => note(d)}", "click={d ? () => note('on') : null}"],
    ['style="color: red"', "style={{ width: d }}"],
    ["hidden", "hidden={d === 1}"],
    ["{...{ lang: 'x' }}", "bind={(element) => note(!!element)}"],
  ]);
  const { element } = fc.letrec<{ element: string; child: string }>((tie) => ({
    element: fc
      .tuple(fc.constantFrom("div", "div", "section"), attributes, fc.nat(63), fc.array(tie("child"), { maxLength: 3 }))
      .map(([tag, pairs, bits, children]) => {
        const written = pairs.map((pair, at) => pair[(bits >> at) & 1]).join(" ");
        return `<${tag} ${written}>${children.join("")}</${tag}>`;
      }),
    child: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "{d}", "{null}", "<Kept/>", "<input/>", "{plain('div', null, <Kept/>)}"),
      fc.constantFrom(1, 2).map((step) => `<div><Kept key={d}/><Kept key={(d + ${step}) % 3}/></div>`),
      tie("element"),
      fc.tuple(tie("element"), tie("element")).map(([a, b]) => `{d === 1 ? ${a} : ${b}}`),
      fc.array(tie("child"), { maxLength: 2 }).map((children) => `<>${children.join("")}</>`),
    ),
  }));

  test("random branches keep the same elements and the same components", async () => {
    const property = fc.asyncProperty(fc.tuple(element, element, element), (branches) =>
      expectAgreement(`[${branches.join(", ")}][d]`, mode, [0, 1, 2, 0, 2, 2, 1, 0]),
    );
    await fc.assert(property, { seed: modes.indexOf(mode), numRuns: Number(process.env.PROPERTY_RUNS ?? 40) });
  });
});

const load = async (source: string, scope?) => runModule(await compileTsx(source), scope);

test("a literal value controls its field, and a literal script URL is refused", async () => {
  const code = await compileTsx(`export const a = <a href="javascript:1"><input value="a"/></a>`);
  expect(code).toContain(`[["href", setAttribute, 0]], ["input", [["value", setControl, 1]]]`);
});

test("layout tags and styles are a part of the template", async () => {
  const code = await compileTsx(`import { w } from "whack-ds";
    export const view = (d) => <w.VGroup gap={8} s:color={d}><w.Button><w.EyeExp name="dot"/></w.Button></w.VGroup>`);
  expect([code.match(/jsxTemplate\(/g)!.length, code.includes("_jsx(")]).toEqual([1, false]);
});

test("a key may follow a spread", async () => {
  const { view } = await load(`export const view = (key) => <p {...{ id: "a" }} key={key}>b</p>`);
  const shown = show(view(1));
  const first = shown.find("#a");
  shown.update(view(2));
  expect([shown.find("#a") === first, shown.text()]).toEqual([false, "b"]);
});

test("a binding is a part of the template", async () => {
  const source = `import { State } from "whack-ds"; export const name = new State("a");
    const Field = (props) => <input value={props.text} input={(event) => props.textChange(event.target.value)}/>;
    export const Main = () => <p><input bind:value={name}/><Field bind:text={name}/></p>`;
  expect(await compileTsx(source)).not.toContain("bind:");
  const { Main, name } = await load(source);
  const fields = [...show(h(Main)).find("p").querySelectorAll("input")];
  for (const [index, field] of fields.entries()) {
    field.value = `typed ${index}`;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    flush();
    expect([name.value, ...fields.map(({ value }) => value)]).toEqual(Array(3).fill(`typed ${index}`));
  }
});

test.each([
  ["compiled tsx", "<View listen={d.listen}/>"],
  ["compiled tsx", "<View {...{}} listen={d.listen}/>"],
  ["tsx", "<View listen={d.method.listen}/>"],
  ["tsx", "<View subscribe={d.subscribe}/>"],
])("%s: %s follows another store", async (dialect, markup) => {
  const heard: number[] = [];
  const View = (props) => void useEffect(() => void (props.listen ?? props.subscribe)());
  const store = (id) => ({
    listen: () => heard.push(id),
    subscribe: () => heard.push(id),
    method: {
      listen() {
        heard.push(id);
      },
    },
  });
  const view = await compileMarkup(markup, dialect, { View });
  show(view(store(1))).update(view(store(2)));
  expect(heard).toEqual([1, 2]);
});

test.each([
  [
    "TypeScript",
    `enum Kind { A } type id = 1; function useLog(id: number): void; function useLog(id: any) { useEffect((() => { log((id! as id satisfies 1) + Kind.A) }) as () => void) }
    export default (props: { id: number }) => { useLog(props.id); return null }`,
  ],
  ["a hoisted var", `export default function (props) { useEffect(() => { log(id) }); { var id = props.id } }`],
  ["a destructured default export", `export default function ({ id }) { useEffect(() => { log(id) }) }`],
  [
    "directives",
    `"use client"\nexport default function Main(props) { "use strict"\n const id = Number(props.id); useEffect(() => { log({ id }.id) }) }`,
  ],
  [
    "a class",
    `export default class extends UIComponent { constructor(props) { super(props); const id = Number(props.id); useEffect(() => { log(id) }); this.final = <p/> } }`,
  ],
  [
    "a namespace",
    `import * as ds from "whack-ds"; const useLog = (id) => ds.useEffect(() => { log(id) }); export default (props) => void useLog(props.id)`,
  ],
  [
    "names of helpers",
    `export default function Main({ id: local }) { const making = Number(local); useEffect(() => { log(making) }) }`,
  ],
])("locals are tracked with %s", async (_, source) => {
  const logged: unknown[] = [];
  const imports = `;import { UIComponent, useEffect } from "whack-ds"; import { log } from "scope";`;
  const { default: Main } = await load(source + imports, { log: (id) => logged.push(id) });
  const shown = show(h(Main, { id: 1 }));
  for (const props of [{ id: 1, other: 1 }, { id: 2 }]) shown.update(h(Main, props));
  expect(logged).toEqual([1, 2]);
});
