import { realpathSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { folderWith, writeFiles } from "../../support/files.js";
import { installedFromTarball, whackIn } from "../../support/packed.js";
import { typedProjectWith } from "../check/marked.js";
import { startEditor, type Editor } from "./editor.js";

const draft = "src/shop/draft.sx";
const inClass = (body: string) => `import s = shop.*
import shop.*
class Draft extends whack.ds.UIComponent {
    [State] var clicks : int
    function Draft(props : tap { title : string }) {
        const nearby = 1
        ${body}
    }
}`;

let root: string;
let editor: Editor;

beforeAll(async () => {
  // Editors often reach a project through a link, as macOS does its temporary folder.
  root = join(folderWith(), "linked");
  symlinkSync(typedProjectWith(), root, "junction");
  const bin = realpathSync(whackIn(await installedFromTarball()).bin);
  editor = await startEditor(bin, root, {
    workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } },
  });
});
afterEach(() => editor.closeAll());
afterAll(async () => expect(await editor.stop()).toBe(0));

function diagnosticsOf(name: string) {
  const shown = () =>
    editor.diagnostics.get(name)?.map(({ range }) => editor.show({ uri: `file://${join(root, name)}`, range }));
  return expect.poll(shown, { timeout: 50_000 });
}

describe("diagnostics", () => {
  test("come and go as you type", async () => {
    await editor.type(draft, `const a = <shop.Price amount="1"/>`);
    await diagnosticsOf(draft).toEqual([`${draft}: const a = <shop.Price «amount»="1"/>`]);
    await editor.type(draft, `const a = (1 + )`);
    await diagnosticsOf(draft).toEqual([`${draft}: const a = (1 + «)»`]);
    await editor.type(draft, `const a = <shop.Price amount={1}/>`);
    await diagnosticsOf(draft).toEqual([]);
  });

  test("follow unsaved edits to another file", async () => {
    await editor.type(draft, `class Big extends shop.Till { function f() { sell() } }`);
    await diagnosticsOf(draft).toEqual([]);
    await editor.type("src/shop/Till.sx", editor.textOf("src/shop/Till.sx").replace("sell", "trade"));
    await diagnosticsOf(draft).toEqual([expect.stringContaining("«sell»")]);
  });

  test("follow files that are added and deleted", async () => {
    const source = `import shop.*\nconst a = <Fresh/>`;
    writeFiles(root, { "src/shop/Fresh.sx": `package shop { public function Fresh() (null) }` });
    await editor.type(draft, source);
    await diagnosticsOf(draft).toEqual([]);
    rmSync(join(root, "src/shop/Fresh.sx"));
    await editor.type(draft, source);
    await diagnosticsOf(draft).toEqual([expect.stringContaining("«Fresh»")]);
  });

  test("go on while the manifest is broken", async () => {
    const manifest = editor.textOf("whack_red.toml");
    await editor.connection.sendRequest(lsp.HoverRequest.type, await editor.type(draft, ""));
    writeFiles(root, { "whack_red.toml": "[package" });
    await editor.type(draft, `const a : int = "1"`);
    await diagnosticsOf(draft).toEqual([expect.stringContaining("«a»")]);
    expect(editor.messages).toEqual([expect.stringContaining("whack_red.toml:1")]);
    writeFiles(root, { "whack_red.toml": manifest });
  });
});

test.each([
  ["a state", "cli«»cks++", "clicks: number"],
  ["a component, with its comment", "final = <Pr«»ice amount={1}/>", "Shows an amount."],
  ["a prop", "final = <s:Stepper pri«»ce={1}/>", "Of one item."],
  ["an event", "final = <p keydown&={ev«»ent}/>", "KeyboardEvent"],
  ["a name that is declared again", `var m = 1; var m = ""; «»m.length`, "m: string"],
  ["TypeScript's function", "mon«»ey(1)", "money(amount: number): string"],
  ["a name in a half-typed file", "final = <p>{props.ti«»tle}<b cl", "title: string"],
])("hover on %s", async (_name, body, text) => {
  const hover = await editor.connection.sendRequest(lsp.HoverRequest.type, await editor.type(draft, inClass(body)));
  const { value } = hover!.contents as lsp.MarkupContent;
  expect(value).toContain(text);
  expect(value).not.toContain("$");
});

test("signature help", async () => {
  const help = await editor.connection.sendRequest(
    lsp.SignatureHelpRequest.type,
    await editor.type(draft, inClass("money(«»)")),
  );
  expect(help!.signatures[0].label).toBe("money(amount: number): string");
});

describe("completion", () => {
  async function itemsAt(source: string, triggerCharacter?: string) {
    const context = { triggerKind: triggerCharacter ? 2 : 1, triggerCharacter } as const;
    const list = await editor.connection.sendRequest(lsp.CompletionRequest.type, {
      ...(await editor.type(draft, source)),
      context,
    });
    return (list as lsp.CompletionList).items;
  }

  test.each([
    ["tags", "final = <«»", ["div", "circle", "Price", "w:VGroup"], "nearby"],
    ["tags, in a child", "final = <div>text <Pr«»</div>", ["Price", "span"], "clicks"],
    ["built-in tags", "final = <div><w:«»</div>", ["HGroup", "Style"], "div"],
    ["an alias's tags", "final = <s:St«»/>", ["Stepper"], "div"],
    ["a closing tag", "final = <p><s:Theme>text</«»", ["s:Theme"], "div"],
    ["props", "final = <Price «»/>", ["amount", "currency", "changed"], "class"],
    ["the other props, in an open tag", "final = <Stepper price={1} ch«»", ["changed", "s:color"], "price"],
    [
      "attributes and events",
      `final = <input\n  type="text"\n  cl«»\n/>`,
      ["class", "click", "capture:click", "aria-label"],
      "href",
    ],
    ["style properties", "final = <w:HGroup s:co«»></w:HGroup>", ["s:color", "gap"], "nearby"],
    ["an attribute's words", `final = <button type="«»"/>`, ["submit", "reset"], "click"],
    ["an event's members", "final = <p keydown&={event.«»}/>", ["key", "currentTarget"], "clientX"],
    ["names in a handler", "final = <p click&={«»}/>", ["event", "clicks", "nearby"], "div"],
    ["members after a dot", "props.«»\n        final = null", ["title"], "nearby"],
    ["members in an unfinished literal", "final = <p>{props.ti«»", ["title"], "nearby"],
    ["members of this", "this.«»", ["clicks", "final"], "nearby"],
    ["variants", "Tone.«»", ["LIGHT", "DARK_BLUE"], "nearby"],
    ["the names of events", `new Till().on("«»")`, ["sale", "close"], "nearby"],
    ["names", "trace(cl«»)", ["clicks", "nearby", "Till", "money", "trace", "document"], "keyof"],
    ["names on an empty line", "«»", ["clicks", "nearby"], "keyof"],
    ["types", "var a : «»", ["int", "Tone", "Date"], "nearby"],
    ["a package's members", "whack.ds.«»", ["useEffect"], "nearby"],
    ["an alias's members", "s::«»", ["Till"], "nearby"],
    ["meta-data", "[St«»", ["State", "Bindable"], "nearby"],
  ])("of %s", async (_name, body, present, absent) => {
    const labels = (await itemsAt(inClass(body))).map(({ label }) => label.replace(/\?$/, ""));
    expect(present.filter((label) => !labels.includes(label))).toEqual([]);
    expect(labels.filter((label) => label === absent || label.includes("$"))).toEqual([]);
  });

  test("of imports", async () => {
    expect((await itemsAt("import «»")).map(({ label }) => label)).toEqual(
      expect.arrayContaining(["shop", "whack", "org"]),
    );
    expect((await itemsAt("import ui.«»", ".")).map(({ label }) => label)).toEqual(["Column", "Order", "Picker"]);
  });

  test("replaces all that is typed of an attribute, and can be resolved", async () => {
    const item = (await itemsAt("const a = <p s:co«»/>")).find(({ label }) => label === "s:color")!;
    const range = { start: { line: 0, character: 13 }, end: { line: 0, character: 17 } };
    const resolved = await editor.connection.sendRequest(lsp.CompletionResolveRequest.type, item);
    expect([item.textEdit, resolved.textEdit]).toEqual([
      { range, newText: "s:color" },
      { range, newText: "s:color" },
    ]);
  });

  test("stays shut after `<` as an operator", async () => {
    expect(await itemsAt(inClass("if (nearby <«»"), "<")).toEqual([]);
  });
});

test.each([
  ["a tag", "final = <s:Pri«»ce amount={1}/>", "src/shop/Price.sx: public function «Price»"],
  ["a prop", "final = <Stepper pri«»ce={1}/>", "src/shop/Stepper.sx: «price» : double,"],
  ["a member", "cl«»icks++", `${draft}: [State] var «clicks» : int`],
  ["TypeScript's function", "mo«»ney(1)", "src/shop/money.ts: export function «money»"],
  ["a context in a string", `[Context("shop.Th«»eme")] const tone`, "src/shop/Theme.sx: public const «Theme»"],
  ["a name in a half-typed file", "trace(nea«»rby, <p", `${draft}: const «nearby» = 1`],
])("definition of %s", async (_name, body, place) => {
  const found = await editor.connection.sendRequest(
    lsp.DefinitionRequest.type,
    await editor.type(draft, inClass(body)),
  );
  expect((found as lsp.Location[]).map(editor.show).join("\n")).toContain(place);
});

test("references, in both languages", async () => {
  const place = await editor.at("src/shop/Price.sx", "function «»Price");
  const found = await editor.connection.sendRequest(lsp.ReferencesRequest.type, {
    ...place,
    context: { includeDeclaration: false },
  });
  expect(found!.map(editor.show)).toEqual(
    expect.arrayContaining([
      "src/lang/markup.sx: <shop.«Price» amount={1} key={1}/>",
      "src/shop/Page.tsx: <«Price» amount={1} />",
      expect.stringContaining("src/shop/Stepper.sx: <«Price» amount"),
    ]),
  );
});

describe("rename", () => {
  /** Gives each changed line, and the files that are moved. */
  async function rename(place: lsp.TextDocumentPositionParams, newName: string) {
    const edit = (await editor.connection.sendRequest(lsp.RenameRequest.type, { ...place, newName }))!;
    const changes =
      edit.documentChanges ?? Object.entries(edit.changes!).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
    return changes.flatMap((change) => {
      if ("kind" in change)
        return change.kind === "rename" ? `${editor.nameOf(change.oldUri)} → ${editor.nameOf(change.newUri)}` : [];
      const lines = editor.textOf(editor.nameOf(change.textDocument.uri)).split("\n");
      const edits = (change.edits as lsp.TextEdit[]).toSorted(
        (a, b) => b.range.start.character - a.range.start.character,
      );
      for (const {
        range: { start, end },
        newText,
      } of edits) {
        lines[start.line] =
          lines[start.line].slice(0, start.character) + newText + lines[start.line].slice(end.character);
      }
      return [...new Set(edits.map(({ range }) => lines[range.start.line].trim()))];
    });
  }

  test("a state, however it is written", async () => {
    const body = `cli«»cks++\nthis.clicks = 2\ntrace({ clicks })\nfinal = <p bind={clicks}>{\`\${clicks}\`}</p>`;
    expect((await rename(await editor.type(draft, inClass(body)), "taps")).sort()).toEqual([
      "[State] var taps : int",
      "final = <p bind={taps}>{`${taps}`}</p>",
      "taps++",
      "this.taps = 2",
      "trace({ clicks: taps })",
    ]);
  });

  test("a variant of an algebraic enum, with its patterns and types", async () => {
    const source = `enum Job {\ntype «»Done(n : int)\n}\nvar job : Job.Done = Job.Done(1)\nif (let Done(n) = job) trace(n)`;
    expect((await rename(await editor.type(draft, source), "Over")).sort()).toEqual([
      "if (let Over(n) = job) trace(n)",
      "type Over(n : int)",
      "var job : Job.Over = Job.Over(1)",
    ]);
  });

  test("a variant that is an object", async () => {
    const source = `enum Cup {\nconst BIG = 1\nfunction big() (this == BIG)\n}\ntrace(Cup.«»BIG)`;
    expect((await rename(await editor.type(draft, source), "VAT")).sort()).toEqual([
      "const VAT = 1",
      "function big() (this == VAT)",
      "trace(Cup.VAT)",
    ]);
  });

  test("one of two variables of a name", async () => {
    const place = await editor.type(draft, `var m = 1\nvar «»m = m + 1\nvar { k } = { k: m }`);
    expect((await rename(place, "next")).sort()).toEqual(["var next = m + 1", "var { k } = { k: next }"]);
  });

  test("a prop, in both languages", async () => {
    expect(await rename(await editor.at("src/shop/Stepper.sx", "<Price «»amount"), "sum")).toEqual(
      expect.arrayContaining([
        "<shop.Price sum={1} key={1}/>",
        "<Price sum={1} />",
        expect.stringContaining("tap { sum : double"),
      ]),
    );
  });

  test.each(["class «»Stepper", "function «»Stepper"])(
    "a class with its constructor, tags, imports and file, at %s",
    async (piece) => {
      const lines = await rename(await editor.at("src/shop/Stepper.sx", piece), "Spinner");
      expect(lines).toEqual(
        expect.arrayContaining([
          "public class Spinner extends UIComponent {",
          "public function Spinner(props : Props) {",
          "import shop.Spinner",
          `<s:Spinner price={1} s:color="red">`,
          "</s:Spinner>",
          expect.stringContaining(`from "./Spinner.sx"`),
          "src/shop/Stepper.sx → src/shop/Spinner.sx",
        ]),
      );
    },
  );

  test("not what is built in", async () => {
    const place = await editor.type(draft, "var a : «»int = 1");
    expect(await editor.connection.sendRequest(lsp.RenameRequest.type, { ...place, newName: "b" })).toBeNull();
  });
});
