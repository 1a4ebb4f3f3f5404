// @vitest-environment jsdom
import { expect, onTestFinished, test, vi } from "vitest";
import { h, hydrate, useAsync, w } from "whack-ds";
import { renderToStringAsync } from "whack-ds/server";
import { XML, XMLList } from "whack-ds/xml";
import { settle } from "../../support/dom.js";
import { loadScript } from "../../support/script.js";

/** Renders the result on the server and hydrates. Gives the HTML, the browser's value and its count of loads. */
async function send(result: unknown) {
  const load = vi.fn(async () => result);
  let seen;
  const Show = () => ((seen = useAsync(load).value), "shown");
  const page = () => h(w.Suspense, { fallback: "wait" }, h(Show));
  const { html } = await renderToStringAsync(page());
  const container = Object.assign(document.createElement("div"), { innerHTML: html });
  load.mockClear();
  onTestFinished(hydrate(page(), container).unmount);
  await settle();
  return { html, seen, loads: load.mock.calls.length };
}

test("instances of [Serial] classes and variants reach the browser as they were, without skipped fields", async () => {
  const { sample, Row, Size } = await loadScript(`
    public enum Size { const S = 1, L }
    [Serial] enum Step { type Idle(); [Serial(f="!key")] type Paid(at : Date, key : string) }
    [Serial] class Page.<T> { var items : [T] = [] }
    [Serial] public class Row {
      var size : Size = "l"
      var steps : [Step] = []
      [State] var count : int = 0
      [Serial(skip="true")] var token : string = ""
      function Row(token : string) { this.token = token }
    }
    public function sample() {
      const row = new Row("secret"), page = new Page.<Row>()
      row.count = 2
      row.steps = [Step.Idle(), Step.Paid(new Date(5), "secret")]
      page.items = [row, row]
      return page
    }`);
  const page = sample();
  const { html, seen, loads } = await send(page);
  const [row, again] = seen.items;
  expect(loads).toBe(0);
  expect(html).not.toContain("secret");
  expect(seen).not.toBe(page);
  expect(row).toBeInstanceOf(Row);
  expect(again).toBe(row);
  expect(row.size).toBe(Size.L);
  expect(row.steps[0]).toBe(page.items[0].steps[0]);
  expect(row).toMatchObject({ count: 2, token: "", steps: [{}, { at: new Date(5), key: "" }] });
});

test("the browser loads for itself what it cannot make again: a cycle, or a class whose name is taken twice", async () => {
  const { Link } = await loadScript(`[Serial] public class Link { var next : Link? }`);
  const link = new Link();
  link.next = link;
  expect(await send(link)).toMatchObject({ seen: link, loads: 1 });

  const { Twin } = await loadScript(`[Serial] public class Twin { var a : int }`);
  await loadScript(`[Serial] public class Twin { var b : int }`);
  expect((await send(new Twin())).loads).toBe(1);
});

test("XML and instances of [XS] classes travel too", async () => {
  const { Note, Both } = await loadScript(`
    [XS] public class Note { var id : int = 1; [XS(skip="true")] var token : string = "" }
    [XS] [Serial] public class Both { var id : int = 2 }`);
  const doc = XML('<a xmlns:d="urn:d" id="1"><name>x &lt; y</name><d:b> <i/> z</d:b></a>');
  const note = Object.assign(new Note(), { id: 7, token: "secret" });
  const { html, seen, loads } = await send([doc, doc.children(), doc["@id"], doc.name, doc.none, note, new Both()]);
  expect(loads).toBe(0);
  expect(html).not.toContain("secret");
  const types = [XML, XMLList, XMLList, XMLList, XMLList, Note, Both];
  expect(types.map((type, index) => seen[index] instanceof type)).toEqual(types.map(() => true));
  expect([doc.equals(seen[0]), doc.children().equals(seen[1])]).toEqual([true, true]);
  expect(seen.slice(2, 5).map(String)).toEqual(["1", "x < y", ""]);
  expect(seen[5]).toMatchObject({ id: 7, token: "" });
});
