import { readFileSync } from "node:fs";
import { join } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { isFirefox, useApp } from "../support/browser.js";
import { folderWith } from "../support/files.js";

const lines = [
  "package faults {",
  "    public class Panel extends whack.ds.UIComponent {",
  "        [State] var user : Object? = null",
  "        public function Panel() {",
  "            final = <w:HGroup>",
  `                <button id="throw" click&={if (user == null) throw new Refusal("é 😀")}>Throw</button>`,
  `                <button id="read" click&={trace("😀", 1 in [user!.address.city])}>Read</button>`,
  `                <button id="call" click&={this.save()}>Call</button>`,
  "            </w:HGroup>",
  "        }",
  "        private function save() {",
  "\t\t\tfor each (const count : int in [1]) count.toFixed(101)",
  "        }",
  "    }",
  "}",
  "class Refusal extends Error {}",
];

const root = folderWith({
  "src/faults/Panel.sx": `\uFEFF${lines.join("\r\n")}`,
  "main.ts": `import { h, mount } from "whack-ds"; import Panel from "./src/faults/Panel.sx"; mount(h(Panel), document.body);`,
});
const app = useApp(root, { whack: true, vite: { build: { sourcemap: true } } });

function placeOf(text: string): string {
  const index = lines.findIndex((line) => line.includes(text));
  return `Panel.sx:${index + 1}:${lines[index].indexOf(text) + 1}`;
}

/** The frames of a stack that lie in `.sx` files, through the minified bundle's map. */
function sourcePlaces(stack: string): string[] {
  return [...stack.matchAll(/(assets\/[^:]+\.js):(\d+):(\d+)/g)].flatMap(([, file, line, column]) => {
    const map = new TraceMap(readFileSync(join(app.directory, `${file}.map`), "utf8"));
    const place = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
    return place.source?.endsWith(".sx") ? [`${place.source.split("/").at(-1)}:${place.line}:${place.column + 1}`] : [];
  });
}

test.each([
  // Firefox also lists the implicit constructor of an error class.
  ["throw", isFirefox ? ["class Refusal", "new Refusal"] : ["new Refusal"]],
  ["read", ["address"]],
  ["call", ["toFixed", "save()"]],
])("an exception in the %s handler points at its place in the source", async (id, culprits) => {
  const page = await app.open();
  const [error] = await Promise.all([page.waitForEvent("pageerror"), page.click(`#${id}`)]);
  // Engines differ in the column that they give for a call or a read.
  const comparable = (place: string) => (isFirefox ? place.replace(/:\d+$/, "") : place);
  expect(sourcePlaces(error.stack!).map(comparable)).toEqual(culprits.map(placeOf).map(comparable));
  expect(app.takeProblems()).toHaveLength(1);
});
