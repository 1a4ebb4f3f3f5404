import { dirname } from "node:path";
import { didYouMean, type Reporter } from "../diagnostics/index.js";
import { absolutePath } from "./files.js";
import type { Statement, TomlTable } from "./toml.js";

export function isTable(value: unknown): value is TomlTable {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Reads one table of a manifest, and reports wrong values at their place. Keys that nobody asks for are unknown. */
export class Section {
  private readonly known = new Set<string>();
  private readonly children: Section[] = [];

  constructor(
    readonly reporter: Reporter,
    private readonly statements: Statement[],
    private readonly data: TomlTable,
    private readonly tablePath: string[] = [],
  ) {}

  /** The statement that sets a key, or else the nearest one around it. */
  place(key?: string): Statement {
    for (let path = this.pathOf(key); path.length > 0; path = path.slice(0, -1)) {
      const found = this.statements.find((statement) => path.every((part, index) => statement.path[index] === part));
      if (found) return found;
    }
    return { path: [], key: { start: 0, end: 0 }, value: { start: 0, end: 0 } };
  }

  keys(): string[] {
    return Object.keys(this.data);
  }

  value(key: string): unknown {
    this.known.add(key);
    return Object.hasOwn(this.data, key) ? this.data[key] : undefined;
  }

  reject(key: string, expected: string, suggestion = ""): undefined {
    this.reporter.report("manifest-wrong-value", this.place(key).value, {
      key: this.nameOf(key),
      expected,
      suggestion,
    });
    return undefined;
  }

  require(key: string): void {
    if (this.value(key) !== undefined) return;
    this.reporter.report("manifest-missing-key", this.place().key, { table: this.nameOf(), key });
  }

  text(key: string, form?: { test(text: string): boolean }, expected = "a string in quotes"): string | undefined {
    const value = this.value(key);
    if (value === undefined || (typeof value === "string" && (form?.test(value) ?? true))) return value;
    return this.reject(key, expected);
  }

  texts(key: string): string[] | undefined {
    const value = this.value(key);
    if (value === undefined || (Array.isArray(value) && value.every((item) => typeof item === "string"))) return value;
    return this.reject(key, "an array of strings");
  }

  /** A number above zero. It may stand in quotes. */
  positive(key: string): number | undefined {
    const value = this.value(key);
    if (value === undefined) return undefined;
    const amount = typeof value === "string" || typeof value === "number" ? Number(value) : NaN;
    return amount > 0 && amount < Infinity ? amount : this.reject(key, "a number above zero");
  }

  choice<T extends string>(key: string, choices: readonly T[]): T | undefined {
    const value = this.value(key) as T | undefined;
    if (value === undefined || choices.includes(value)) return value;
    const expected = `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;
    return this.reject(key, expected, didYouMean(String(value), choices));
  }

  /** One path or several, made absolute. */
  paths(key: string, expand = (path: string) => path): string[] | undefined {
    const value = this.value(key);
    return (typeof value === "string" ? [value] : this.texts(key))?.map((path) => this.resolve(key, expand(path)));
  }

  path(key: string): string | undefined {
    const path = this.text(key);
    return path === undefined ? undefined : this.resolve(key, path);
  }

  table(key: string): Section {
    const value = this.value(key);
    if (value !== undefined && !isTable(value)) this.reject(key, `a table, under the header [${this.nameOf(key)}]`);
    return this.child(isTable(value) ? value : {}, this.pathOf(key));
  }

  tables(key: string): Section[] {
    const value = this.value(key) ?? [];
    if (Array.isArray(value) && value.every(isTable)) {
      return value.map((table, index) => this.child(table, [...this.pathOf(key), String(index)]));
    }
    return this.reject(key, `an array of tables, each under the header [[${key}]]`) ?? [];
  }

  /** A section whose unknown keys are reported along with this one's. */
  child(data: TomlTable, path: string[], statements = this.statements): Section {
    const section = new Section(this.reporter, statements, data, path);
    this.children.push(section);
    return section;
  }

  reportUnknownKeys(): void {
    for (const key of this.keys().filter((key) => !this.known.has(key))) {
      const suggestion = didYouMean(key, this.known);
      this.reporter.report("manifest-unknown-key", this.place(key).key, { key: this.nameOf(key), suggestion });
    }
    for (const child of this.children) child.reportUnknownKeys();
  }

  private resolve(key: string, path: string): string {
    // "..\theme" is valid TOML, with a tab in it.
    if (/\p{Cc}/u.test(path)) this.reporter.report("manifest-backslash", this.place(key).value);
    return absolutePath(dirname(this.reporter.file), path.replace(/\p{Cc}/gu, "").replaceAll("\\", "/"));
  }

  private pathOf(key?: string): string[] {
    return key === undefined ? this.tablePath : [...this.tablePath, key];
  }

  private nameOf(key?: string): string {
    return this.pathOf(key)
      .filter((part) => !/^\d+$/.test(part))
      .join(".");
  }
}
