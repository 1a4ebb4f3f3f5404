// The user, the browser and extensions change the DOM too.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { projectRoot } from "../support/aliases.js";
import { isFirefox } from "../support/browser.js";
import { dialects, useStage } from "./stage.js";

describe.each(dialects)("%s", (dialect) => {
  const stage = useStage(dialect);
  const { mount, serve, hydrate, set, read, settle } = stage;
  const type = (text) => stage.page.keyboard.type(text);
  const click = (selector) => stage.page.click(selector);
  async function press(...keys) {
    for (const key of keys) await stage.page.keyboard.press(key);
  }

  describe("texts that others have changed", () => {
    const meddlers = {
      "replaced by a font": `for (const text of texts) text.replaceWith(make("font", make("font", "[" + text.data + "]")))`,
      "replaced by a span": `for (const text of texts) text.replaceWith(make("span", "[" + text.data + "]"))`,
      wrapped: `for (const text of texts) { const mark = make("mark"); text.replaceWith(mark); mark.append(text); }`,
      split: `for (const text of texts) { const rest = text.splitText(1); rest.replaceWith(make("mark", rest.data)); }`,
      rewritten: `for (const text of texts) text.data = "[" + text.data + "]"`,
      normalized: `app.normalize()`,
    };
    const meddle = (name) =>
      read(`{
        const make = (tag, ...children) => { const made = document.createElement(tag); made.append(...children); return made; };
        const walker = document.createTreeWalker(app, NodeFilter.SHOW_TEXT);
        const texts = [];
        while (walker.nextNode()) if (walker.currentNode.data.trim() && !walker.currentNode.parentNode.matches("b")) texts.push(walker.currentNode);
        ${meddlers[name]};
      }`);

    test.each([
      [`<p>{d.t}</p>`, (t) => t],
      [`<p>{d.t != "" && d.t}<b>!</b></p>`, (t) => `${t}!`],
      [`<p><b>(</b>Dear {d.t}, hi<b>)</b></p>`, (t) => `(Dear ${t}, hi)`],
      [`<p>{d.t}{d.t}<span><b>!</b></span></p>`, (t) => `${t}${t}!`],
      [`<p><Pass>{d.t}</Pass></p>`, (t) => t],
      [`<p>{d.t == "" ? <b>none</b> : d.t}<b>!</b></p>`, (t) => `${t || "none"}!`],
      [`<p>{d.t.split("e").map((part) => part + "-")}<b>!</b></p>`, (t) => `${t.replaceAll("e", "-")}-!`],
      [`<>{d.t}<b>!</b></>`, (t) => `${t}!`],
    ])("%s shows each new text in its place", async (markup, expected) => {
      // Only what this markup brings may be at work.
      if (dialect === "sx") await stage.reload();
      for (const meddler of Object.keys(meddlers)) {
        await mount(markup, { t: "hello" });
        const shown = [];
        const texts = ["", "hello", "there we go", "bye"];
        for (const t of texts) {
          await meddle(meddler);
          await set({ t });
          // A translation of a text that has not changed may stay.
          shown.push(await read(`app.textContent.replace(/\\[(Dear |, hi)]/g, "$1")`));
        }
        expect(shown, meddler).toEqual(texts.map(expected));
      }
    });

    test("a highlight goes with an only text, and a badge stays", async () => {
      await mount(`<div><p>{d.t}</p>{d.t}</div>`, { t: "hello" });
      await read(`app.querySelector("p").innerHTML = "he<em>ll</em>o<span>badge</span>"`);
      await set({ t: "bye" });
      expect(await read(`app.querySelector("p").innerHTML`)).toBe("bye<span>badge</span>");
    });

    test("other translations and what an extension has added stay", async () => {
      await mount(`<p>{d.t}<b>!</b>tail</p>`, { t: "one" });
      await meddle("replaced by a font");
      await read(`app.querySelector("b").insertAdjacentHTML("beforebegin", "<ins>badge</ins>")`);
      await set({ t: "two" });
      expect(await read("app.textContent")).toBe("twobadge![tail]");
    });

    test("a translated text goes with its portal or its root, and the page's own stays", async () => {
      await mount(`<>{d.open && <w.Portal>toast</w.Portal>}text</>`, { open: true });
      await read(`app.insertAdjacentHTML("afterend", "<font>page</font>")`);
      await meddle("replaced by a font");
      await read(
        `document.body.lastChild.replaceWith(Object.assign(document.createElement("font"), { textContent: "Toast" }))`,
      );
      await set({ open: false });
      await read("root.unmount()");
      expect(await read("document.body.textContent")).toBe("page");
    });

    test("a page that was translated before hydration is not doubled", async () => {
      await serve(`<p>Dear {d.t}<b>!</b>bye</p>`, { t: "Ada" });
      await meddle("replaced by a font");
      await hydrate();
      expect(await read("app.textContent")).toBe("[Dear Ada]![bye]");
      await set({ t: "Bo" });
      expect(await read("app.textContent")).toBe("Dear Bo![bye]");
    });
  });

  describe("editable content", () => {
    const editor = (source, content, more = "") =>
      `<div id="e" contenteditable input={(event) => { d.t = event.currentTarget.${source}; }} ${more}>${content}</div>`;
    const editors = [
      editor("textContent", "{d.t}"),
      editor("innerText.trim()", "{d.t}"),
      editor("innerHTML", "", "unsafeHTML={d.t}"),
      editor("textContent", `<p style="min-height: 1em">{d.t}</p>`),
      editor("textContent", "<Pass>{d.t}</Pass><br />"),
    ];
    const shown = () => read("[e.textContent, d.t]");

    test.each(editors)("%s keeps the text, the caret and the undo history", async (markup) => {
      await mount(markup, { t: "" });
      await click("#e");
      await type("abc");
      expect(await shown()).toEqual(["abc", "abc"]);
      await press("ArrowLeft");
      await type("xy");
      expect(await shown()).toEqual(["abxyc", "abxyc"]);
      await press("ControlOrMeta+z");
      expect(await shown()).toEqual(["abc", "abc"]);
      await press("ControlOrMeta+a", "Backspace");
      await type("new");
      await press("Enter");
      await type("line");
      expect(await read("e.innerText")).toMatch(/^new\n+line\n*$/);
      await set({ t: "given" });
      expect(await read("e.innerText.trim()")).toBe("given");
    });

    test.each([
      editor("textContent.toUpperCase()", "{d.t}"),
      editor("innerHTML.toUpperCase()", "", "unsafeHTML={d.t}"),
    ])("%s keeps the caret when the handler rewrites the text", async (markup) => {
      await mount(markup, { t: "AD" });
      await click("#e");
      await press("Home", "ArrowRight");
      await type("bc");
      expect(await shown()).toEqual(["ABCD", "ABCD"]);
    });

    test("children that follow the text are not doubled", async () => {
      await mount(editor("textContent", `{d.t.split(/(#\\w)/).map((part) => part[0] == "#" ? <b>{part}</b> : part)}`), {
        t: "",
      });
      await click("#e");
      await type("a#bc#de");
      expect(await read("e.innerHTML")).toBe("a<b>#b</b>c<b>#d</b>e");
    });

    test("lines that follow the browser's own are not doubled", async () => {
      const lines = `{d.t.map((line) => <div>{line == "" ? <br /> : line}</div>)}`;
      const markup = `<div id="e" contenteditable input={() => { d.t = Array.from(window.e.children, (line) => line.textContent); }}>${lines}</div>`;
      await mount(markup, { t: ["ab"] });
      await click("#e");
      await press("End", "Enter");
      await type("cd");
      await press("ArrowLeft", "Enter");
      await type("x");
      expect(await read("e.innerHTML")).toBe("<div>ab</div><div>c</div><div>xd</div>");
    });

    test("a render of an attribute or of an island overwrites nothing", async () => {
      await mount(`<div id="e" contenteditable title={d.n}>a<b contenteditable={false}>{d.n}</b></div>`, { n: 1 });
      await click("#e");
      await press("Home");
      await type("x");
      await set({ n: 2 });
      expect(await read("e.textContent")).toBe("xa2");
    });

    test.runIf(!isFirefox)("nothing is written during composition", async () => {
      await mount(editor("textContent.toUpperCase()", "{d.t}"), { t: "" });
      await click("#e");
      const protocol = await stage.page.context().newCDPSession(stage.page);
      for (const text of ["k", "ka"])
        await protocol.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
      expect(await shown()).toEqual(["ka", "KA"]);
      await protocol.send("Input.insertText", { text: "kan" });
      expect(await shown()).toEqual(["KAN", "KAN"]);
    });

    test.each(editors)("%s keeps what was typed before hydration", async (markup) => {
      await serve(markup, { t: "ad" });
      await click("#e");
      await press("Home", "ArrowRight");
      await type("b");
      await hydrate();
      expect(await shown()).toEqual(["abd", "abd"]);
      await type("c");
      expect(await shown()).toEqual(["abcd", "abcd"]);
      await set({ t: "given" });
      expect(await read("e.textContent")).toBe("given");
    });
  });

  describe("controls", () => {
    const bound = `id="f" input={(event) => { d.t = event.target.value; }}`;

    test.each([
      `<textarea ${bound} value={d.t} />`,
      `<textarea ${bound} attr:value={d.t} />`,
      `<textarea ${bound}>{d.t}</textarea>`,
      `<input ${bound} value={d.t} />`,
      `<input ${bound} type="email" value={d.t} />`,
    ])("%s undoes a word at once, and a reset returns to the state", async (field) => {
      for (const start of [mount, async (...scene) => (await serve(...scene), hydrate())]) {
        await start(`<form>${field}</form>`, { t: "" });
        await click("#f");
        await type("word");
        await press("ControlOrMeta+z");
        expect(await read("[f.value, d.t]")).toEqual(["", ""]);
        await press("ControlOrMeta+Shift+z");
        expect(await read("f.form.reset(), [f.value, d.t]")).toEqual(["word", "word"]);
      }
    });

    const checked = async () => (
      await settle(),
      read(`Array.from(app.querySelectorAll("input"), (box) => box.checked)`)
    );
    const toggle = `click={(event) => { event.preventDefault(); d.on = !d.on; }}`;

    test.each([
      `<input type="checkbox" checked={d.on} ${toggle} />`,
      `<p ${toggle}><input type="checkbox" checked={d.on} /></p>`,
    ])("%s shows the state after a prevented click", async (markup) => {
      await mount(markup, { on: false });
      await click("input");
      expect(await checked()).toEqual([true]);
      await press("Space");
      expect(await checked()).toEqual([false]);
    });

    test("so do radio buttons, and a mixed box", async () => {
      await mount(
        `<p click={(event) => { event.preventDefault(); d.at = (d.at + 1) % 3; }}>
          {[0, 1, 2].map((at) => <input type="radio" name="r" checked={d.at == at} />)}
          <input id="mixed" type="checkbox" indeterminate={d.at == 0} /></p>`,
        { at: 0 },
      );
      await click("input:nth-child(2)");
      expect(await checked()).toEqual([false, true, false, false]);
      await click("input:nth-child(1)");
      expect(await checked()).toEqual([false, false, true, false]);
      await click("#mixed");
      await settle();
      expect(await read("mixed.indeterminate")).toBe(true);
    });

    const picked = () =>
      read(
        `Array.from(app.querySelectorAll("select"), (s) => [...s.options].filter((o) => o.selected).map((o) => o.value).join(""))`,
      );

    test("a select's dynamic multiple and size come before its static options", async () => {
      const options = (flag) => `<option ${flag}>a</option><option ${flag}>b</option><option>c</option>`;
      await mount(
        `<p><select multiple={d.on}>${options("selected")}</select><select multiple={d.on}>${options("")}</select>
          <select size={d.on ? 3 : 1}>${options("")}</select></p>`,
        { on: true },
      );
      expect(await picked()).toEqual(["ab", "", ""]);
      await set({ on: false });
      expect(await picked()).toEqual(["b", "a", "a"]);
      await set({ on: true });
      expect(await picked()).toEqual(["ab", "", ""]);
    });

    test("attr:value is the default of a textarea and a select, on the server too", async () => {
      const options = `<option>a</option><option>b</option><option>c</option>`;
      const markup = `<form><textarea id="f" attr:value={d.v} input={d.note} /><select attr:value={d.v} change={d.note}>${options}</select>
        <select attr:value="c">${options}</select><select multiple attr:value={["a", d.v]}>${options}</select></form>`;
      const values = async () => [await read("f.value"), ...(await picked())];
      for (const start of [mount, serve]) {
        await start(markup, { v: "b" });
        expect(await values()).toEqual(["b", "b", "c", "ab"]);
        if (start === serve) await hydrate();
        await set({ v: "c" });
        expect(await values()).toEqual(["c", "c", "c", "ac"]);
        await stage.page.fill("#f", "typed");
        await stage.page.focus("select");
        await press("Home");
        await set({ v: "b" });
        expect(await values()).toEqual(["typed", "a", "c", "ab"]);
        await read("f.form.reset()");
        expect(await values()).toEqual(["b", "b", "c", "ab"]);
      }
    });

    // Firefox has no selectedcontent.
    test.runIf(!isFirefox)("a selectedcontent shows the chosen option", async () => {
      const options = `{["a", "b"].map((v) => <option value={v}>{v + d.mark}</option>)}`;
      await mount(`<select value={d.v}><button><selectedcontent /></button>${options}</select>`, { v: "b", mark: "1" });
      const shown = [];
      for (const data of [{}, { v: "a" }, { mark: "2" }]) {
        await set(data);
        await settle();
        shown.push(await read(`app.querySelector("selectedcontent").textContent`));
      }
      expect(shown).toEqual(["b1", "a1", "a2"]);
    });

    test("the first new element with autofocus takes the focus, each time", async () => {
      const fields = `<p><input autofocus disabled /><input autofocus={false} /><input id="f" autofocus /><input autofocus={true} /></p>`;
      await mount(`<div><button click={() => { d.on = !d.on; }}>edit</button>{d.on && ${fields}}</div>`, { on: false });
      for (const text of ["one", "two"]) {
        await click("button");
        await type(text);
        expect(await read("f.value")).toBe(text);
        await click("button");
      }
    });

    test("hydration leaves the focus where the user has put it", async () => {
      await serve(`<p focusin={d.note}><input autofocus /><input id="f" focus={d.note} /></p>`);
      await click("#f");
      await hydrate();
      expect(await read("[document.activeElement.id, log]")).toEqual(["f", ["focus", "focusin"]]);
    });
  });

  describe("before hydration", () => {
    const noting = (...types) => types.map((name) => `${name}={d.note}`).join(" ");
    const loading = `id="x" ${noting("load", "error")}`;
    /** Waits until the browser has sent the event. */
    const had = (name) => stage.page.waitForFunction((name) => window.early.includes(name), name);
    async function serveAndListen(markup, data?) {
      await read(`window.early = []; window.noteEarly ??= (event) => early.push(event.type);
        for (const name of ["load", "error", "canplaythrough", "ended", "toggle", "close", "animationend", "scroll", "beforematch"])
          document.addEventListener(name, noteEarly, true)`);
      await serve(markup, data);
    }

    test.each([
      [`<img ${loading} src="/files/a.svg" />`, "load"],
      [`<img ${loading} src="/files/missing.svg" />`, "error"],
      [`<picture><source srcset="/files/b.svg" /><img ${loading} /></picture>`, "load"],
      [`<p capture:load={d.note}><img src="/files/a.svg" /></p>`, "load"],
      [`<svg><image ${loading} href="/files/missing-image.svg" /></svg>`, "error"],
      [`<input ${loading} type="image" src="/files/missing-button.svg" />`, "error"],
      [`<iframe ${loading} src="/files/a.html" />`, "load"],
      [`<link ${loading} rel="stylesheet" href="/files/a.css" />`, "load"],
      [`<link ${loading} rel="stylesheet" href="/files/missing.css" />`, "error"],
      [`<audio ${loading} src="/files/missing.wav" />`, "error"],
      [`<audio><source ${loading} src="/files/missing.wav" /></audio>`, "error"],
      [`<details open toggle={d.note} />`, "toggle"],
      [
        `<p style="animation: k 1ms" animationend={d.note}><style>{"@keyframes k { to { opacity: 0 } }"}</style>a</p>`,
        "animationend",
      ],
    ])("%s gets its event once, whether that came before or comes after", async (markup, name) => {
      await serveAndListen(markup);
      await had(name);
      await hydrate();
      await settle();
      expect(await read("log")).toEqual([name]);
      // The same HTML again, with no time for any event.
      await read(`root.unmount(); early.length = log.length = 0; app.innerHTML = served; start()`);
      await had(name);
      await settle();
      expect(await read("log")).toEqual([name]);
    });

    test("an image that has no source or has yet to load gets nothing", async () => {
      await serve(
        `<p><img ${loading} /><img ${loading} loading="lazy" src="/files/far.svg" style="margin-top: 30000px" /></p>`,
      );
      await hydrate();
      await settle();
      expect(await read("log")).toEqual([]);
    });

    // In headless Firefox the element stays muted, with or without us.
    test.runIf(!isFirefox)("media tell how far they have come, and stay unmuted", async () => {
      const events = ["volumechange", "loadedmetadata", "canplay", "play", "timeupdate", "pause", "ended"];
      await serveAndListen(`<audio id="x" controls muted={true} src="/files/a.wav" ${noting(...events)} />`);
      await had("canplaythrough");
      await read("x.muted = false; x.playbackRate = 16; x.play()");
      await had("ended");
      await hydrate();
      expect(await read("[log, x.muted]")).toEqual([events, false]);
    });

    const follow = `toggle={(event) => { d.open = event.newState == "open"; }}`;

    test.each([false, true])("a disclosure that was toggled from %s stays so, and the state follows", async (open) => {
      await serveAndListen(`<details id="x" open={d.open} ${follow}><summary>more</summary></details>`, { open });
      await click("summary");
      await settle();
      await hydrate();
      expect(await read("[x.open, d.open]")).toEqual([!open, !open]);
      await set({ open });
      expect(await read("x.open")).toBe(open);
    });

    test("so do a literal open, a dialog that was closed and a popover that was opened", async () => {
      await serveAndListen(
        `<div><details id="x" open><summary>more</summary></details><button id="opener1" popovertarget="pop">open</button>
          <p id="pop" popover ${follow}>menu</p>
          <dialog open close={d.note}><form method="dialog"><button>close</button></form></dialog></div>`,
        { open: false },
      );
      for (const selector of ["summary", "dialog button", "#opener1"]) await click(selector);
      await had("close");
      await settle();
      await hydrate();
      expect(await read(`[x.open, app.querySelector("dialog").open, d.open, log]`)).toEqual([
        false,
        false,
        true,
        ["close"],
      ]);
    });

    test("what a search has revealed stays revealed", async () => {
      await serveAndListen(`<p id="found" hidden="until-found" beforematch={d.note}>text</p>`);
      await read(`location.hash = "found"`);
      await had("beforematch");
      await hydrate();
      expect(await read("[found.hidden, log]")).toEqual([false, ["beforematch"]]);
    });

    test.runIf(!isFirefox)("a select keeps its choice and its selectedcontent", async () => {
      await serve(
        `<select id="x" change={(event) => { d.v = event.target.value; }}><button><selectedcontent /></button>
          {["a", "b"].map((v) => <option selected={d.v == v}>{v}</option>)}</select>`,
        { v: "a" },
      );
      await stage.page.selectOption("#x", "b");
      await hydrate();
      expect(await read(`[x.value, d.v, x.querySelector("selectedcontent").textContent]`)).toEqual(["b", "b", "b"]);
    });

    test("a box whose only handler is for clicks catches up", async () => {
      await serve(`<input id="x" type="checkbox" checked={d.on} click={() => { d.on = !d.on; }} />`, { on: false });
      await click("#x");
      await hydrate();
      expect(await read("[x.checked, d.on]")).toEqual([true, true]);
    });

    test("a dragged size, a scroll position and the pointer's place count", async () => {
      await serveAndListen(
        `<textarea id="x" style="height: 40px" ${noting("scroll", "mouseenter")}>{"line\\n".repeat(50)}</textarea>`,
      );
      const { mouse } = stage.page;
      const { x, y, width, height } = await stage.page.locator("#x").boundingBox();
      await mouse.move(x + width - 4, y + height - 4);
      await mouse.down();
      await mouse.move(x + width - 4, y + height + 56);
      await mouse.up();
      await stage.page.hover("#x");
      await read("x.scrollTop = 30");
      await had("scroll");
      await hydrate();
      expect(await read("[x.style.height, x.scrollTop, log]")).toEqual(["100px", 30, ["mouseenter", "scroll"]]);
    });
  });

  test("fallback content loads nothing, and ids after it are the server's", async () => {
    const markup = `<div><noscript><img src="/files/a.svg" /><img src={d.src} /><Id /></noscript><iframe><img src={d.src} /></iframe>
      <noscript unsafeHTML={"<img src=" + d.src + ">"} /><template><img src={d.src} /></template><Id note={d.note} /></div>`;
    for (const start of [mount, serve]) {
      await start(markup, { src: "/files/b.svg" });
      if (start === serve) {
        expect(await read(`app.querySelector("noscript").textContent`)).toContain(`<img src="/files/b.svg">`);
        await hydrate();
        expect(await read("log")).toEqual(["w-1", "w-1"]);
      }
      await set({ src: "/files/c.svg" });
      await read(`fetch("/files/last.css")`);
      expect(stage.requests.splice(0)).toEqual(["last.css"]);
    }
  });

  describe("in another window", () => {
    const windows = {
      frame: `document.body.appendChild(document.createElement("iframe")).contentWindow`,
      popup: `open()`,
      "picture-in-picture window": `documentPictureInPicture.requestWindow()`,
    };
    const buttons = `<button id="first" click={d.note} dblclick={d.more ? d.note : null}>a</button>
      {d.more && <button id="later" keydown={d.note}>b</button>}
      <p>{Array.from({ length: 100 }, (_, at) => <i id={"row" + at} capture:click={d.note} auxclick={d.more ? d.note : null} />)}</p>`;
    const play = `(async () => {
      const send = (id, name) => other.document.getElementById(id).dispatchEvent(new other.Event(name));
      send("first", "click"); send("row7", "click");
      set({ more: true });
      send("first", "dblclick"); send("later", "keydown"); send("row8", "auxclick");
      other.close();
      return log;
    })()`;

    test.each(Object.keys(windows).filter((name) => !isFirefox || name === "frame"))(
      "handlers work in a %s",
      async (name) => {
        for (const [markup, moved] of [
          [`<main><div id="moved">${buttons}</div></main>`, "moved"],
          [`<div>${buttons}</div>`, "app"],
          [`<w.Portal to={window.target}>${buttons}</w.Portal>`, "target"],
        ]) {
          await read(`void (window.target = document.createElement("div"))`);
          await mount(markup, { more: false });
          await read(
            `(async () => { const part = ${moved}; window.other = await ${windows[name]}; other.document.body.append(part); })()`,
          );
          expect(await read(play), moved).toEqual(["click", "click", "dblclick", "keydown", "auxclick"]);
        }
      },
    );

    test("real input reaches them, and a handler that appears on the way does not get the event", async () => {
      await mount(
        `<main><p id="moved" click={d.on ? d.note : null}><button click={() => { d.on = true; }}>a</button></p></main>`,
        { on: false },
      );
      await read(`${windows.frame}.document.body.append(moved)`);
      const button = stage.page.frameLocator("iframe").locator("button");
      await button.click();
      expect(await read("[d.on, log]")).toEqual([true, []]);
      await button.click();
      expect(await read("log")).toEqual(["click"]);
    });
  });

  test("no name of a control or an image hides a member that we need", async () => {
    const form = `<form key={id} id={id} class={{ on: d.on }} title={d.on} prop:lang={d.on ? "en" : undefined} wheel={d.on ? d.note : null} click={d.note} tabindex="0">
      <input name={d.name} /><input name="remove" /><input name="firstChild" /><input name="nextSibling" />{d.on ? <b>b</b> : "text"}
      {d.ids.map((inner) => <u key={inner}>{inner}</u>)}<img name={d.name} /></form>`;
    const markup = `<div>{d.ids.map((id) => ${form})}{d.on && <form unsafeHTML={"<input name=" + d.name + ">" + d.ids} />}{d.on}</div>`;
    await serve(markup, { name: "plain", on: false, ids: ["a", "b", "c"] });
    // Every word of the runtime is tried, if a form or a document has a member of that name.
    const runtime = join(projectRoot, "src");
    const files = readdirSync(runtime, { recursive: true, encoding: "utf8" }).filter((file) =>
      /^(dom|tree|hydration)\W.*ts$/.test(file),
    );
    const words = new Set(
      files.flatMap((file) => readFileSync(join(runtime, file), "utf8").match(/(?<=[.{,] ?)\w+/g) ?? []),
    );
    const failures = await stage.page.evaluate(
      (words) => {
        const { body } = document;
        const query = (selector) => Element.prototype.querySelector.call(app, selector);
        const names = words.filter((word) => word in HTMLFormElement.prototype || word in Document.prototype);
        const play = (name, isServed) => {
          const pictures = [];
          const step = (data) => (set(data), pictures.push(app.innerHTML.replaceAll(`name="${name}"`, `name=""`)));
          set({ name, on: false, ids: ["a", "b", "c"] });
          log.length = 0;
          app.innerHTML = isServed ? render() : "";
          (isServed ? start : startAfresh)();
          step({});
          step({ on: true });
          query("#c input").focus();
          step({ ids: ["c", "a", "b", "d"] });
          query("#c b").click();
          pictures.push(query("#c input").matches(":focus"));
          step({ on: false, ids: ["b"] });
          step({ ids: [] });
          root.unmount();
          return JSON.stringify([pictures, log, app.innerHTML, body.childNodes.length]).replace(
            /name=\\"(remove|firstChild|nextSibling)\\"/g,
            `name=\\"\\"`,
          );
        };
        return [false, true].flatMap((isServed) => {
          const expected = play("plain", isServed);
          return names.filter((name) => play(name, isServed) !== expected);
        });
      },
      [...words],
    );
    expect(failures).toEqual([]);
  });

  test("props that are spread can go in the history", async () => {
    await mount(`<Saver id={1} tags={["a"]} />`);
    await click("button");
    expect(await read("history.state")).toEqual({ id: 1, tags: ["a"] });
  });
});
