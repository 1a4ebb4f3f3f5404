// @vitest-environment jsdom
import { expect, test } from "vitest";
import { flush } from "whack-ds";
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
