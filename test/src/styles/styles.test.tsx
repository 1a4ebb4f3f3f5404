// @vitest-environment jsdom
import { EyeExp, flush, h, hydrate, lazy, mount, w, type StyleSheet } from "whack-ds";
import { css } from "whack-ds/css";
import { renderToString } from "whack-ds/server";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { blue, red } from "../../support/colours.js";
import { takeWarnings } from "../../support/warnings.js";

const roots: { unmount(): void }[] = [];
afterEach(() => roots.splice(0).forEach((root) => root.unmount()));

function show(node, options = {}) {
  const container = document.createElement("div");
  document.body.replaceChildren(container);
  const root = mount(node, container, options);
  roots.push(root);
  return { ...root, container, first: container.firstElementChild as HTMLElement };
}

const styleOf = (selector: string) => getComputedStyle(document.querySelector(selector)!);

/** jsdom leaves `var()` as it is. */
function resolved(selector: string, property: string) {
  const style = styleOf(selector);
  let value = style.getPropertyValue(property);
  while (value.includes("var("))
    value = value.replace(/var\(([^,)]+)[^)]*\)/, (_, name) => style.getPropertyValue(name));
  return value;
}

describe("sheets under jsdom", () => {
  test("apply to the host and inside it, nested rules and parameters included", () => {
    const sheet = css`root { color: red; p { width: 10; &.on { height: param(size) } } } root:not(.x) b { order: 2 }`;
    show(
      <>
        <div id="host">
          <w.Style sheet={sheet} size={4} />
          <p class="on">
            <b />
          </p>
        </div>
        <p id="outside" />
      </>,
    );
    expect([styleOf("#host").color, styleOf(".on").width, resolved(".on", "height"), styleOf("b").order]).toEqual([
      red,
      "10px",
      "4px",
      "2",
    ]);
    expect(styleOf("#outside").width).not.toBe("10px");
    expect(document.querySelector("#host")!.children).toHaveLength(1);
  });

  test("the later of two wins on each host", () => {
    const [reds, blues] = [css`root { color: red }`, css`root { color: blue }`].map((sheet) => (
      <w.Style sheet={sheet} />
    ));
    show(
      <>
        <p>{blues}</p>
        <p id="a">
          {reds}
          {blues}
        </p>
        <p id="b">
          {blues}
          {reds}
        </p>
      </>,
    );
    expect([styleOf("#a").color, styleOf("#b").color]).toEqual([blue, red]);
  });

  test("the nearer host wins a tie, though its sheet was inserted first", () => {
    const inner = (
      <div>
        <w.Style sheet={css`i { color: blue }`} />
        <i />
      </div>
    );
    show(inner);
    show(
      <div>
        <w.Style sheet={css`i { color: red }`} />
        {inner}
      </div>,
    );
    expect(styleOf("i").color).toBe(blue);
  });

  test("are inserted once, with the nonce, and again after the head is emptied", () => {
    const item = (
      <p>
        <w.Style sheet={css`root { order: 41 }`} />
      </p>
    );
    const inserted = () =>
      [...document.querySelectorAll("style")].filter((style) => style.textContent.includes("order:41"));
    show([item, item], { nonce: "abc" });
    expect(inserted().map((style) => style.getAttribute("nonce"))).toEqual(["abc"]);
    document.head.replaceChildren();
    show(item);
    expect([inserted().length, styleOf("p").order]).toEqual([1, "41"]);
  });

  test("reach the children of a portal", () => {
    show(
      <div>
        <w.Style sheet={css`dialog { color: red; width: param(size) }`} size={3} />
        <w.Portal>
          <dialog open />
        </w.Portal>
      </div>,
    );
    expect([styleOf("body > dialog").color, resolved("dialog", "width")]).toEqual([red, "3px"]);
  });

  test.each([undefined, () => ({ matches: false })])(
    "reach them with a media query, where matchMedia is %s",
    (stub) => {
      vi.stubGlobal("matchMedia", stub);
      onTestFinished(() => void vi.unstubAllGlobals());
      show(
        <div>
          <w.Style sheet={css`@media (width > 1px) { root { --a: 1 } } dialog { color: red }`} />
          <w.Portal>
            <dialog open />
          </w.Portal>
        </div>,
      );
      expect(styleOf("body > dialog").color).toBe(red);
    },
  );

  test("follow their host into a frame", async () => {
    const { container } = show(<p stylesheet={css`root { color: red }`} />);
    const frame = document.body.appendChild(document.createElement("iframe")).contentWindow!;
    frame.document.body.append(container);
    await expect.poll(() => frame.getComputedStyle(container.firstElementChild!).color).toBe(red);
  });

  test("say so when one names the keyframes of another", () => {
    show(<p stylesheet={[css`@keyframes hop { to { top: 1 } }`, css`root { animation: hop 1s }`]} />);
    expect(takeWarnings()).toEqual([expect.stringContaining('"animation:hop 1s" names the @keyframes of another')]);
  });

  test("leave nothing on the host once unlinked", () => {
    const view = (on: unknown) => (
      <p>
        <w.Style sheet={css`root { color: param(tint) }`} tint="red" if={on} />
      </p>
    );
    const { update, container } = show(view(true));
    update(view(undefined));
    expect(container.innerHTML).toBe("<p></p>");
  });

  test("a parameter that was changed in place reaches a component", () => {
    const theme = { ink: "red" };
    const Card = (props: { stylesheet?: StyleSheet }) => (
      <p>
        <w.Style extend={props.stylesheet} />
      </p>
    );
    const view = () => (
      <Card>
        <w.Style sheet={css`root { color: Property(theme.ink) }`} theme={theme} />
      </Card>
    );
    const { update } = show(view());
    theme.ink = "blue";
    update(view());
    expect(resolved("p", "color")).toBe("blue");
  });

  test("parsed JSON is no sheet, and a misplaced or misused tag says so", () => {
    const forged = JSON.parse(JSON.stringify(css`root { color: red }`));
    show(
      <>
        <w.Style />
        <p stylesheet={{ sheet: forged, parameters: {} }}>{h(w.Style as never, null, "root {}")}</p>
      </>,
    );
    expect(styleOf("p").color).not.toBe(red);
    expect(takeWarnings().join()).toMatch(/takes no content.*has no host.*not a StyleSheet/s);
  });
});

describe("inline styles", () => {
  test("merge, the later winning, and keep what others have set", () => {
    const view = (style) => <p style={style} {...{ "s:--gap": 2 }} s:zIndex="3 !important" />;
    const { first, update } = show(view(["top: 1; z-index: 9", { left: 2, top: undefined }]));
    expect(first.style.cssText).toBe("top: 1px; left: 2px; --gap: 2; z-index: 3 !important;");
    first.style.right = "5px";
    update(view(null));
    expect(first.style.cssText).toBe("right: 5px; --gap: 2; z-index: 3 !important;");
  });

  test("a value or a name that is more than one is left out, with a warning", () => {
    const { first } = show(<p style={{ color: "red; top: 1px", "left:0;right": 1, order: 1 } as never} />);
    expect(first.style.cssText).toBe("order: 1;");
    expect(takeWarnings()).toEqual([
      expect.stringContaining("is not one CSS value"),
      expect.stringContaining("no valid property name"),
    ]);
  });
});

describe("EyeExp", () => {
  test("is a dictionary", () => {
    const entry = { url: "a.svg", monochrome: true };
    Object.assign(EyeExp, { "dict::a": entry, "dict::b": entry, bare: entry, constructor: entry });
    delete EyeExp["dict::b"];
    expect([EyeExp["dict::a"], "dict::a" in EyeExp, "dict::b" in EyeExp, "toString" in EyeExp]).toEqual([
      entry,
      true,
      false,
      false,
    ]);
    expect(EyeExp.entries("dict")).toEqual([["a", entry]]);
    expect(EyeExp.entries().map(([name]) => name)).toEqual(["bare", "constructor"]);
    expect(Object.keys(EyeExp)).toEqual(["dict::a", "bare", "constructor"]);
    expect(() => (EyeExp.bad = "a.svg" as never)).toThrow('EyeExp["bad"] must be { url');
    expect(() => (EyeExp["entries" as string] = entry)).toThrow("Give it a namespace");
  });

  test("a tag follows its entry and its prefix", () => {
    EyeExp["zero::leaf"] = { url: "one.svg", monochrome: true };
    show(
      <p s:eyexpPrefix="'zero'">
        <w.EyeExp id="icon" name="leaf" size={8} width={12} />
      </p>,
    );
    expect([styleOf("#icon").width, styleOf("#icon").height, resolved("#icon", "mask-image")]).toEqual([
      "12px",
      "8px",
      "url(one.svg)",
    ]);
    EyeExp["zero::leaf"] = { url: "two.svg" };
    flush();
    expect([resolved("#icon", "mask-image"), resolved("#icon", "background-image")]).toEqual(["none", "url(two.svg)"]);
  });

  test("only a labelled icon is an image, and an unknown name warns", () => {
    const { container } = show(
      <>
        <w.EyeExp name="absent" label="Leaf" />
        <w.EyeExp name="absent" />
      </>,
    );
    const aria = [...container.children].map((icon) =>
      ["role", "aria-label", "aria-hidden"].map((name) => icon.getAttribute(name)),
    );
    expect(aria).toEqual([
      ["img", "Leaf", null],
      [null, null, "true"],
    ]);
    expect(takeWarnings()).toEqual([expect.stringContaining('no icon named "absent"')]);
  });

  test("a name warns outside the prefix that finds it, and not inside, through a portal too", () => {
    EyeExp["near::twig"] = { url: "twig.svg" };
    const icon = <w.EyeExp name="twig" />;
    show(
      <p s:eyexpPrefix="'near'">
        {icon}
        <w.Portal>{icon}</w.Portal>
      </p>,
    );
    expect(takeWarnings()).toEqual([]);
    show(icon);
    expect(takeWarnings()).toEqual([expect.stringContaining('no icon named "twig"')]);
  });

  test("a name under its prefix does not warn while a Suspense hides it", async () => {
    EyeExp["near::bud"] = { url: "bud.svg" };
    const Pending = lazy(() => new Promise<never>(() => {}));
    show(
      <div s:eyexpPrefix="'near'">
        <w.Suspense fallback="wait">
          <w.EyeExp name="bud" />
          <Pending />
        </w.Suspense>
      </div>,
    );
    await new Promise((resolve) => setTimeout(resolve));
    expect(takeWarnings()).toEqual([]);
  });

  test("hydration leaves the server's icons to the parts that are not hydrated", () => {
    Object.assign(EyeExp, { live: { url: "live.svg" }, still: { url: "still.svg" } });
    const { html, head } = renderToString(
      <>
        <p>
          <w.EyeExp id="live" name="live" />
        </p>
        <w.EyeExp id="still" name="still" />
      </>,
    );
    document.head.innerHTML = head;
    document.body.innerHTML = html;
    roots.push(hydrate(<w.EyeExp id="live" name="live" />, document.querySelector("p")!));
    expect([resolved("#live", "background-image"), resolved("#still", "background-image")]).toEqual([
      "url(live.svg)",
      "url(still.svg)",
    ]);
  });
});

test.each([
  [<w.Group id="a" />, '<div id="a"></div>'],
  [<w.Container meta:x="1">a</w.Container>, '<div data-x="1">a</div>'],
  [
    <w.HGroup gap={8} horizontalAlign="between" verticalAlign="middle" />,
    '<div style="display: flex; justify-content: space-between; align-items: center; gap: 8px;"></div>',
  ],
  [
    <w.VGroup padding="1 2" horizontalAlign="right" verticalAlign="top" />,
    '<div style="display: flex; flex-direction: column; justify-content: flex-start; align-items: flex-end; padding: 1px 2px;"></div>',
  ],
  [<w.HGroup wrap s:display="inlineFlex" />, '<div style="flex-wrap: wrap; display: inline-flex;"></div>'],
  [<w.HGroup hidden />, '<div hidden="" style="display: none;"></div>'],
  [<w.Label>a</w.Label>, "<span>a</span>"],
  [<w.Label for="x" />, '<label for="x"></label>'],
  [<w.Label variant="heading" />, "<h2></h2>"],
  [<w.Label variant="heading" level={4} />, "<h4></h4>"],
  [<w.Button disabled />, '<button disabled="" type="button"></button>'],
  [<w.Button type="submit" />, '<button type="submit"></button>'],
])("a w: tag is one plain element (%#)", (node, html) => {
  expect(show(node).container.innerHTML).toBe(html);
});
