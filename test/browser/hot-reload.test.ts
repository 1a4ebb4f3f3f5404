import { appendFileSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { startDevServer } from "../support/dev-server.js";
import { folderWith, writeFiles, type Files } from "../support/files.js";

const browser = useBrowser();
const soon = { timeout: 15_000 };

const shop: Files = {
  "whack_red.toml": `[compiler-options]\nmain-class = "shop.Main"\n[dependencies]\nkit = { path = "../kit" }`,
  "src/shop/Theme.sx": `package shop { public const Theme = whack.ds.createContext("none") }`,
  "src/shop/Main.css": `h1 { color: rgb(1, 0, 0) }`,
  "src/shop/Main.sx": `package shop {
    import whack.ds.UIComponent;
    import kit.*;
    import shop.parts.*;
    public class Main extends UIComponent {
      [State] var total : int = 0;
      [State] var theme = "light";
      public function Main() {
        final = (
          <Theme value={theme}>
            <main>
              <w:Style source="Main.css"/>
              <h1>Shop</h1>
              <button id="total" click&={total += 1; theme = "dark"}>{total}</button>
              <input/>
              <Counter name="a"/>
              <Counter name="b"/>
              <Badge/>
            </main>
          </Theme>
        )
      }
    }
  }`,
  "src/shop/parts/Counter.sx": `package shop.parts {
    public function Counter(props) {
      [State] var count = 0;
      [Context(shop.Theme)] const theme;
      whack.ds.useEffect(function() { document.title = "first"; return function() { document.body.@cleaned = "yes" } });
      return <button id={props.name} click&={count++}><w:Style><![CDATA[ root { width: 100 } ]]></w:Style>{count} {theme}</button>
    }
  }`,
  "../kit/whack_red.toml": `[package]\nname = "kit"`,
  "../kit/src/kit/Badge.sx": `package kit { public function Badge() (<i id="badge">new</i>) }`,
};

async function open(files: Files) {
  const root = writeFiles(join(folderWith(), "app"), files);
  const { server, url } = await startDevServer(root);
  const page = await browser.open(url);
  return {
    root,
    server,
    page,
    shows: (selector: string, text: string) =>
      expect.poll(() => page.locator(selector).allTextContents(), soon).toEqual([text]),
    styles: (selector: string, property: string, value: string) =>
      expect
        .poll(
          () => page.locator(selector).evaluate((e, name) => getComputedStyle(e).getPropertyValue(name), property),
          soon,
        )
        .toBe(value),
    overlay: () => page.locator("vite-error-overlay .window").allInnerTexts().then(String),
    edit(name: string, from: string, to: string) {
      const text = readFileSync(join(root, name), "utf8");
      expect(text).toContain(from);
      writeFileSync(join(root, name), text.replace(from, to));
    },
  };
}

async function openShop() {
  const app = await open(shop);
  for (const id of ["#total", "#a", "#b", "#b"]) await app.page.click(id);
  const hasKeptState = async () => {
    await app.shows("#a", "1 dark");
    await app.shows("#b", "2 dark");
  };
  await hasKeptState();
  return { ...app, hasKeptState };
}

test("state and contexts stay through edits of markup, handlers, sheets and hooks", async () => {
  const { page, edit, shows, styles, hasKeptState } = await openShop();

  await page.fill("input", "typed");
  edit("src/shop/Main.sx", "total += 1", "total += 10");
  edit("src/shop/Main.css", "rgb(1, 0, 0)", "rgb(2, 0, 0)");
  await styles("h1", "color", "rgb(2, 0, 0)");
  await page.click("#total");
  await shows("#total", "11");
  expect(await page.inputValue("input")).toBe("typed");

  edit("src/shop/Main.sx", "<h1>Shop</h1>", `<h1>Store</h1><Counter name="c"/>`);
  await shows("h1", "Store");
  await shows("#total", "11");
  await shows("#c", "0 dark");
  await hasKeptState();

  edit("src/shop/parts/Counter.sx", "width: 100", "width: 150");
  await styles("#a", "width", "150px");
  edit("src/shop/parts/Counter.sx", "[State] var count", "[State] var added = 7; [State] var count");
  edit("src/shop/parts/Counter.sx", '"first"', '"second " + added');
  await expect.poll(() => page.title(), soon).toBe("second 7");
  expect(await page.getAttribute("body", "data-cleaned")).toBe("yes");
  await hasKeptState();

  edit("src/shop/Theme.sx", '"none"', '"other"');
  edit("../kit/src/kit/Badge.sx", "new", "newer");
  await shows("#badge", "newer");
  await page.click("#a");
  await shows("#a", "2 dark");

  edit("src/shop/Main.sx", "total : int = 0", "total : int = 500");
  edit("src/shop/parts/Counter.sx", "added = 7", "added = 8");
  await expect.poll(() => page.title(), soon).toBe("second 8");
  await shows("#total", "11");
});

test("what the user has typed, chosen, focused and scrolled stays through an edit of the markup", async () => {
  const { page, edit, shows } = await open({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"`,
    "src/Main.sx": `package { public function Main() (
      <form>
        <h1>Old</h1>
        <input placeholder="Name"/>
        <input name="code"/>
        <input type="checkbox"/>
        <select><option>a</option><option>b</option></select>
        <div s:height={20} s:overflow="auto"><p s:height={200}/></div>
      </form>
    ) }`,
  });
  await page.check("[type=checkbox]");
  await page.selectOption("select", "b");
  await page.fill("[name=code]", "stale");
  await page.$eval("form div", (box) => (box.scrollTop = 50));
  await page.fill("[placeholder]", "Aa");
  await page.keyboard.press("ArrowLeft");

  edit("src/Main.sx", `name="code"`, `name="code" value={"given"}`);
  edit("src/Main.sx", `"Name"`, `"Your name"`);
  edit("src/Main.sx", "<h1>Old</h1>", `<h1>New</h1><input id="added"/>`);
  await shows("h1", "New");
  await page.keyboard.type("n");
  const values = await page.$$eval("input:not([type]), select", (all) => all.map((e) => (e as HTMLInputElement).value));
  expect(values).toEqual(["", "Ana", "given", "b"]);
  expect(await page.isChecked("[type=checkbox]")).toBe(true);
  expect(await page.$eval("form div", (box) => box.scrollTop)).toBe(50);
});

test("however an editor saves a file, the page gets the whole text, with no error and no loss of state", async () => {
  const { root, page, shows, styles, hasKeptState } = await openShop();
  await page.fill("input", "typed");
  const pause = () => setTimeout(150);
  const ways: ((file: string, text: string) => unknown)[] = [
    async function emptyForAMoment(file, text) {
      writeFileSync(file, "");
      await pause();
      writeFileSync(file, text);
    },
    async function inTwoHalves(file, text) {
      writeFileSync(file, text.slice(0, text.length / 2));
      await pause();
      appendFileSync(file, text.slice(text.length / 2));
    },
    function byRename(file, text) {
      writeFileSync(`${file}.new`, text);
      renameSync(`${file}.new`, file);
    },
    async function afterMovingTheOldOneAway(file, text) {
      renameSync(file, `${file}.old`);
      await pause();
      writeFileSync(file, text);
      rmSync(`${file}.old`);
    },
    async function againAndAgain(file, text) {
      // Each version is longer than the last, and some arrive while the server reads.
      for (const [index, wait] of [3, 20, 45, 62, 70, 80].entries()) {
        writeFileSync(file, " ".repeat(index * 40) + (shop[relative(root, file)] as string));
        await setTimeout(wait);
      }
      writeFileSync(file, " ".repeat(300) + text);
    },
  ];
  for (const [index, save] of ways.entries()) {
    const change = (name: string, from: string, to: string) =>
      save(join(root, name), (shop[name] as string).replace(from, to));
    await Promise.all([
      change("src/shop/Main.sx", "Shop", save.name),
      change("src/shop/Main.css", "rgb(1, 0, 0)", `rgb(9, 0, ${index})`),
      change("src/shop/parts/Counter.sx", "width: 100", `width: ${101 + index}`),
    ]);
    await shows("h1", save.name);
    await styles("h1", "color", `rgb(9, 0, ${index})`);
    await styles("#a", "width", `${101 + index}px`);
    await hasKeptState();
  }
  expect(await page.inputValue("input")).toBe("typed");
});

test("the dev server finds app:// files, from an attribute and from a style sheet", async () => {
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>`;
  const { page, styles } = await open({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"\n[application]\nwwwroot = "/shop/"`,
    "res/pin.svg": picture,
    "res/base.css": `img { margin-top: 7px }`,
    "src/Main.css": `@import "app://base.css"; root { background: url(app://pin.svg) }`,
    "src/Main.sx": `package { public function Main() (<p><w:Style source="Main.css"/><img src="app://pin.svg"/></p>) }`,
  });
  await styles("img", "margin-top", "7px");
  await expect.poll(() => page.$eval("img", (image) => image.naturalWidth), soon).toBe(5);
});

test("a syntax error shows in the overlay, and work goes on once it is mended", async () => {
  const { edit, shows, overlay, hasKeptState } = await openShop();

  edit("src/shop/Main.sx", "<h1>Shop</h1>", "<h1>{1 +}</h1>");
  await expect.poll(overlay, soon).toMatch(/Main\.sx:13:23[^]*> 13 \| +<h1>\{1 \+\}<\/h1>\n +\| +\^/);
  edit("src/shop/Main.sx", "{1 +}", "Mended");
  await shows("h1", "Mended");
  expect(await overlay()).toBe("");
  await hasKeptState();
  expect(browser.takeProblems().join()).toContain("Main.sx");
});

test("a page that was broken from the start recovers", async () => {
  const { edit, shows, overlay } = await open({
    ...shop,
    "../kit/src/kit/Badge.sx": `package kit { public function Badge() (<i id="badge">{nope(}</i>) }`,
  });
  await expect.poll(overlay, soon).toContain("Badge.sx:1:");
  edit("../kit/src/kit/Badge.sx", "{nope(}", "mended");
  await shows("#badge", "mended");
  browser.takeProblems();
});

test("files that are added, renamed and deleted update wildcard imports", async () => {
  const { root, edit, shows, overlay, hasKeptState } = await openShop();
  const parts = join(root, "src/shop/parts");
  const missesNote = () => expect.poll(() => browser.takeProblems().join(), soon).toContain("Note");

  edit("src/shop/Main.sx", "<Badge/>", "<Note/>");
  await missesNote();
  writeFiles(parts, { "Note.sx": `package shop.parts { public function Note() (<p>sx</p>) }` });
  await shows("p", "sx");

  writeFiles(parts, { "Note.txt": `export function Note() { return <p>tsx</p>; }` });
  rmSync(join(parts, "Note.sx"));
  await missesNote();
  renameSync(join(parts, "Note.txt"), join(parts, "Note.tsx"));
  await shows("p", "tsx");
  expect(await overlay()).toBe("");
  await hasKeptState();
  browser.takeProblems();
});

test("TSX components reload too, with their stores, custom hooks and boundaries", async () => {
  const { page, edit, shows } = await open({
    "index.html": `<link rel="icon" href="data:,"><script type="module" src="/main.tsx"></script>`,
    "main.tsx": `import { mount } from "whack-ds"; import App from "./App"; mount(<App />, document.body);`,
    "step.ts": `import { useState } from "whack-ds";
      export function useSteps() { const steps = useState(0); return { steps, next: () => (steps.value += 1) }; }`,
    "Fragile.tsx": `export const Fragile = () => { throw new Error("broken"); return <u>whole</u>; };`,
    "App.tsx": `import { createContext, State, useContext, w } from "whack-ds";
      import { Fragile } from "./Fragile";
      import { useSteps } from "./step";
      const Unit = createContext("km");
      const store = new State(0);
      function Walk() {
        const { steps, next } = useSteps();
        return <button click={() => { next(); store.value++; }}>{steps.value} {store.value} {useContext(Unit).value}</button>;
      }
      export default function App() {
        return <div><Walk /><w.Boundary fallback={() => <u>caught</u>}><Fragile /></w.Boundary></div>;
      }`,
  });
  await page.click("button");
  edit("App.tsx", "<div><Walk />", "<div><h1>Title</h1><p><Walk /></p>");
  await shows("p button", "1 1 km");
  edit("App.tsx", '"km"', '"miles"');
  await shows("button", "1 1 miles");

  await shows("u", "caught");
  edit("step.ts", "+= 1", "+= 5");
  edit("Fragile.tsx", 'throw new Error("broken");', "");
  await shows("u", "whole");
  await page.click("button");
  await shows("button", "6 2 miles");
});

test("an edit of a base class, or of .env, reaches the page", async () => {
  const { server, page, edit, shows } = await open({
    ".env": "WORD=one",
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"`,
    "src/Base.sx": `package { public class Base extends whack.ds.UIComponent { protected function label() ("old") } }`,
    "src/Main.sx": `package { public class Main extends Base {
      [State] var count = 0;
      public function Main() { final = <button click&={count++}>{label()} {count} {Env::WORD}</button> }
    } }`,
  });
  await page.click("button");
  edit("src/Base.sx", "old", "new");
  await shows("button", "new 1 one");
  edit(".env", "one", "two");
  await shows("button", "new 0 two");

  const url = page.url();
  edit(".env", "two", "three");
  // The second comes while the server restarts. A page that loads between two restarts loses Vite's socket for good.
  await new Promise((closed) => server.httpServer!.once("close", closed));
  edit(".env", "three", "four");
  const reloaded = () => page.goto(url).then(() => page.locator("button").allTextContents(), String);
  await expect.poll(reloaded, soon).toEqual(["new 0 four"]);
  browser.takeProblems();
});

test("states that hold variants stay through an edit of their enums", async () => {
  const { page, edit, shows } = await open({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"`,
    "src/Main.sx": `enum Cup { const SMALL = 1, LARGE; function get price() (valueOf() * 2) }
      enum Order { type None(); type Placed(cup : Cup) }
      public function Main() {
        [State] var order : Order = Order.None()
        if (let Placed(cup) = order) return <p class={cup}>{cup} {cup.price} {String(cup == Cup.LARGE)}</p>
        return <button click&={order = Order.Placed("large")}>Order</button>
      }`,
  });
  await page.click("button");
  await shows("p.large", "large 4 true");
  edit("src/Main.sx", "* 2", "* 3");
  await shows("p.large", "large 6 true");
});

test("what a load shows keeps its state when the markup around it is edited", async () => {
  const app = await open({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"`,
    "src/Main.sx": `package { public function Main() {
      const user = whack.ds.useAsync(() => new Promise((resolve) => setTimeout(resolve, 50, "Ada")));
      return <main><h1>Before</h1>{user.value && <Form/>}</main>
    } }
    function Form() { [State] var count = 0; return <button click&={count++}>{count}</button> }`,
  });
  await app.page.click("button");
  await app.shows("button", "1");
  app.edit("src/Main.sx", "Before", "After");
  await app.shows("h1", "After");
  await app.shows("button", "1");
});
