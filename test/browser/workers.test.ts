import { rmSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import whack from "whack-ds/vite";
import { buildSite, serveApp, useBrowser } from "../support/browser.js";
import { startDevServer } from "../support/dev-server.js";
import { folderWith, scriptsIn, writeFiles } from "../support/files.js";

const browser = useBrowser();
const soon = { timeout: 20_000 };

const start = (kind: string, file: string) => `new ${kind}(new URL("./${file}", import.meta.url), { type: "module" })`;
const answer = (word: string) => `package jobs { public const answer = "${word}" }`;
const shared = `import { report } from "./jobs/report.sx"; onconnect = ({ ports }) => ports[0].postMessage(report());`;
const files = {
  "whack_red.toml": `[dependencies]\nkit.path = "kit"\n[constants]\n__app__::mark = "'!'"`,
  ".env": "WHO=env",
  "kit/whack_red.toml": `[package]\nname = "kit"`,
  "kit/src/kit/twice.sx": `package kit { public function twice(n : int) (n * 2) }`,
  "src/jobs/answer.sx": answer("one"),
  "src/jobs/words.txt": "text",
  "src/jobs/report.sx": `package jobs {
    public function report() ([answer, kit.twice(2), Env::WHO, __app__::mark, Embed("words.txt", "text/plain")].join())
  }`,
  "src/jobs/Card.sx": `package jobs { public function Card() (<p><w:Style><![CDATA[ root { color: red } ]]></w:Style>{report()}</p>) }`,
  "src/plain.ts": `import { report } from "./jobs/report.sx"; postMessage(report());`,
  "src/late.ts": `import("./jobs/report.sx").then(({ report }) => postMessage(report()));`,
  "src/shared.ts": shared,
  "src/sharedToo.ts": shared,
  "src/outer.ts": `${start("Worker", "Entry.sx")}.onmessage = ({ data }) => postMessage(data);`,
  "src/render.tsx": `import { renderToString } from "whack-ds/server"; import Card from "./jobs/Card.sx";
    postMessage(renderToString(<Card />).html.replace(/<.*?>/g, ""));`,
  "src/service.ts": `import { report } from "./jobs/report.sx"; onmessage = ({ source }) => source.postMessage(report());`,
  "src/Entry.sx": `import jobs.*; globalThis.postMessage(report())`,
  "src/launch.sx": `package { public function launch() (${start("Worker", "Entry.sx")}) }`,
  "index.html": `<link rel="icon" href="data:,"><script type="module" src="/src/main.ts"></script>`,
  "src/main.ts": `import Plain from "./plain.ts?worker";
    import Inline from "./plain.ts?worker&inline";
    import Shared from "./sharedToo.ts?sharedworker";
    import Entry from "./Entry.sx?worker";
    import entryUrl from "./Entry.sx?worker&url";
    import serviceUrl from "./service.ts?worker&url";
    import { launch } from "./launch.sx";
    const ports = {
      url: ${start("Worker", "plain.ts")},
      dynamicImport: ${start("Worker", "late.ts")},
      nested: ${start("Worker", "outer.ts")},
      rendering: ${start("Worker", "render.tsx")},
      shared: ${start("SharedWorker", "shared.ts")}.port,
      query: new Plain(),
      inline: new Inline(),
      sharedQuery: new Shared().port,
      sxQuery: new Entry(),
      sxUrl: new Worker(entryUrl, { type: "module" }),
      fromSx: launch(),
      service: navigator.serviceWorker,
    };
    navigator.serviceWorker.register(serviceUrl, { type: "module" }).then((it) => (it.installing ?? it.active).postMessage(""));
    globalThis.answers = Object.fromEntries(Object.keys(ports).map((name) => [name, null]));
    for (const [name, port] of Object.entries(ports)) port.onmessage = ({ data }) => (answers[name] = data);`,
};

/** A reload may come between the question and its answer. */
const answersIn = (page: Page) => page.evaluate<Record<string, string>>("globalThis.answers").catch(() => undefined);

async function expectAnswers(page: Page) {
  const wrong = async () => Object.entries((await answersIn(page))!).filter(([, text]) => text !== "one,4,env,!,text");
  await expect.poll(wrong, soon).toEqual([]);
}

test("each kind of worker runs .sx in the dev server, and gets an edit", async () => {
  const root = folderWith(files);
  const page = await browser.open((await startDevServer(root)).url);
  await expectAnswers(page);
  writeFiles(root, { "src/jobs/answer.sx": answer("two") });
  await expect
    .poll(() => answersIn(page), soon)
    .toMatchObject({ url: "two,4,env,!,text", rendering: "two,4,env,!,text" });
});

test("each kind of worker runs .sx in a build", async () => {
  const site = await serveApp(folderWith(files), { whack: true });
  onTestFinished(site.close);
  await expectAnswers(await browser.open(site.url));
});

test("a configuration may list the plugin for workers itself", async () => {
  const root = folderWith({ ...files, "src/main.ts": start("Worker", "plain.ts") });
  const dist = await buildSite(root, { whack: true, vite: { worker: { plugins: () => [whack()] } } });
  onTestFinished(() => rmSync(dist, { recursive: true }));
  expect(scriptsIn(dist)).toMatch(/["`]env["`]/);
});
