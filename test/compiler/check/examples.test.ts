import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkProject } from "../../../compiler/check/index.js";
import { formatDiagnostic } from "../../../compiler/diagnostics/index.js";
import { loadProject, sourceFiles } from "../../../compiler/project/index.js";
import { projectRoot } from "../../support/aliases.js";

/** The folders that have a `src`, and so are projects. */
function projectsIn(folder: string): string[] {
  if (existsSync(join(projectRoot, folder, "src"))) return [folder];
  const entries = readdirSync(join(projectRoot, folder), { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).flatMap(({ name }) => projectsIn(`${folder}/${name}`));
}

const hasSx = (folder: string) => sourceFiles(join(projectRoot, folder)).some((file) => file.endsWith(".sx"));
const projects = [...projectsIn("docs/examples"), ...projectsIn("test/fixtures").filter(hasSx)];

test("the examples and the fixtures are found", () => {
  expect(projects).toEqual(
    expect.arrayContaining(["docs/examples/todos", "docs/examples/gallery", "test/fixtures/typed"]),
  );
});

test.each(projects)("%s checks clean", (folder) => {
  expect(
    checkProject(loadProject(join(projectRoot, folder)))
      .map(formatDiagnostic)
      .join("\n"),
  ).toBe("");
});
