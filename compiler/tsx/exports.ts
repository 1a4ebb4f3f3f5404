// A tag's variable may hold the name of a DOM tag, and then takes all the code that `h` takes. So a build looks into
// the module that a tag comes from.
import { parseSync } from "vite";
import { Scopes, type Import, type Variable } from "./scopes.js";
import { isFunction, keyName, type Node } from "./tree.js";

export interface Modules {
  /** The file and the text of what `importer` imports as `source`. */
  read(source: string, importer: string): Promise<{ file: string; text: string } | undefined>;
}

/** Whether a value is a plain component for certain. */
export function isComponentValue(scopes: Scopes, value: Node | undefined): boolean {
  if (value?.type === "CallExpression") return /^(?:createContext|lazy)$/.test(scopes.runtimeName(value.callee) ?? "");
  return isFunction(value) || value?.type === "ClassDeclaration" || value?.type === "ClassExpression";
}

export class ExportFinder {
  private readonly parsed = new Map<string, { text: string; scopes: Scopes }>();

  async isComponent(modules: Modules, { source, name }: Import, importer: string, seen = new Set()): Promise<boolean> {
    const module = await modules.read(source, importer);
    if (!module || seen.has(`${name} ${module.file}`)) return false;
    const { file, text } = module;
    seen.add(`${name} ${file}`);
    if (file.endsWith(".sx"))
      return new RegExp(`\\b(?:function|class)\\s+${name.replaceAll("$", "\\$")}\\b`).test(text);
    if (this.parsed.get(file)?.text !== text)
      this.parsed.set(file, { text, scopes: new Scopes(parseSync(file, text).program) });
    const { scopes } = this.parsed.get(file)!;

    const follow = (imported: Import): Promise<boolean> => this.isComponent(modules, imported, file, seen);
    const holds = (variable: Variable | undefined): boolean =>
      !!variable &&
      isComponentValue(
        scopes,
        variable.declaration.type === "FunctionDeclaration" ? variable.declaration : scopes.valueOf(variable),
      );
    const stands = async (node: Node): Promise<boolean> => {
      const imported = scopes.importOf(node);
      return imported ? follow(imported) : isComponentValue(scopes, node) || holds(scopes.uses.get(node));
    };
    const wholes: string[] = [];
    for (const statement of scopes.program.body) {
      if (statement.type === "ExportDefaultDeclaration" && name === "default") return stands(statement.declaration);
      if (statement.type === "ExportAllDeclaration" && !statement.exported) wholes.push(statement.source.value);
      if (statement.type !== "ExportNamedDeclaration") continue;
      const variable = scopes.topLevel.get(name);
      if (variable && variable.identifier.start >= statement.start && variable.identifier.end <= statement.end)
        return holds(variable);
      const local = statement.specifiers.find(({ exported }) => keyName(exported, false) === name)?.local;
      if (!local) continue;
      return statement.source
        ? follow({ source: statement.source.value, name: keyName(local, false)! })
        : stands(local);
    }
    for (const whole of wholes) if (await follow({ source: whole, name })) return true;
    return false;
  }
}
