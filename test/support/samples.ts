import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "./aliases.js";

const namesIn = (folder: string) => readdirSync(join(projectRoot, folder)).map((name) => `${folder}/${name}`);

/** The README, the manual, and the examples' READMEs. */
export const pages = ["README.md", ...namesIn("docs"), ...namesIn("docs/examples").map((name) => `${name}/README.md`)]
  .filter((name) => name.endsWith(".md") && existsSync(join(projectRoot, name)))
  .map((name) => ({ name, text: readFileSync(join(projectRoot, name), "utf8") }));

export const fences = /^( *)```(\w*).*\n([^]*?)^\1```/gm;

export const samples = pages.flatMap(({ name, text }) =>
  [...text.matchAll(fences)].map(({ 2: language, 3: code, index }) => ({
    page: name,
    place: `${name}:${text.slice(0, index).split("\n").length}`,
    language,
    code,
  })),
);

export function findSample(page: string, words: string) {
  const found = samples.filter((each) => each.page === page && each.code.includes(words));
  if (found.length !== 1)
    throw new Error(`${page} has ${found.length} samples with the words "${words}", and not one.`);
  return found[0];
}

/** The code of a page's sample, for a test that runs it. Give literals: test/samples.test.ts looks for these calls. */
export function sample(page: string, words: string): string {
  return findSample(page, words).code;
}
