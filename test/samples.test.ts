// @vitest-environment jsdom
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { projectRoot } from "./support/aliases.js";
import { writeFiles } from "./support/files.js";
import { findSample, samples } from "./support/samples.js";

type Sample = (typeof samples)[number];

const testSources = readdirSync(join(projectRoot, "test"), { recursive: true, encoding: "utf8" })
  .filter((name) => /\.test\.tsx?$/.test(name) && !name.includes("node_modules"))
  .map((name) => readFileSync(join(projectRoot, "test", name), "utf8"));

const takenByTests = new Set(
  testSources
    .flatMap((source) => [...source.matchAll(/\bsample\(\s*"([^"]+)",\s*"([^"]+)",?\s*\)/g)])
    .map(([, page, words]) => findSample(page, words)),
);

function namesPackageOrCommand({ language, code }: Sample): boolean {
  if (language === "toml") return code.includes("dependencies");
  const specifiers = /(?:\bfrom |\bimport[ (]|\brequire\()["'][\w@][^"':]*["']|\bsource="[\w@-]+\/|node_modules/;
  return ["sh", "bash", "shell", "console"].includes(language) || (language !== "text" && specifiers.test(code));
}

/** A module that needs nothing but whack-ds and a document. */
function standsAlone({ language, code }: Sample): boolean {
  const imported = [...code.matchAll(/(?:\bfrom |\bimport[ (])"(.*?)"/g)].map(([, specifier]) => specifier);
  return /^[jt]sx?$/.test(language) && imported.every((specifier) => /^whack-ds(?:$|\/(?!vite))/.test(specifier));
}

const left = samples.filter((each) => namesPackageOrCommand(each) && !takenByTests.has(each));

test("each sample that names a package or a command is run: here, or by a test that takes it with `sample`", () => {
  expect(left.filter((each) => !standsAlone(each)).map(({ place }) => place)).toEqual([]);
});

test.each(left.filter(standsAlone))("$place runs", async ({ place, language, code }) => {
  const name = `${place.replace(/\W/g, "-")}.${language}`;
  vi.spyOn(console, "log").mockImplementation(() => {});
  document.body.innerHTML = `<div id="app"></div>`;
  // With jsdom, Vitest loads no file from outside the checkout.
  const folder = writeFiles(join(projectRoot, ".scratch", basename(inject("runFolder"))), { [name]: code });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await expect(import(/* @vite-ignore */ join(folder, name))).resolves.toBeDefined();
});
