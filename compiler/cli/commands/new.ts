import { appendFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { absolutePath, isDirectory, loadProject, ProjectError, toolchainDirectory } from "../../project/index.js";
import { keywords } from "../../syntax/tokens.js";
import { filesBelow, writeFile } from "../output-folder.js";
import { paint } from "../output.js";
import { syncPackageJson } from "../package-json.js";
import { isManagersFile } from "../package-managers.js";
import type { Call } from "../usage.js";

const templates = `${toolchainDirectory}/compiler/cli/templates`;

/** What git, a file manager or the install of whack-ds leaves in a folder that is otherwise empty. */
const harmless = /^(?:\.git|\.DS_Store|node_modules|package\.json|.*\.tgz)$/;

/** What a package manager's `init` may write beside package.json. What they hold is kept. */
const madeByInit = ["README.md", ".gitignore", ".gitattributes", ".editorconfig"];

/** As the first part of a qualified name, these would hide a built-in package, or a variable in the template. */
const takenNames = ["whack", "org", "props", "event", "screen", "render", "assert", "trace", "w", "fx", "index"];

export default function create({ operands: [path], lib }: Call): number {
  const directory = absolutePath(path);
  if (existsSync(directory)) refuseIfTaken(directory, path);
  const names = namesFor(basename(directory));
  const fill = (text: string): string =>
    text.replace(/%(name|package|title)%/g, (_, key: keyof typeof names) => names[key]);
  for (const template of ["common", lib ? "library" : "app"]) {
    for (const file of filesBelow(`${templates}/${template}`)) {
      // npm leaves a .gitignore out of a package.
      const name = file.replace("PACKAGE", names.package).replace(/^gitignore$/, ".gitignore");
      const text = fill(readFileSync(`${templates}/${template}/${file}`, "utf8"));
      if (!existsSync(`${directory}/${name}`)) writeFile(`${directory}/${name}`, text);
      else if (name === ".gitignore") addMissingLines(`${directory}/${name}`, text);
    }
  }
  const scripts = { build: "whack build", check: "whack check", test: "whack test" };
  syncPackageJson(
    loadProject(directory).root,
    lib ? { scripts } : { private: true, scripts: { dev: "whack run", ...scripts } },
  );

  const enter = directory === absolutePath(".") ? [] : [`cd ${/^[\w./-]+$/.test(path) ? path : `"${path}"`}`];
  const steps = [...enter, ...(lib ? ["whack test", "whack build", "npm pack"] : ["whack run"])];
  console.log(
    `${paint("green", "Created")} the ${lib ? "library" : "app"} ${names.name}. Next:\n\n  ${steps.join("\n  ")}\n`,
  );
  return 0;
}

function refuseIfTaken(directory: string, path: string): void {
  if (!isDirectory(directory))
    throw new ProjectError(`${path} already exists and is not an empty folder. Choose another name.`);
  const names = readdirSync(directory);
  const wasInitialized = names.includes("package.json");
  const other = names.find(
    (name) => !harmless.test(name) && !isManagersFile(name) && !(wasInitialized && madeByInit.includes(name)),
  );
  if (other)
    throw new ProjectError(
      `${path} already exists and is not an empty folder: it holds ${other}. Choose another name.`,
    );
}

function addMissingLines(file: string, text: string): void {
  const present = readFileSync(file, "utf8").split(/\r?\n/);
  const missing = text.split("\n").filter((line) => line && !present.includes(line));
  if (missing.length > 0) appendFileSync(file, `${present.at(-1) ? "\n" : ""}${missing.join("\n")}\n`);
}

/** "Café Noir" gives the npm name "cafe-noir", the package "cafe_noir" and the title "Café Noir". */
function namesFor(folder: string): { name: string; package: string; title: string } {
  const words = folder
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ["app"];
  const identifier = words.join("_");
  const isTaken = /^\d/.test(identifier) || keywords.has(identifier) || takenNames.includes(identifier);
  const titleWords = folder.normalize().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["App"];
  return {
    name: words.join("-"),
    package: isTaken ? `my_${identifier}` : identifier,
    title: titleWords.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join(" "),
  };
}
