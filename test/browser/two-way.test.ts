import { describe, expect, test } from "vitest";
import { isFirefox } from "../support/browser.js";
import { dialects, useStage } from "./stage.js";

describe.each(dialects)("%s", (dialect) => {
  const stage = useStage(dialect);
  const { read } = stage;
  const type = (text) => stage.page.keyboard.type(text);

  /** `d.x` is a state with this value. */
  async function bind(markup, value, start = stage.mount) {
    await stage.page.evaluate((value) => (globalThis.x = new globalThis.whack.State(value)), value);
    await start(markup.replaceAll("{x}", "{globalThis.x}"));
  }

  test.runIf(!isFirefox)("an input method composes undisturbed, though a handler changes the text", async () => {
    await bind(`<input bind:value={x} input={() => { x.value = x.value.toUpperCase() }}/>`, "");
    await stage.page.click("input");
    const protocol = await stage.page.context().newCDPSession(stage.page);
    for (const text of ["k", "ka"])
      await protocol.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
    expect(await read("[app.firstChild.value, x.value]")).toEqual(["ka", "KA"]);
    await protocol.send("Input.insertText", { text: "かn" });
    expect(await read("[app.firstChild.value, x.value]")).toEqual(["かN", "かN"]);
  });

  test("a number can be typed through its unfinished forms", async () => {
    await bind(`<input type="number" bind:value={x}/>`, 7);
    await stage.page.click("input", { position: { x: 5, y: 5 } });
    await stage.page.keyboard.press("Control+a");
    const stored = [];
    for (const key of "-0.50") {
      await type(key);
      stored.push(await read("x.value"));
    }
    expect([stored.at(0), stored.at(-1), await read("app.firstChild.value")]).toEqual([null, -0.5, "-0.50"]);
  });

  test("arrow keys move through a group, whose change handlers see the choice", async () => {
    const radio = (value) =>
      `<input type="radio" name="g" value="${value}" change={() => d.note(x.value)} bind:group={x}/>`;
    await bind(`<p>${radio("a")}${radio("b")}${radio("c")}</p>`, "a");
    await stage.page.focus("input");
    for (const key of ["ArrowDown", "ArrowDown"]) await stage.page.keyboard.press(key);
    expect(await read("[log, app.querySelector(':checked').value]")).toEqual([["b", "c"], "c"]);
  });

  test.each([
    ["1a2", "12"],
    ["abc", ""],
  ])("an input handler corrects %s, which was typed before hydration", async (typed, corrected) => {
    const correct = `() => { x.value = x.value.replace(/[a-z]/g, "") }`;
    await bind(`<input bind:value={x} input={${correct}} change={() => d.note(x.value)}/>`, "", stage.serve);
    await stage.page.click("input");
    await type(typed);
    await stage.read("app.firstChild.blur()");
    await stage.hydrate();
    expect(await read("[app.firstChild.value, x.value, log]")).toEqual([corrected, corrected, [corrected]]);
  });

  test("what was typed before hydration reaches the state", async () => {
    await bind(`<input bind:value={x}/>`, "a", stage.serve);
    await stage.page.click("input");
    await type("b");
    await stage.hydrate();
    expect(await read("[app.firstChild.value, x.value]")).toEqual(["ab", "ab"]);
  });
});
