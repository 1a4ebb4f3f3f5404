import type { Span } from "../diagnostics/index.js";
import { isTable, type Section } from "./section.js";
import type { LooseEntry, TomlDocument, TomlTable } from "./toml.js";

export type Constants = Record<string, string | number | boolean>;

export interface Dependency {
  name: string;
  place: Span;
  /** Needed by tests only. */
  development: boolean;
  /** Listed under [npm-dependencies]: JavaScript, with no packages to import from .sx. */
  npmOnly: boolean;
  version?: string;
  path?: string;
  /** The repository's URL, with the revision after a `#`. */
  git?: string;
}

const dependencyTables = ["dependencies", "dev-dependencies", "npm-dependencies"];

/** The tables whose keys are names of the user's choosing. */
export const looseTables = [...dependencyTables, "build-dependencies", "constants"];

export const constantName = /^[\p{ID_Start}_$][\p{ID_Continue}$]*::[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
export const npmName = /^(?:@[\w-][\w.-]*\/)?[a-z\d][\w.-]*$/i;

export function readConstants(root: Section, document: TomlDocument): Constants {
  const constants: Constants = {};
  for (const { path, key, value, data } of entriesOf("constants", root, document)) {
    const name = path.slice(1).join(".");
    const reject = (span: Span, expected: string): void =>
      root.reporter.report("manifest-wrong-value", span, { key: name, expected, suggestion: "" });
    if (Object.hasOwn(constants, name)) root.reporter.report("manifest-repeated-key", key, { key: name });
    if (!constantName.test(name)) reject(key, "a name with a namespace, such as `__app__::fast`");
    else if (typeof data === "string" || typeof data === "number" || typeof data === "boolean") constants[name] = data;
    else reject(value, "a boolean, a number, or an expression in quotes");
  }
  return constants;
}

export function readDependencies(root: Section, document: TomlDocument): Dependency[] {
  return dependencyTables.flatMap((table) => {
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
}

/** The entries of a table, whether they stand on lines of their own or in an inline table. */
function entriesOf(table: string, root: Section, document: TomlDocument): LooseEntry[] {
  const value = root.value(table);
  if (value !== undefined && !isTable(value)) return root.reject(table, `a table, under the header [${table}]`) ?? [];
  const place = root.place(table);
  const inline = place.path.length === 1 && place.key !== place.value ? Object.entries(value ?? {}) : [];
  return [
    ...inline.map(([key, data]) => ({ ...place, path: [table, key], data })),
    ...document.loose.filter(({ path }) => path[0] === table),
  ];
}

/** In `a.b.path = "../b"` the last part is a field, but in `a.b.path = "1.0"` it ends the name. */
function splitDependency({ path, data }: LooseEntry): [name: string, fields: TomlTable] {
  const parts = path.slice(1);
  if (isTable(data)) return [parts.join("."), data];
  const last = parts.at(-1)!;
  const isVersion = /^(?:[~^<>=\s]*\d|\*)/.test(String(data));
  const isField = ["version", "rev", "tag", "branch"].includes(last) || (["path", "git"].includes(last) && !isVersion);
  if (isField && parts.length > 1) return [parts.slice(0, -1).join("."), { [last]: data }];
  return [parts.join("."), { version: data }];
}

function readDependency(section: Section, table: string, name: string): Dependency {
  const place = section.place().key;
  if (!npmName.test(name)) {
    section.reporter.report("manifest-wrong-value", place, { key: name, expected: "a package name", suggestion: "" });
  }
  const repository = section.text("git");
  const revision = ["rev", "tag", "branch"].map((key) => section.text(key)).find(Boolean);
  const path = section.path("path");
  if (repository === undefined && path === undefined) section.require("version");
  return {
    name,
    place,
    path,
    development: table === "dev-dependencies",
    npmOnly: table === "npm-dependencies",
    version: section.text("version", undefined, 'a version range in quotes, such as "1.2"'),
    git: repository && (revision ? `${repository}#${revision}` : repository),
  };
}
