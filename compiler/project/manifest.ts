import { basename, dirname } from "node:path";
import type { Reporter, Span } from "../diagnostics/index.js";
import type { Level } from "../options.js";
import { readApplication, type Application } from "./application.js";
import { dependencyTables, readDependencies, type Dependency } from "./dependencies.js";
import { absolutePath, isDirectory } from "./files.js";
import { readConstants, type Constants } from "./manifest-entries.js";
import { Section } from "./section.js";
import { parseToml } from "./toml.js";

export const manifestName = "whack_red.toml";

export type Runtime = "web" | "node" | "generic";

/** A definition that the manifest names, such as "shop.Main". */
export interface ClassName {
  name: string;
  place: Span;
}

/** What a whack_red.toml says. Paths are absolute. */
export interface Manifest {
  /** Takes the faults that only show later, such as a missing dependency. */
  reporter: Reporter;
  /** False for a manifest that only lists the members of a workspace. */
  isPackage: boolean;
  name: string;
  version: string;
  runtime?: Runtime;
  /** What is passed on to package.json. */
  about: Record<string, string | string[] | undefined>;
  /** What a packed library leaves out, as in a .gitignore. */
  ignore: string[];
  sharedObjects: string[];
  members: { paths: string[]; place: Span };
  dependencies: Dependency[];
  constants: Constants;
  sourcePaths: string[];
  main?: ClassName;
  unused?: Level;
  unreachableCode?: Level;
  commands: { name: string; main: ClassName }[];
  tests: { name: string; runtime?: Runtime; sourcePaths: string[] }[];
  application: Application;
}

/** The tables whose keys are names of the user's choosing. */
export const looseTables = [...dependencyTables, "constants"];

const runtimes: Record<string, Runtime> = {
  "http://www.w3.org/1994/web": "web",
  "http://www.nodejs.org/2009": "node",
  "http://www.w3.org/1994/generic": "generic",
  "http://www.w3.org/1994/javascript": "generic",
  web: "web",
  node: "node",
  generic: "generic",
};
const levels = ["error", "warn", "allow"] as const;
const semanticVersion = /^\d+\.\d+\.\d+(?:-[\da-z.-]+)?(?:\+[\da-z.-]+)?$/i;
const qualifiedName = /^(?:[\p{ID_Start}_$][\p{ID_Continue}$]*(?:\.(?!$)|$))+$/u;

/** Reads the manifest in `reporter.text`. Gives undefined if it is not TOML; other faults only go to the reporter. */
export function parseManifest(reporter: Reporter): Manifest | undefined {
  const document = parseToml(reporter, looseTables);
  if (!document) return undefined;
  const directory = dirname(reporter.file);
  const root = new Section(reporter, document.statements, document.data);
  const about = root.table("package");
  const options = root.table("compiler-options");
  const workspace = root.table("workspace");

  const manifest: Manifest = {
    reporter,
    isPackage: root.value("package") !== undefined || root.value("workspace") === undefined,
    name: about.text("name", /\S/, "a name in quotes") ?? basename(directory),
    version: about.text("version", semanticVersion, 'a version of three numbers in quotes, such as "1.0.0"') ?? "0.0.0",
    runtime: readRuntime(about),
    about: readAbout(about),
    ignore: about.texts("ignore") ?? [],
    sharedObjects: about.paths("shared-objects", (path) => path.replaceAll("{target}", "target")) ?? [],
    members: { paths: workspace.paths("members") ?? [], place: workspace.place("members").value },
    dependencies: readDependencies(root, document),
    constants: readConstants(root, document),
    sourcePaths: options.paths("source-path") ?? [absolutePath(directory, "src")],
    main: [readClassName(options, "main-class"), readClassName(options, "main-component")].find(Boolean),
    unused: options.choice("unused", levels),
    unreachableCode: options.choice("unreachable-code", levels),
    commands: [...root.tables("shell"), ...root.tables("terminal")].flatMap(readCommand),
    tests: readTests(root.tables("test"), directory),
    application: readApplication(root.table("application"), directory),
  };
  // The formatter reads this table, and reports its faults.
  root.value("formatting");
  root.reportUnknownKeys();
  return manifest;
}

function readRuntime(section: Section): Runtime | undefined {
  const name = section.choice("runtime", Object.keys(runtimes));
  return name === undefined ? undefined : runtimes[name];
}

function readAbout(section: Section): Manifest["about"] {
  section.value("metadata");
  const words = [section.texts("keywords"), section.texts("categories")].filter((list) => list !== undefined);
  return {
    description: section.text("description"),
    license: section.text("license"),
    homepage: section.text("homepage"),
    repository: section.text("repository"),
    keywords: words.length > 0 ? [...new Set(words.flat())] : undefined,
    contributors: section.texts("authors"),
  };
}

function readClassName(section: Section, key: string): ClassName | undefined {
  const name = section.text(key, qualifiedName, 'the full name of a definition in quotes, such as "shop.Main"');
  return name === undefined ? undefined : { name, place: section.place(key).value };
}

function readCommand(section: Section): Manifest["commands"] {
  section.require("name");
  section.require("main-class");
  const name = section.text("name", /^\w[\w.-]*$/, "a command name of letters, digits, dots and dashes");
  const main = readClassName(section, "main-class");
  return name && main ? [{ name, main }] : [];
}

function readTests(sections: Section[], directory: string): Manifest["tests"] {
  const defaultPaths = [absolutePath(directory, "test")];
  if (sections.length === 0)
    return defaultPaths.every(isDirectory) ? [{ name: "test", sourcePaths: defaultPaths }] : [];
  const names = new Set<string>();
  return sections.map((section) => {
    if (sections.length > 1) for (const key of ["name", "source-path"]) section.require(key);
    const name = section.text("name", { test: (text) => !names.has(text) }, "a name that no other test has") ?? "test";
    names.add(name);
    return { name, runtime: readRuntime(section), sourcePaths: section.paths("source-path") ?? defaultPaths };
  });
}
