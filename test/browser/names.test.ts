import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../support/aliases.js";
import { useStage } from "./stage.js";

const stage = useStage("tsx");

/** Runs in the page. It gives the names with which an app goes otherwise than with a plain name. */
async function namesThatMatter(words: string[]) {
  const { h, w, flush, mount, useAsync, State } = window.whack;
  const { Router, useLeaveGuard } = await window.loadRouter();
  const { body, head } = document;
  const app = body.appendChild(document.createElement("div"));
  const turn = () => new Promise((done) => setTimeout(done));
  const animations = document.getAnimations.bind(document);
  head.appendChild(document.createElement("style")).textContent =
    ".in, .out { animation: fade 100s } @keyframes fade { to { opacity: 0 } }";

  async function play(name: string) {
    const ids = new State(["a"]);
    const Form = ({ id }) => h("form", { id }, h("input", { name }), h("a", { href: "/next#a" }));
    const Loaded = () => h(Form, { id: useAsync(async () => "loaded").value });
    function Page({ params }) {
      useLeaveGuard(() => true);
      return [
        h(w.Head, null, h("title", null, params["*"])),
        h(
          w.Transition,
          { enter: "in", leave: "out", move: 100_000 },
          ids.value.map((id) => h(Form, { key: id, id })),
        ),
        h(w.Suspense, { fallback: h(Form, { id: "waiting" }) }, h(Loaded)),
        h(w.Portal, { to: app }, h(Form, { id: "portal" })),
      ];
    }
    const image = body.appendChild(Object.assign(new Image(), { name }));
    const pictures: string[] = [];
    const step = async (action: () => unknown) => {
      action();
      flush();
      await turn();
      pictures.push(
        app.innerHTML,
        head.querySelector("title")?.text ?? "",
        location.pathname,
        `${animations().length}`,
      );
    };
    let root;
    history.replaceState(null, "", "/stage");
    try {
      await step(() => (root = mount(h(Router, { routes: [{ path: "*", component: Page }] }), app)));
      await step(() => (ids.value = ["b", "a"]));
      await step(() => (ids.value = ["a"]));
      await step(() => animations().forEach((animation) => animation.finish()));
      await step(() => app.querySelector("a")!.click());
    } catch (error) {
      return `${error}`;
    } finally {
      root?.unmount();
      image.remove();
    }
    return pictures.join().replaceAll(`name="${name}"`, "");
  }

  const expected = await play("plain");
  const failures = expected.includes("/next") ? [] : [expected];
  for (const word of words) {
    const isMember = word in HTMLFormElement.prototype || word in Document.prototype;
    if (isMember && (await play(word)) !== expected) failures.push(word);
  }
  return failures;
}

test("no name of a control or an image hides a member from the router, a Head, a Transition or a Suspense", async () => {
  const runtime = join(projectRoot, "src");
  const words = readdirSync(runtime, { recursive: true, encoding: "utf8" })
    .filter((file) => /^(router|head|transition|suspense|intrinsics)\W.*ts$/.test(file))
    .flatMap((file) => readFileSync(join(runtime, file), "utf8").match(/(?<=[.{,] ?)\w+/g) ?? []);
  await stage.read(`void (window.loadRouter = () => import("/src/router.js"))`);
  expect(await stage.page.evaluate(namesThatMatter, [...new Set(words)])).toEqual([]);
});
