import { Reporter } from "../diagnostics/index.js";
import type { MarkupWriter } from "../emit/markup/model.js";
import { Writer } from "../emit/writer.js";
import { freshName } from "../resolve/module.js";

/** The text of a rewritten module, with the helpers and constants that it needs at its top. */
export class Output extends Writer implements MarkupWriter {
  private readonly helpers = new Map<string, string>();
  private readonly hoisted = new Map<string, string>();
  private readonly nameCounts = new Map<string, number>();

  /** `names` are those that the module has already. */
  constructor(
    readonly reporter: Reporter,
    private readonly names: Set<string>,
  ) {
    super(reporter.lines);
  }

  get text(): string {
    return this.reporter.text;
  }

  /** One line, or nothing if the module needs no helper. */
  get header(): string {
    if (this.helpers.size === 0) return "";
    const specifiers = Array.from(this.helpers, ([name, local]) => `${name} as ${local}`);
    const constants = Array.from(this.hoisted, ([code, name]) => ` const ${name} = ${code};`);
    return `import { ${specifiers.join(", ")} } from "whack-ds/internal";${constants.join("")}`;
  }

  fresh(hint: string): string {
    return freshName(hint, this.names, this.nameCounts);
  }

  helper(name: string): string {
    if (!this.helpers.has(name)) this.helpers.set(name, this.fresh(name));
    return this.helpers.get(name)!;
  }

  hoist(hint: string, code: string): string {
    if (!this.hoisted.has(code)) this.hoisted.set(code, this.fresh(hint));
    return this.hoisted.get(code)!;
  }

  /** Writes a part of the source as it is, with each word mapped. */
  copy(start: number, end: number): void {
    for (const { 0: part, index } of this.text.slice(start, end).matchAll(/\r\n?|\n|[^\S\r\n]+|[\w$]+|\S/g)) {
      if (/[\r\n]/.test(part)) {
        this.endLine();
        continue;
      }
      if (part.trim()) this.mark(start + index);
      this.write(part);
    }
  }
}
