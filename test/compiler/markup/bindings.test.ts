// @vitest-environment jsdom
import { expect, test } from "vitest";
import { flush, h } from "whack-ds";
import { show } from "../../support/dom.js";
import { load } from "../language/run.js";
import { showMarkup } from "./view.js";

test("a binding converts to the type that is declared at the end of its path", async () => {
  const definitions = `enum Size { const S = 1, L }
    class Order { var count : int = 1; var size : Size = "s" }
    [State] var order : Order = new Order()`;
  await showMarkup(
    `<p><input type="number" bind:value={order.count}/><input bind:value={order.size}/>{order.count} {order.size.valueOf()}</p>`,
    {},
    definitions,
  );
  for (const [index, text] of ["2.5", "l"].entries()) {
    const input = document.querySelectorAll("input")[index];
    input.value = text;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    flush();
  }
  expect(document.querySelector("p")!.textContent).toBe("2 2");
});

test("a binding converts for the fields of another file's class", async () => {
  const { exports } = await load(
    {
      "src/m/Size.sx": "package m { public enum Size { const S = 1, L } }",
      "src/m/Tag.sx": "package m { [Flags] public enum Tag { const A, B, C } }",
      "src/m/Line.sx": "package m { public class Line { public var count : int = 1 } }",
      "src/m/Order.sx": `package m { public class Order extends Line { public var size : Size?; public var tags : Tag = "a" } }`,
      "src/main.sx": `import m.*
        public function Main() {
          [State] var o = new Order()
          return <div>
            <input type="number" bind:value={o.count}/>
            <select bind:value={o.size}><option value=""/><option value="l"/></select>
            <input type="checkbox" value="a" bind:group={o.tags}/>
            <input type="checkbox" value={Tag.B} bind:group={o.tags}/>
            <select multiple bind:value={o.tags}><option value="a"/><option value="b"/><option value="c"/></select>
            <p>{o.count} {String(o.size?.valueOf())} {o.tags.valueOf()}</p>
          </div>
        }`,
    },
    "src/main.sx",
  );
  const { container } = show(h(exports.Main));
  const [count, size, a, b, tags] = container.querySelectorAll<HTMLInputElement & HTMLSelectElement>("input, select");
  const after = (field, change) => {
    Object.assign(field, change).dispatchEvent(new Event("input", { bubbles: true }));
    flush();
    return container.querySelector("p")!.textContent;
  };
  expect(after(count, { value: "2.5" })).toBe("2 undefined 1");
  expect(after(size, { value: "l" })).toBe("2 2 1");
  expect(after(size, { value: "" })).toBe("2 undefined 1");
  expect(after(b, { checked: true })).toBe("2 undefined 3");
  expect([a.checked, b.checked, ...[...tags.options].map(({ selected }) => selected)]).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
  expect(after(a, { checked: false })).toBe("2 undefined 2");
  tags.options[2].selected = true;
  expect(after(tags, {})).toBe("2 undefined 6");
});
