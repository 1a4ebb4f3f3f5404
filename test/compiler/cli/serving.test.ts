import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../../support/files.js";
import { succeed } from "../../support/packed.js";
import { addressOf, whack } from "../../support/command.js";

const shop = (files = {}) =>
  folderWith({
    "whack_red.toml": `[compiler-options]\nmain-class = "Main"\n[application]\nwwwroot = "/shop/"`,
    "package.json": "{}",
    "src/Main.sx": `package { public function Main() (<p>Hi</p>) }`,
    "res/terms.txt": "Terms",
    ...files,
  });
const visit = (url: string) => fetch(url, { headers: { accept: "text/html", "sec-fetch-dest": "document" } });

test.each(["run", "preview"])("%s answers deep links under wwwroot with the page", async (command) => {
  const folder = shop();
  if (command === "preview") await succeed(whack(folder, "build"));
  const url = await addressOf(whack.start(join(folder, "src"), command, "--port", "0"));
  expect(url).toMatch(/\/shop\/$/);
  for (const path of ["", "cart", "items/7/?tab=a", "users/j.doe", "docs/three.js", "a%20b", "package", "src", ".."]) {
    const page = await (await visit(url + path)).text();
    expect(page, path).toMatch(/<script type="module"[^>]* src="\/shop\//);
  }
  expect(await (await visit(`${url}terms.txt`)).text()).toBe("Terms");
  expect((await visit(`${url}../elsewhere`)).status).toBe(404);
});

test("preview says what it lacks", async () => {
  expect(await whack(shop(), "preview")).toMatchObject({ code: 1, stderr: expect.stringContaining("`whack build`") });
  expect(await whack(shop({ "whack_red.toml": "" }), "preview")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("not a web app"),
  });
});
