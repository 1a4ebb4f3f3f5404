import { expect, test } from "vitest";
import { useStage } from "./stage.js";

const stage = useStage("tsx");

test("the class that a Transition gives to server HTML which waits for its code is no mismatch", async () => {
  await stage.mount("<style>{'.in { animation: fade 100s } @keyframes fade { to { opacity: 0 } }'}</style>");
  await stage.read(`(async () => {
    const { h, w, hydrate, lazy } = whack;
    const { renderToStringAsync } = await import("whack-ds/server");
    const Page = () => h("button", { click: d.note }, "page");
    const appWith = (load) => h(w.Transition, { enter: "in", appear: true }, h(w.Suspense, null, h(lazy(load))));
    const container = document.body.appendChild(document.createElement("main"));
    container.innerHTML = (await renderToStringAsync(appWith(async () => ({ default: Page })))).html;
    hydrate(appWith(() => new Promise((resolve) => (window.arrive = () => resolve({ default: Page })))), container);
  })()`);
  await stage.read("arrive()");
  await stage.page.click("button");
  expect(await stage.read("[log, document.querySelector('button').className]")).toEqual([["click"], "in"]);
});
