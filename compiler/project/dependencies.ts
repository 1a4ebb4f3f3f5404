import { pathToFileURL } from "node:url";
import type { Reporter, Span } from "../diagnostics/index.js";
import { relativePath } from "./files.js";
import { entriesOf, npmName } from "./manifest-entries.js";
import { isTable, type Section } from "./section.js";
import type { LooseEntry, TomlDocument, TomlTable } from "./toml.js";
import { canBeMet, canBothBeMet, npmRange } from "./versions.js";

export interface Dependency {
  name: string;
  place: Span;
  /** Needed by tests or by the build script only. */
  development: boolean;
  /** Listed under [build-dependencies]. */
  build: boolean;
  /** Listed under [npm-dependencies]: JavaScript, with no packages to import from .sx. */
  npmOnly: boolean;
  /** As npm spells it. */
  version?: string;
  path?: string;
  /** The repository's URL, with the revision after a `#`. */
  git?: string;
}

export const dependencyTables = ["dependencies", "dev-dependencies", "build-dependencies", "npm-dependencies"];

const revisionKeys = ["rev", "tag", "branch"];
const expectedVersion = 'a version range in quotes, such as "1.2" or ">=1.2, <3"';

export function readDependencies(root: Section, document: TomlDocument): Dependency[] {
  const dependencies = dependencyTables.flatMap((table) => {
    const groups = new Map<string, { entry: LooseEntry; fields: TomlTable }>();
    for (const entry of entriesOf(table, root, document)) {
      const [name, fields] = splitDependency(entry);
      const earlier = groups.get(name);
      if (earlier && Object.keys(fields).some((field) => field in earlier.fields)) {
        root.reporter.report("manifest-repeated-key", entry.key, { key: name });
      }
      groups.set(name, { entry, fields: { ...earlier?.fields, ...fields } });
    }
    return [...groups].map(([name, { entry, fields }]) => {
      const path = [table, name];
      return readDependency(root.child(fields, path, [{ ...entry, path }]), table, name);
    });
  });
  if (canBeMended(root.reporter)) reportDisagreements(dependencies, root.reporter);
  return dependencies;
}

/** What npm takes for a dependency of the package in the folder `from`. */
export function npmSpecifier({ path, git, version }: Dependency, from: string): string {
  if (path) return `file:${relativePath(from, path)}`;
  if (!git) return version!;
  if (/^(?:git[+:]|git@github\.com:|(?:github|gitlab|bitbucket|gist):)/.test(git)) return git;
  // Of the two forms of an ssh address, "user@host:path" has no scheme.
  return git.includes("://") ? `git+${git}` : `git+ssh://${git}`;
}

/** An installed package's requirements are its package manager's business, and its user cannot change them. */
function canBeMended({ file }: Reporter): boolean {
  return !file.includes("/node_modules/");
}

/** In `a.b.path = "../b"` the last part is a field, but in `a.b.path = "1.0"` it ends the name. */
function splitDependency({ path, data }: LooseEntry): [name: string, fields: TomlTable] {
  const parts = path.slice(1);
  if (isTable(data)) return [parts.join("."), data];
  const last = parts.at(-1)!;
  const isVersion = /^(?:[~^<>=\s]*\d|\*)/.test(String(data));
  const isField = ["version", ...revisionKeys].includes(last) || (["path", "git"].includes(last) && !isVersion);
  if (isField && parts.length > 1) return [parts.slice(0, -1).join("."), { [last]: data }];
  return [parts.join("."), { version: data }];
}

function readDependency(section: Section, table: string, name: string): Dependency {
  const place = section.place().key;
  if (!npmName.test(name)) {
    section.reporter.report("manifest-wrong-value", place, { key: name, expected: "a package name", suggestion: "" });
  }
  const git = readRepository(section);
  const path = section.path("path");
  const hasSource = ["git", "path"].some((key) => section.value(key) !== undefined);
  if (canBeMended(section.reporter)) reportContradictions(section, name);
  if (!hasSource) section.require("version");
  const version = readVersion(section, hasSource);
  return {
    name,
    place,
    path,
    git,
    version,
    development: table === "dev-dependencies" || table === "build-dependencies",
    build: table === "build-dependencies",
    npmOnly: table === "npm-dependencies",
  };
}

function readVersion(section: Section, hasSource: boolean): string | undefined {
  const requirement = section.text("version", undefined, expectedVersion);
  if (requirement === undefined) return undefined;
  const range = npmRange(requirement, hasSource ? "compatible" : "npm");
  if (!canBeMended(section.reporter)) return range ?? requirement;
  if (range === undefined) return section.reject("version", expectedVersion);
  if (!canBeMet(range)) section.reporter.report("impossible-version", section.place("version").value, { requirement });
  return range;
}

function readRepository(section: Section): string | undefined {
  const written = section.text("git", /\S/, "the URL of a repository");
  const revision = revisionKeys.map((key) => section.text(key, /^\S+$/, `the name of a ${key}`)).find(Boolean);
  if (written === undefined) return undefined;
  const isFolder = /^(?:\.|[/\\]|[a-z]:[/\\])/i.test(written);
  const url = isFolder ? pathToFileURL(section.path("git")!).href : written;
  return revision ? `${url}#${revision}` : url;
}

function reportContradictions(section: Section, name: string): void {
  const { reporter } = section;
  const place = section.place().key;
  const given = (keys: string[]): string[] =>
    keys.filter((key) => section.value(key) !== undefined).map((key) => `\`${key}\``);
  const revisions = given(revisionKeys);
  const git = section.value("git");
  if (git === undefined && revisions.length > 0)
    reporter.report("revision-without-git", place, { name, key: revisions[0] });
  if (String(git).includes("#")) revisions.unshift("a `#` in its URL");
  for (const [first, second] of [given(["git", "path"]), revisions]) {
    if (second) reporter.report("contradictory-dependency", place, { name, first, second });
  }
}

/** node_modules has room for one package of a name. */
function reportDisagreements(dependencies: Dependency[], reporter: Reporter): void {
  for (const later of dependencies) {
    const first = dependencies.find(({ name }) => name === later.name)!;
    const isSameSource = first.path === later.path && first.git === later.git;
    if (first === later || (isSameSource && canBothBeMet(first.version ?? "*", later.version ?? "*"))) continue;
    const { line } = reporter.lines.position(first.place.start);
    reporter.report("dependency-listed-twice", later.place, { name: later.name, line });
  }
}
