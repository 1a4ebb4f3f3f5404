// Packs whack-ds-runtime from dist/: each entry of whack-ds but the tools, with the files and packages that they reach.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix, resolve } from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { bundle, root } from "./bundle.js";

const whole = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const isTool = ([entry, target]) => entry === "./testing" || target.default?.startsWith("./dist/compiler/");
const exports = Object.fromEntries(Object.entries(whole.exports).filter((entry) => !isTool(entry)));

/** It goes inside, since by itself it would bring two more packages and 3 MB that no browser loads. */
const parser = { name: "@eslint/css-tree", file: "dist/vendor/css-tree.js" };

const readme = `# whack-ds-runtime

The runtime of Whack DS, with no compiler, Vite plugin or command. Install it under the name \`whack-ds\`:

    npm install whack-ds@file:whack-ds-runtime-${whole.version}.tgz
`;

/** `ts.preProcessFile` would miss `export * as`. */
function importsOf(path, text) {
  const specifiers = [];
  const visit = (node) => {
    const isCall = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const named = isCall ? node.arguments[0] : ts.isImportTypeNode(node) ? node.argument.literal : node.moduleSpecifier;
    if (named && ts.isStringLiteral(named)) specifiers.push(named.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
  return specifiers;
}

/** The texts of the modules and declarations that the entries reach, by path, and the packages that those import. */
function collect() {
  const targets = Object.values(exports)
    .filter((target) => typeof target === "object")
    .flatMap(Object.values);
  const paths = new Set(targets.map(posix.normalize));
  const files = new Map();
  const packages = new Set();
  for (const path of paths) {
    let text = readFileSync(join(root, path), "utf8");
    const isDeclaration = path.endsWith(".d.ts");
    for (const fileName of importsOf(path, text)) {
      if (fileName.startsWith(".")) {
        paths.add(posix.join(posix.dirname(path), isDeclaration ? fileName.replace(/\.js$/, ".d.ts") : fileName));
      } else if (fileName === parser.name && !isDeclaration) {
        text = text.replaceAll(`"${parser.name}"`, `"${posix.relative(posix.dirname(path), parser.file)}"`);
      } else {
        packages.add(/^(?:@[^/]+\/)?[^/]+/.exec(fileName)[0]);
      }
    }
    files.set(path, text);
  }
  return { files, packages };
}

const { values } = parseArgs({ options: { "pack-destination": { type: "string", default: root } } });
const { files, packages } = collect();
const { version, license, type, sideEffects, engines } = whole;
const dependencies = Object.fromEntries(Object.entries(whole.dependencies).filter(([name]) => packages.has(name)));
const description = "The runtime of Whack DS, a reactive UI library for the DOM, without its tools";
const manifest = {
  name: "whack-ds-runtime",
  version,
  description,
  license,
  type,
  sideEffects,
  engines,
  exports,
  dependencies,
};

files.set("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
files.set("README.md", readme);
files.set(
  parser.file,
  await bundle({ stdin: { contents: `export * from "${parser.name}";`, resolveDir: root }, minify: true }),
);

const staging = mkdtempSync(join(tmpdir(), "whack-ds-runtime-"));
try {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(staging, path)), { recursive: true });
    writeFileSync(join(staging, path), text);
  }
  cpSync(join(root, "dist/browser"), join(staging, "dist/browser"), { recursive: true });
  const tarball = execSync("npm pack --silent", { cwd: staging, encoding: "utf8" }).trim();
  cpSync(join(staging, tarball), resolve(values["pack-destination"], tarball));
  console.log(tarball);
} finally {
  rmSync(staging, { recursive: true, force: true });
}
