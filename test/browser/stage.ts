import { join } from "node:path";
import type { Page } from "playwright-core";
import { transformWithOxc } from "vite";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { compile } from "whack-ds/compiler";
import { projectRoot } from "../support/aliases.js";
import { launchBrowser, serveDirectory, watchPage } from "../support/browser.js";

export const dialects = ["sx", "tsx"];

async function moduleOf(markup: string, dialect: string): Promise<string> {
  const source = `import { useId, w } from "whack-ds";
    function Pass(props) { return props.children; }
    function Saver(props) { return <button click={() => history.pushState({ ...props }, "")}>save</button>; }
    function Id(props) { const id = useId(); return <i id={id} title={props.note ? props.note(id) : null} />; }
    ${dialect === "sx" ? "public" : "export"} function view(d) { return (${markup}); }`;
  if (dialect === "tsx")
    return (await transformWithOxc(source, "view.jsx", { jsx: { importSource: "whack-ds" } })).code;
  const { code, diagnostics } = compile(source, { filename: "view.sx" });
  expect(diagnostics.filter(({ code }) => !/unused/.test(code)).map(({ message }) => message)).toEqual([]);
  return code;
}

const entries = { "": "index", "/internal": "internal", "/jsx-runtime": "jsx-runtime", "/server": "server" };
const imports = Object.fromEntries(
  Object.entries(entries).map(([entry, file]) => [`whack-ds${entry}`, `/src/${file}.js`]),
);

// `d` holds a state for each key of the data. `set` writes some and renders, and `d.note` logs an event.
const html = `<!doctype html><meta charset="utf-8"><script type="importmap">${JSON.stringify({ imports })}</script>
<script>process = { env: {} }</script>
<script type="module">
  import * as whack from "whack-ds";
  import { renderToString } from "whack-ds/server";
  const { body } = document;
  let node;
  window.whack = whack;
  window.prepare = async (code, data, served) => {
    const { view } = await import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
    window.root?.unmount();
    body.innerHTML = '<div id="app"></div>';
    window.app = body.firstChild;
    window.log = [];
    window.d = { note: (event) => void log.push(event.type ?? event) };
    for (const [name, value] of Object.entries(data)) {
      const state = new whack.State(value);
      Object.defineProperty(d, name, { get: () => state.value, set: (next) => (state.value = next) });
    }
    node = whack.h(() => view(d));
    if (served) app.innerHTML = window.served = render();
    else startAfresh();
  };
  window.render = () => renderToString(node).html;
  window.startAfresh = () => void (window.root = whack.mount(node, app));
  window.start = () => void (window.root = whack.hydrate(node, app));
  window.set = (data) => (Object.assign(d, data), whack.flush());
</script><body>`;

function silence(seconds: number): Buffer {
  const rate = 8000;
  const header = Buffer.from("RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0........\x01\0\x08\0data....", "latin1");
  const sizes = { 4: 36 + rate * seconds, 24: rate, 28: rate, 40: rate * seconds };
  for (const [offset, size] of Object.entries(sizes)) header.writeUInt32LE(size, +offset);
  return Buffer.concat([header, Buffer.alloc(rate * seconds, 128)]);
}

const files = {
  svg: { contentType: "image/svg+xml", body: `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>` },
  css: { contentType: "text/css", body: "" },
  html: { contentType: "text/html", body: "<p>frame</p>" },
  wav: { contentType: "audio/wav", body: silence(1) },
};

/**
 * Gives the tests of one dialect one page, with the development build in it, where they render markup that is valid
 * in both. A warning fails the test. Under /files/, "missing" is not found and any other name is a file of its type.
 */
export function useStage(dialect: string) {
  let browser, site, problems: string[];
  const prepare = async (markup: string, data: object, served: boolean) => {
    await stage.page.mouse.move(1000, 700);
    const scene = [await moduleOf(markup, dialect), data, served];
    await stage.page.evaluate((scene) => window.prepare(...scene), scene);
  };
  const stage = {
    page: undefined as unknown as Page,
    requests: [] as string[],
    mount: (markup: string, data = {}) => prepare(markup, data, false),
    serve: (markup: string, data = {}) => prepare(markup, data, true),
    hydrate: () => stage.page.evaluate("start()"),
    set: (data: object) => stage.page.evaluate((data) => window.set(data), data),
    read: (expression: string) => stage.page.evaluate<unknown>(expression),
    /** Waits for a frame, and for the tasks that were queued before it. */
    settle: () => stage.read("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"),
    async reload() {
      await stage.page.goto(`${site.url}stage`);
    },
  };

  beforeAll(async () => {
    [browser, site] = await Promise.all([launchBrowser(), serveDirectory(join(projectRoot, "dist"))]);
    ({ page: stage.page, problems } = await watchPage(browser));
    await stage.page.route("**/stage", (route) => route.fulfill({ contentType: "text/html", body: html }));
    await stage.page.route("**/files/*", (route) => {
      const name = route.request().url().split("/").pop()!;
      stage.requests.push(name);
      return route.fulfill(name.startsWith("missing") ? { status: 404 } : files[name.split(".").pop()!]);
    });
    await stage.reload();
  });
  afterEach(() => {
    stage.requests.length = 0;
    expect(problems.splice(0).filter((problem) => !problem.includes("404"))).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));
  return stage;
}
