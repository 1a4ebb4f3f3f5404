import { filesBeside } from "./addresses.js";
import type { ModuleWriter } from "./sheet-code.js";

/** Gathers the imports of compiled sheets for a module on disk. Every name that it makes starts with `prefix`. */
export class SheetImports implements ModuleWriter {
  private readonly helpers = new Set<string>();
  private readonly defaults = new Map<string, string>();

  constructor(
    private readonly filename: string,
    private readonly prefix: string,
  ) {}

  helper(name: string): string {
    this.helpers.add(name);
    return this.prefix + name;
  }

  importDefault(specifier: string): string {
    if (!this.defaults.has(specifier)) this.defaults.set(specifier, `${this.prefix}file${this.defaults.size}`);
    return this.defaults.get(specifier)!;
  }

  exists(path: string): boolean {
    return filesBeside(this.filename).exists(path);
  }

  statements(): string[] {
    const helpers = [...this.helpers].map((name) => `${name} as ${this.prefix}${name}`);
    return [
      `import { ${helpers.join(", ")} } from "whack-ds/internal";`,
      ...Array.from(this.defaults, ([specifier, name]) => `import ${name} from ${JSON.stringify(specifier)};`),
    ];
  }
}
