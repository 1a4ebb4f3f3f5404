import { join } from "node:path";
import { expect, test } from "vitest";
import { loadProject, type Package } from "../../../compiler/project/index.js";
import { folderWith } from "../../support/files.js";

const manifest = (name: string, rest = "") => `[package]\nname = "${name}"\n${rest}\n`;
const names = (packages: Package[]) => packages.map(({ name }) => name);

test("path dependencies are used in place, through cycles, each with its own constants and .env", () => {
  const folder = folderWith({
    "app/whack_red.toml": manifest("app", `[dependencies]\nkit = { path = '..\\kit' }\n[constants]\n__a__::x = 1`),
    "app/.env": "WHO=app",
    "kit/whack_red.toml": manifest("kit", `[dependencies]\napp.path = "../app"`),
    "kit/.env": "WHO=kit",
  });
  const project = loadProject(join(folder, "app"), {
    constants: { "__a__::x": 2, "__a__::word": "hi", "__sx__::testing": "true" },
  });
  const [app, kit] = ["app", "kit"].map((name) =>
    project.compileOptions(join(folder, name, "src/A.sx"), { dev: true }),
  );

  expect(app.sourcePaths).toEqual([`${folder}/app/src`, `${folder}/kit/src`]);
  expect([app.env!.WHO, kit.env!.WHO]).toEqual(["app", "kit"]);
  expect(app.constants).toMatchObject({ "__a__::x": 1, "__a__::word": '"hi"', "__sx__::testing": "true" });
  expect(kit.constants).toMatchObject({ "__a__::x": 2 });
});

test("a workspace's member stands for the version that its sibling asks for", () => {
  const folder = folderWith({
    "whack_red.toml": `[workspace]\nmembers = ["packages/*"]`,
    "packages/app/whack_red.toml": manifest("app", `[dependencies]\nme.kit = "0.1"`),
    "packages/kit/whack_red.toml": manifest("me.kit"),
    "packages/notes.txt": "",
  });
  const app = loadProject(join(folder, "packages/app"));
  expect(names(app.root.dependencies)).toEqual(["me.kit"]);
  expect(app.warnings).toEqual([]);
  expect(names(loadProject(folder).members)).toEqual(["app", "me.kit"]);
});

test("a missing folder is an error, and a package that is not installed a warning", () => {
  const load = (rest: string) => loadProject(folderWith({ "whack_red.toml": manifest("app", rest) }));
  expect(() => load(`[dependencies]\nkit = { path = "gone" }`)).toThrow(/toml:4:1: .*no whack_red.toml in .*gone/);
  expect(() => load(`[workspace]\nmembers = ["gone"]`)).toThrow(/toml:4:11: .*no whack_red.toml/);
  expect(load(`[dependencies]\nkit = "1"`).warnings).toMatchObject([
    { line: 4, message: expect.stringContaining("whack install") },
  ]);
});

test("a folder must have the version that is asked of it, where a bare version is Cargo's", () => {
  const load = (rest: string) =>
    loadProject(
      folderWith({
        "whack_red.toml": manifest("app", rest),
        "kit/whack_red.toml": manifest("kit", `version = "1.4.0"`),
        "plain/package.json": `{ "version": "0.3.1" }`,
      }),
    );
  for (const version of ["1.2", "1.2.3", ">=1, <2", "*"]) {
    expect(load(`[dependencies]\nkit = { path = "kit", version = "${version}" }`).warnings).toEqual([]);
  }
  expect(() => load(`[dependencies]\nkit = { path = "kit", version = "2" }`)).toThrow(/toml:4:1: .*1\.4\.0.*`2`/);
  expect(() => load(`[npm-dependencies]\nplain = { path = "plain", version = "0.2" }`)).toThrow(/0\.3\.1.*`0\.2`/);
});

test("an installed version that the manifest rules out is a warning, and an installed manifest gets no blame", () => {
  const folder = folderWith({
    "whack_red.toml": manifest("app", `[dependencies]\nkit = "2"`),
    "node_modules/kit/package.json": `{ "version": "1.0.0" }`,
    "node_modules/kit/whack_red.toml": manifest("kit", `[dependencies]\na = { git = "./a", tag = "t", branch = "b" }`),
  });
  expect(loadProject(folder).warnings).toMatchObject([{ code: "dependency-outdated", line: 4 }]);
});

test("a dependency for another runtime is an error, also behind a generic one", () => {
  const folder = folderWith({
    "app/whack_red.toml": manifest("app", `runtime = "web"\n[dependencies]\nboth.path = "../both"`),
    "both/whack_red.toml": manifest("both", `runtime = "generic"\n[dependencies]\ndisk.path = "../disk"`),
    "disk/whack_red.toml": manifest("disk", `runtime = "http://www.nodejs.org/2009"`),
  });
  expect(() => loadProject(join(folder, "app"))).toThrow(/toml:5:1: .*`disk` is written for the node runtime/);
  expect(names(loadProject(join(folder, "both")).packages)).toEqual(["both", "disk"]);
});

function withInstalledLibrary(index: object) {
  return folderWith({
    "package.json": JSON.stringify({ dependencies: { kit: "1", absent: "1" } }),
    "node_modules/kit/dist/whack-library.json": JSON.stringify(index),
  });
}

test("a library in format 1 is found through package.json", () => {
  const member = { exportName: "Chip", summary: { kind: "function", hook: false } };
  const folder = withInstalledLibrary({ format: 1, members: { "kit.Chip": { module: "kit/Chip.js", ...member } } });
  const { libraries } = loadProject(folder).compileOptions(join(folder, "src/A.sx"), { dev: false });
  expect(libraries).toEqual({ "kit.Chip": { specifier: "kit/kit/Chip.js", ...member } });
});

test("a library in a later format, or a damaged one, is refused by name", () => {
  expect(() => loadProject(withInstalledLibrary({ format: 99 }))).toThrow(/library format 99.*Update whack-ds/);
  expect(() => loadProject(withInstalledLibrary({}))).toThrow(/whack-library.json is damaged/);
});
