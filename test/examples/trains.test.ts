import { expect, test } from "vitest";
import { useApp } from "../support/browser.js";
import { accessibilityProblems } from "./axe.js";

const app = useApp("docs/examples/trains");

test("books berths by mouse and keyboard, after asking for the missing name", async () => {
  const page = await app.open();
  await page.getByRole("button", { name: "Hamburg" }).click();
  await page.keyboard.press("Enter");
  expect(await page.textContent(".problem")).toBe("Enter the name for the ticket.");
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.keyboard.type("Ada <b>");
  for (const key of ["Tab", "End", "Tab", "Space", "Tab"]) await page.keyboard.press(key);
  expect(await page.textContent("form button")).toBe("Book for €249");
  await page.keyboard.press("Enter");
  expect(await page.textContent(".ticket")).toBe("Ada <b>: 3 to Hamburg at 20:10");
  expect(await page.getByRole("button", { name: /Hamburg.*Sold out/ }).isDisabled()).toBe(true);
});

test("shows a failed load, and recovers on a retry", async () => {
  const page = await app.open();
  await page.getByRole("button", { name: "Venice" }).waitFor();
  await page.route("**/timetable.json", (route) => route.fulfill({ body: "not JSON" }), { times: 1 });
  await page.getByLabel("Leaving from").selectOption("Paris");
  await page.getByRole("alert").getByRole("button", { name: "Try again" }).click();
  await page.getByRole("button", { name: /\bNice/ }).waitFor();
  expect(await page.locator(".departure strong:first-child").allTextContents()).toEqual(["Nice", "Berlin"]);
});
