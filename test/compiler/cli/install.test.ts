import { chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { loadProject } from "../../../compiler/project/index.js";
import { projectRoot } from "../../support/aliases.js";
import { folderWith, writeFiles, type Files } from "../../support/files.js";
import { git, run, succeed } from "../../support/packed.js";
import { packageFiles, startRegistry } from "../../support/registry.js";

const slow = { timeout: 240_000 };
let registry: Awaited<ReturnType<typeof startRegistry>>;
let repository: string;
let firstCommit: string;

const commit = async (text: string) => {
  await git(writeFiles(repository, packageFiles("kit", "1.0.0", text)), "add", ".");
  await git(repository, "commit", "-m", text);
};

beforeAll(async () => {
  registry = await startRegistry({ kit: ["1.0.0", "2.1.0", "2.3.0", "3.0.0"], other: ["1.0.0"] });
  repository = mkdtempSync(join(inject("runFolder"), "kit-"));
  await git(repository, "init", "--initial-branch=main");
  await commit("first");
  firstCommit = (await git(repository, "rev-parse", "--short", "HEAD")).trim();
  await commit("tagged");
  await git(repository, "tag", "v1");
  await commit("newest");
});
afterAll(() => registry.close());

const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const fromGit = (rest = "") => `{ git = "${pathToFileURL(repository)}"${rest && `, ${rest}`} }`;
const under = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

function project(files: Files = {}, env: Record<string, string> = {}) {
  const folder = folderWith(files);
  const PATH = [env.PATH, join(projectRoot, "node_modules/.bin"), process.env.PATH].filter(Boolean).join(delimiter);
  const exec = (program: string, args: string[], below = ".") =>
    run(program, args, join(folder, below), { ...registry.env, CI: "true", ...env, PATH });
  const whack = (args: string[], below?: string) =>
    exec(process.execPath, [join(projectRoot, "dist/compiler/cli/bin.js"), ...args], below);
  const ask = (kit: string, below = ".") =>
    writeFiles(join(folder, below), {
      "whack_red.toml": `[package]\nname = "app"\n[dependencies]\n${kit && `kit = ${kit}`}`,
    });
  const installed = (below = ".") => /"(.*)"/.exec(read(folder, below, "node_modules/kit/index.js"))![1];
  /** Gives the text of the copy that is then installed. */
  const install = async (kit: string, below?: string) => {
    ask(kit, below);
    await succeed(whack(["install"], below));
    return kit && installed(below);
  };
  return { folder, exec, whack, ask, install, installed };
}

describe("with npm", slow, () => {
  test("each change of a dependency's source takes effect", async () => {
    const { folder, ask, install } = project(under("plain", packageFiles("kit", "1.0.0", "folder")));
    expect(await install(`">=2.2, <3"`)).toBe("2.3.0");
    expect(await install(fromGit(`rev = "${firstCommit}"`))).toBe("first");

    ask(fromGit(`tag = "v1"`));
    expect(loadProject(folder).warnings).toMatchObject([{ code: "dependency-outdated" }]);
    expect(await install(fromGit(`tag = "v1"`))).toBe("tagged");
    expect(loadProject(folder).warnings).toEqual([]);

    expect(await install(`{ git = "${repository}" }`)).toBe("newest");
    expect(await install(`"1"`)).toBe("1.0.0");
    expect(await install(`{ path = "plain" }`)).toBe("folder");
    expect(await install(`"1"`)).toBe("1.0.0");
    await install("");
    expect(existsSync(join(folder, "node_modules/kit"))).toBe(false);
  });

  test("a branch stays at its locked commit, in a fresh clone too, until the manifest changes", async () => {
    const { folder, ask, whack, install } = project();
    await git(repository, "branch", "moving", firstCommit);
    expect(await install(fromGit(`branch = "moving"`))).toBe("first");
    await git(repository, "branch", "--force", "moving", "v1");
    rmSync(join(folder, "node_modules"), { recursive: true });
    expect(await install(fromGit(`branch = "moving"`))).toBe("first");
    rmSync(join(folder, "node_modules"), { recursive: true });
    expect(await install(fromGit())).toBe("newest");

    ask(fromGit(`version = "2"`));
    expect(await whack(["install"])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/toml:4:1: .*1\.0\.0.*`2`/),
    });
  });

  test("so it does beside a package.json of the user's own", async () => {
    const { install } = project({ "package.json": "{}" });
    expect(await install(fromGit(`tag = "v1"`))).toBe("tagged");
    expect(await install(fromGit())).toBe("newest");
    expect(await install(`"1"`)).toBe("1.0.0");
  });
});

describe("with pnpm", slow, () => {
  test("new takes the folder, and install leaves the user's package.json and lock file as they are", async () => {
    const { folder, exec, whack, install } = project({ "package.json": "{}", ".gitignore": "mine" });
    await succeed(exec("pnpm", ["add", "other"]));
    const own = () => ["package.json", "pnpm-lock.yaml"].map((name) => read(folder, name));
    const before = own();
    await succeed(whack(["new", "."]));
    expect(read(folder, ".gitignore")).toMatch(/^mine\nnode_modules\/\n/);
    expect(await install(`">=2.2, <3"`)).toBe("2.3.0");
    expect(own()).toEqual(before);
    expect(readdirSync(join(folder, "node_modules"))).toEqual(expect.arrayContaining([".pnpm", "other"]));
    expect(existsSync(join(folder, "package-lock.json"))).toBe(false);
  });

  test("a library's dependencies are locked, and follow the manifest", async () => {
    const plain = packageFiles("kit", "1.0.0", "folder", { dependencies: { other: "1" } });
    const { folder, install, installed } = project({ "pnpm-lock.yaml": "", ...under("plain", plain) });
    expect(await install(fromGit(`tag = "v1"`))).toBe("tagged");
    expect(await install(fromGit())).toBe("newest");
    expect(await install(`{ path = "plain" }`)).toBe("folder");
    expect(read(folder, "pnpm-lock.yaml")).toContain("link:plain");
    expect(existsSync(join(folder, "plain/node_modules/other"))).toBe(true);
    rmSync(join(folder, "plain/index.js"));
    writeFiles(folder, { "plain/index.js": `"edited"` });
    expect(installed()).toBe("edited");
  });

  test("below a workspace, a member shares its lock file and any other folder has its own", async () => {
    const { folder, install } = project({ "package.json": "{}", "pnpm-workspace.yaml": "packages:\n  - apps/*\n" });
    expect(await install(`"2"`, "apps/shop")).toBe("2.3.0");
    expect(read(folder, "pnpm-lock.yaml")).toContain("apps/shop");
    expect(await install(`"1"`, "apart")).toBe("1.0.0");
    expect(read(folder, "apart/pnpm-lock.yaml")).toContain("kit@1.0.0");
  });
});

describe("the manager is told from the folder", () => {
  /** Programs that answer as Yarn would, and note any other call. */
  function standIns(version: string, linker = "node-modules") {
    const script = `#!/bin/sh\ncase "$1" in --version) echo ${version};; config) echo ${linker};; *) echo "ran \${0##*/} $*";; esac`;
    const folder = folderWith({ yarn: script, bun: script });
    for (const name of ["yarn", "bun"]) chmodSync(join(folder, name), 0o755);
    return { PATH: folder };
  }

  test.each<[string, Files, string]>([
    ["yarn install\n", { "yarn.lock": "", "package-lock.json": "{}" }, "1.22.22"],
    ["yarn install --no-immutable", { ".yarnrc.yml": "" }, "4.0.0"],
    ["yarn add kit@2", { "package.json": `{ "packageManager": "yarn@4.0.0" }`, "bun.lock": "" }, "4.0.0"],
    ["bun install", { "bun.lock": "" }, ""],
    ["bun add kit@2", { "package.json": `{ "devEngines": { "packageManager": { "name": "bun" } } }` }, ""],
  ])("%j", async (call, files, version) => {
    const { ask, whack } = project(files, standIns(version));
    ask(`"2"`);
    expect(await succeed(whack(["install"]))).toContain(`ran ${call}`);
  });

  test("and Plug'n'Play is refused with the way out", async () => {
    const { ask, whack } = project({ "yarn.lock": "" }, standIns("4.0.0", "pnp"));
    ask(`"2"`);
    expect(await whack(["install"])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("nodeLinker node-modules"),
    });
  });
});
