// To mend a failure, run `whack fmt docs/examples test/bench`. For a template, copy the result from a new project.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../support/aliases.js";
import { format } from "./faithful.js";

test.each(["docs/examples", "test/bench", "compiler/cli/templates"])(
  "the .sx files in %s are formatted",
  async (folder) => {
    const paths = readdirSync(join(projectRoot, folder), { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".sx") && !/\b(node_modules|dist|target)\b/.test(path))
      .map((path) => join(projectRoot, folder, path));
    expect(paths.length).toBeGreaterThan(0);
    for (const filepath of paths) {
      // A template's placeholder is no name yet.
      const source = readFileSync(filepath, "utf8").replaceAll("%package%", "_package_");
      expect.soft(source, filepath).toBe(await format(source, { filepath }));
    }
  },
);
