import type { Span } from "../diagnostics/index.js";
import { isTable, type Section } from "./section.js";
import type { LooseEntry, TomlDocument } from "./toml.js";

export type Constants = Record<string, string | number | boolean>;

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

/** The entries of a table, whether they stand on lines of their own or in an inline table. */
export function entriesOf(table: string, root: Section, document: TomlDocument): LooseEntry[] {
  const value = root.value(table);
  if (value !== undefined && !isTable(value)) return root.reject(table, `a table, under the header [${table}]`) ?? [];
  const place = root.place(table);
  const inline = place.path.length === 1 && place.key !== place.value ? Object.entries(value ?? {}) : [];
  return [
    ...inline.map(([key, data]) => ({ ...place, path: [table, key], data })),
    ...document.loose.filter(({ path }) => path[0] === table),
  ];
}
