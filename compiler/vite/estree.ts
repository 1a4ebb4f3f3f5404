import { parseSync, Visitor, type ESTree } from "vite";

export type Call = ESTree.CallExpression | ESTree.NewExpression;

/** A JavaScript module, with what it imports. */
export class ParsedModule {
  /** By variable. A namespace has the name "*". */
  readonly imports = new Map<string, { source: string; name: string }>();

  private constructor(readonly program: ESTree.Program) {
    for (const statement of program.body) {
      if (statement.type !== "ImportDeclaration") continue;
      for (const specifier of statement.specifiers) {
        const wholeName = specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
        const name = specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : wholeName;
        this.imports.set(specifier.local.name, { source: statement.source.value, name });
      }
    }
  }

  /** Gives undefined for code with a syntax error, which Vite will report. */
  static parse(code: string, file: string): ParsedModule | undefined {
    const { program, errors } = parseSync(file, code, { lang: "js", sourceType: "module" });
    return errors.length > 0 ? undefined : new ParsedModule(program);
  }

  /** The name under which the runtime exports the callee, or "" if it does not. */
  runtimeName({ callee }: Call): string {
    const variable = callee.type === "MemberExpression" ? callee.object : callee;
    const imported = variable.type === "Identifier" ? this.imports.get(variable.name) : undefined;
    if (!imported || !/^whack-ds(?:\/|$)/.test(imported.source)) return "";
    if (callee.type !== "MemberExpression") return imported.name;
    return imported.name === "*" && callee.property.type === "Identifier" ? callee.property.name : "";
  }

  /** The calls that stand outside all nodes of the given types. */
  callsOutside(types: ESTree.Node["type"][]): ESTree.CallExpression[] {
    const calls: ESTree.CallExpression[] = [];
    let depth = 0;
    const counters = types.flatMap((type) => [
      [type, () => depth++],
      [`${type}:exit`, () => depth--],
    ]);
    const CallExpression = (call: ESTree.CallExpression): void => {
      if (depth === 0) calls.push(call);
    };
    new Visitor({ ...Object.fromEntries(counters), CallExpression }).visit(this.program);
    return calls;
  }

  /** The variable behind each export, or undefined if some export has none. */
  exportedVariables(): Map<string, string> | undefined {
    const variables = new Map<string, string>();
    for (const statement of this.program.body) {
      if (!statement.type.startsWith("Export")) continue;
      if ("source" in statement && statement.source) return undefined;
      for (const { exported, local } of statement.type === "ExportNamedDeclaration" ? statement.specifiers : []) {
        variables.set(nameOf(exported), nameOf(local));
      }
      const declaration = declarationOf(statement);
      for (const declared of declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration]) {
        if (!declared) continue;
        const id = "id" in declared ? declared.id : declared;
        if (id?.type !== "Identifier") return undefined;
        variables.set(statement.type === "ExportDefaultDeclaration" ? "default" : id.name, id.name);
      }
    }
    return variables;
  }
}

export const functionTypes: ESTree.Node["type"][] = [
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
];

export function isCall(node: ESTree.Node | null): node is Call {
  return node?.type === "CallExpression" || node?.type === "NewExpression";
}

export function declarationOf(statement: ESTree.Node): ESTree.Node | null {
  const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  return isExport ? statement.declaration : statement;
}

function nameOf(name: ESTree.ModuleExportName): string {
  return name.type === "Identifier" ? name.name : name.value;
}
