import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue, sections } from "../../../compiler/diagnostics/catalogue/index.js";
import { diagnosticsPage } from "./page.js";

test("docs/diagnostics.md is what the catalogue gives", async () => {
  await expect(diagnosticsPage()).toMatchFileSnapshot("../../../docs/diagnostics.md");
});

test("codes are in kebab-case, and no two phases share one", () => {
  const codes = Object.values(sections).flatMap((entries) => Object.keys(entries));
  expect(codes.filter((code) => !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(code))).toEqual([]);
  expect(codes).toEqual(Object.keys(catalogue));
});

test("every code is reported somewhere", () => {
  const root = new URL("../../../", import.meta.url);
  const source = ["compiler/", "css/"]
    .flatMap((folder) => readdirSync(new URL(folder, root), { recursive: true }).map((path) => folder + path))
    .filter((path) => path.endsWith(".ts") && !path.includes("catalogue"))
    .map((path) => readFileSync(new URL(path, root), "utf8"))
    .join("\n");
  expect(Object.keys(catalogue).filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});
