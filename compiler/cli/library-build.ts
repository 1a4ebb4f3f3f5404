import { readFileSync, rmSync } from "node:fs";
import { emitDeclarations } from "../check/index.js";
import {
  barrel,
  isError,
  manifestName,
  membersOf,
  modulePath,
  ProjectError,
  publishedFiles,
  readJson,
  relativePath,
  type Member,
  type Package,
  type PackageJson,
  type Project,
} from "../project/index.js";
import { formatFor, libraryIndexName, type LibraryIndex } from "../project/library-index.js";
import { npmName } from "../project/manifest-entries.js";
import { ignoreEntries } from "./ignored-files.js";
import { buildModules } from "./library-modules.js";
import { filesBelow, recordName, writeFile } from "./output-folder.js";
import { displayPath, printWarning } from "./output.js";
import { jsonText, manifestFields, syncPackageJson } from "./package-json.js";
import { copySharedObjects } from "./shared-objects.js";

/** The folder of a generic library's modules for Node, where they differ from those for the web. */
const nodeFolder = "_node";

interface Layout {
  /** The files that must run even if nothing that they export is used. */
  effectful: string[];
  hasNodeFolder: boolean;
}

export async function buildLibrary(project: Project, outDir: string): Promise<void> {
  const { root } = project;
  const files = publishedFiles(root);
  if (files.length === 0) {
    throw new ProjectError(
      `There is nothing to build: ${root.sourcePaths.map(displayPath).join(" and ")} holds no source file.`,
    );
  }
  if (!npmName.test(root.name))
    throw new ProjectError(`A library's name must be one that npm takes, and \`${root.name}\` is not.`);

  const layout = await writeModules(project, outDir);
  const declarations = emitDeclarations(project);
  if (declarations.diagnostics.some(isError)) throw new ProjectError(declarations.diagnostics);
  for (const [name, text] of declarations.files) writeFile(`${outDir}/${name}`, text);

  const members = files.flatMap((file) => membersOf(project, root, file));
  if (!files.some((file) => modulePath(root, file) === "index")) {
    const specifierOf = (file: string): string => `./${modulePath(root, file)}.js`;
    const entry = barrel(
      files,
      members.filter(({ isValue }) => isValue),
      specifierOf,
    );
    writeFile(`${outDir}/index.js`, entry);
    if (layout.hasNodeFolder) writeFile(`${outDir}/${nodeFolder}/index.js`, entry);
    writeFile(`${outDir}/index.d.ts`, barrel(files, members, specifierOf));
    warnOfTakenNames(members);
  }
  writeFile(`${outDir}/${libraryIndexName}`, jsonText(indexOf(root, members)));
  writePackageJson(root, layout, outDir);
  if (root.runtime === "node") copySharedObjects(root, outDir);
}

async function writeModules(project: Project, outDir: string): Promise<Layout> {
  const { runtime } = project.root;
  const effectful = await buildModules(project, runtime === "node" ? "node" : "web", outDir);
  if (runtime !== "generic") return { effectful, hasNodeFolder: false };

  const contentOf = (folder: string): string =>
    filesBelow(folder)
      .map((name) => readFileSync(`${folder}/${name}`, "latin1"))
      .join();
  const forWeb = contentOf(outDir);
  const nodeDirectory = `${outDir}/${nodeFolder}`;
  const onNode = await buildModules(project, "node", nodeDirectory);
  if (contentOf(nodeDirectory) !== forWeb) {
    return { effectful: [...effectful, ...onNode.map((name) => `${nodeFolder}/${name}`)], hasNodeFolder: true };
  }
  rmSync(nodeDirectory, { recursive: true });
  return { effectful, hasNodeFolder: false };
}

function indexOf({ runtime }: Package, members: Member[]): LibraryIndex {
  const entries = members.map(({ qualifiedName, module, exportName, summary }) => [
    qualifiedName,
    { module: `${module}.js`, exportName, summary },
  ]);
  return { format: formatFor(members.map(({ summary }) => summary)), runtime, members: Object.fromEntries(entries) };
}

function warnOfTakenNames(members: Member[]): void {
  for (const member of members) {
    const first = members.find(({ name }) => name === member.name)!;
    if (first === member) continue;
    printWarning(
      `index.js exports ${first.qualifiedName} as \`${first.name}\`. TypeScript finds ${member.qualifiedName} in ${member.module}.js.`,
    );
  }
}

function writePackageJson(root: Package, layout: Layout, outDir: string): void {
  const { directory, sourcePaths, manifest } = root;
  const sources = sourcePaths
    .flatMap((path) => (path === directory ? publishedFiles(root) : `${path}/**`))
    .map((path) => relativePath(directory, path));
  const { exports, sideEffects } = entryFields("./dist/", layout);
  const isOurs = syncPackageJson(root, {
    exports,
    // Nothing is known of the sources, for those who use them in place, the next build included.
    sideEffects: [...sideEffects, ...sources.map((path) => `./${path}`)],
    // With the sources, a git URL installs with no build.
    files: [
      "dist",
      `!dist/${recordName}`,
      ...sources,
      relativePath(directory, manifest!.application.resources),
      manifestName,
      ...ignoreEntries(manifest!.ignore),
    ],
  });
  if (isOurs) return;
  const { ignore } = manifest!;
  if (readJson(`${directory}/package.json`)!.exports) {
    if (ignore.length > 0)
      printWarning("package.json is your own, so its `files` says what is packed, and not `ignore`.");
    return;
  }
  const own: PackageJson = {
    ...manifestFields(root),
    devDependencies: undefined,
    ...entryFields("./", layout),
    files: ignore.length > 0 ? ["**", ...ignoreEntries(ignore, "dist/")] : undefined,
  };
  writeFile(`${outDir}/package.json`, jsonText(own));
  printWarning(
    "package.json is your own and has no `exports`, so dist/ got one. Pack the library with `npm pack ./dist`.",
  );
}

/** The fields of a package.json that lead to the built files, which stand in `folder` as seen from it. */
function entryFields(folder: string, { effectful, hasNodeFolder }: Layout): { exports: object; sideEffects: string[] } {
  const entry = (name: string): object => ({
    types: `${folder}${name}.d.ts`,
    node: hasNodeFolder ? `${folder}${nodeFolder}/${name}.js` : undefined,
    default: `${folder}${name}.js`,
  });
  return {
    exports: { ".": entry("index"), "./*.js": entry("*"), "./*": `${folder}*`, "./package.json": "./package.json" },
    sideEffects: effectful.map((name) => folder + name),
  };
}
