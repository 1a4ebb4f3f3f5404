// What was written against the first release keeps working. See the README of the fixture.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { checkProject } from "../../compiler/check/index.js";
import { formatDiagnostic } from "../../compiler/diagnostics/index.js";
import { loadProject } from "../../compiler/project/index.js";
import { packageAliases, projectRoot } from "../support/aliases.js";
import { buildSite, serveDirectory, useBrowser } from "../support/browser.js";
import { folderWith } from "../support/files.js";

const kit = join(projectRoot, "test/fixtures/released-kit");

describe("each name that was exported still is", () => {
  const released = JSON.parse(readFileSync(join(kit, "exports.json"), "utf8"));
  const entries = Object.keys(released);
  const fileOf = (entry) => packageAliases.find(({ find }) => find.test(entry))!.replacement;
  const typesOf = (entry) => fileOf(entry).replace(/js$/, "d.ts");
  const program = ts.createProgram(entries.map(typesOf), { module: ts.ModuleKind.NodeNext, noLib: true });

  test.each(entries)("%s", async (entry) => {
    const { values, types } = released[entry];
    const checker = program.getTypeChecker();
    const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry))!)!);
    const module = await import(fileOf(entry));

    expect(values.filter((name) => module[name] === undefined)).toEqual([]);
    expect([...values, ...types].filter((name) => !declared.some((symbol) => symbol.name === name))).toEqual([]);
  });
});

const app = folderWith({
  "package.json": `{ "type": "module", "dependencies": { "released-kit": "1" } }`,
  "index.html": `<!doctype html><div id="app"></div><script type="module" src="/src/main.ts"></script>`,
  "src/main.ts": `import { h, mount } from "whack-ds";
    import { tour } from "released-kit";
    import InSx from "./InSx.sx";
    import { InTsx } from "./InTsx.js";
    Object.assign(globalThis, { tour });
    mount(location.search === "?sx" ? h(InSx) : h(InTsx), document.getElementById("app")!);`,
  "src/InSx.sx": `package {
      import kit.*;

      public function InSx() {
        [State] var items : [Item] = [{ id: 1, name: "tea", weight: 2 }, { id: 2, name: "jam", weight: 5 }];
        [State] var changed : boolean = false;
        [State] var heard : int = 0;
        return (
          <Unit value={changed ? "lb" : "g"}>
            <button id="change" click&={changed = true}/>
            <button id="grow" click&={items[1].weight++; items = items}/>
            <p id="heard">{heard}</p>
            <Shelf items={items} remove={(id) => { items = items.filter((item) => item.id != id) }}/>
            <Loud start={3} counted={(count) => { heard = count }}/>
            <Form/>
            <Panel tint={changed ? "blue" : "red"} gap={changed ? 8 : 4} note="Aside">
              <w:Style><![CDATA[ root { opacity: 0.5 } ]]></w:Style>
              <Fragile broken={changed}/>
            </Panel>
          </Unit>
        );
      }
    }

    class Loud extends kit.Counter {
      public function Loud(props : kit.Counter.Props) { super(props) }
      override protected function label() : string (count + " " + unit + "!")
    }

    function Fragile(props : tap { broken : boolean }) {
      if (props.broken) throw new Error("Broken");
      return <p>Whole</p>;
    }`,
  "src/InTsx.tsx": `import { useState, w } from "whack-ds";
    import { css } from "whack-ds/css";
    import { Counter, Form, Panel, Shelf, Unit, type Item } from "released-kit";

    const faint = css\`root { opacity: 0.5 }\`;

    export function InTsx() {
      const items = useState<Item[]>([{ id: 1, name: "tea", weight: 2 }, { id: 2, name: "jam", weight: 5 }]);
      const changed = useState(false);
      const heard = useState(0);
      return (
        <Unit value={changed.value ? "lb" : "g"}>
          <button id="change" click={() => (changed.value = true)} />
          <button id="grow" click={() => { items.value[1].weight++; items.value = items.value }} />
          <p id="heard">{heard.value}</p>
          <Shelf items={items.value} remove={(id) => (items.value = items.value.filter((item) => item.id !== id))} />
          <Loud start={3} counted={(count) => (heard.value = count)} />
          <Form />
          <Panel tint={changed.value ? "blue" : "red"} gap={changed.value ? 8 : 4} note="Aside">
            <w.Style sheet={faint} />
            <Fragile broken={changed.value} />
          </Panel>
        </Unit>
      );
    }

    class Loud extends Counter {
      protected override label() { return super.label() + "!" }
    }

    function Fragile(props: { broken: boolean }) {
      if (props.broken) throw new Error("Broken");
      return <p>Whole</p>;
    }`,
});
for (const name of ["dist", "package.json"]) {
  cpSync(join(kit, name), join(app, "node_modules/released-kit", name), { recursive: true });
}

test("apps in .sx and TSX check against the library's types", () => {
  expect(checkProject(loadProject(app)).map(formatDiagnostic)).toEqual([]);
});

describe.each(["production", "development"])("in a %s build", (mode) => {
  const browser = useBrowser();
  let directory;
  let site;

  beforeAll(async () => {
    directory = await buildSite(app, { whack: true, development: mode === "development" });
    site = await serveDirectory(directory, { csp: true });
  });
  afterAll(async () => {
    await site?.close();
    if (directory) rmSync(directory, { recursive: true });
  });

  const texts = (page, selector) => page.locator(selector).allTextContents();
  const style = (page, selector, name) =>
    page.$eval(selector, (element, name) => getComputedStyle(element)[name], name);

  test.each(["sx", "tsx"])("its components work from %s", async (language) => {
    const page = await browser.open(`${site.url}?${language}`);

    expect(await texts(page, "li span, .total, .counter, #heard")).toEqual(["3", "tea", "jam", "7 g", "3 g!"]);
    await page.click("li[data-id='2'][title=jam] span");
    await page.click("#grow");
    expect(await texts(page, ".chosen span, .total")).toEqual(["jam", "8 g"]);
    await page.click("li[data-id='1'] button");
    await page.click(".counter");
    expect(await texts(page, "li span, .total, .counter, #heard")).toEqual(["4", "jam", "6 g", "4 g!"]);

    expect(await texts(page, "svg title")).toEqual(["Up to 100"]);
    await page.click("form button");
    await page.keyboard.type("ana");
    expect(await page.$$eval("#name, #amount, textarea", (all) => all.map(({ value }) => value))).toEqual([
      "ANA",
      "500",
      "draft",
    ]);
    expect(await texts(page, "#echo[title=ANA][role=status] b, #spread[lang=pt], svg title")).toEqual([
      "Up to 500",
      "3",
      "1",
    ]);
    expect(await page.$eval("kit-gauge[data-bound]", (gauge) => gauge.levels)).toEqual([1, 500]);

    const looks = async () => [
      await style(page, ".panel", "color"),
      await style(page, "body > aside", "color"),
      await style(page, ".panel", "rowGap"),
      await style(page, ".panel", "marginLeft"),
      await style(page, ".icon", "width"),
    ];
    expect(await looks()).toEqual(["rgb(255, 0, 0)", "rgb(255, 0, 0)", "4px", "4px", "8px"]);
    expect(await style(page, ".panel", "padding")).toBe("3px");
    expect(await style(page, ".panel", "opacity")).toBe("0.5");
    expect(await style(page, ".panel em", "fontWeight")).toBe("900");
    expect(await style(page, ".fixed-icon", "maskImage")).toContain("circle");
    expect(await texts(page, ".panel h2, .panel p")).toEqual(["Panel", "Whole"]);

    await page.click("#change");
    expect(await looks()).toEqual(["rgb(0, 0, 255)", "rgb(0, 0, 255)", "8px", "8px", "16px"]);
    expect(await texts(page, ".total, .counter, .panel h1, [role=alert]")).toEqual([
      "6 lb",
      "4 lb!",
      "Panel",
      "Error: Broken",
    ]);
  });

  test("its classes, types and conversions compute the same", async () => {
    const page = await browser.open(site.url);
    expect(await page.evaluate("tour(2.5)")).toEqual({
      numbers: [2, 2 ** 32 - 1, 40000 - 2 ** 16, 1, 0.5, "12"],
      classes: [7, 1000, 5, true, true],
      types: [true, false, true, true, true, null, false, true, "small"],
      collections: [["tea", "jam", 2, 5, "small", "extra_large"], true, [5, 9], [0xe9]],
      values: [true, { tea: 2, jam: 5 }, "7", true],
      stores: [2, 2, { a: 1 }, "root { padding: 3 }\n".length],
    });
  });
});
