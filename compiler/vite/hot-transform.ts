import { createHash } from "node:crypto";
import MagicString, { type SourceMap } from "magic-string";
import { Visitor, type ESTree } from "vite";
import { declarationOf, functionTypes, isCall, ParsedModule, type Call } from "./estree.js";

/** The variable that holds the module's part of the hot runtime. */
const hot = "__whackHot";
const componentName = /^\p{Lu}/u;

/** Adds the calls of src/hot/ to a module. Gives null for one that has nothing to do with components. */
export function addHotReload(code: string, file: string): { code: string; map: SourceMap } | null {
  const module = ParsedModule.parse(code, file);
  if (!module) return null;
  const output = new MagicString(code);
  labelReferences(module, output);
  keepVariants(module, output);
  const replaceable = keepTopLevelValues(module, output);
  if (replaceable.size === 0 && !output.hasChanged()) return null;

  output.appendLeft(
    module.program.body[0].start,
    `import { hotModule as ${hot}Module } from "whack-ds/internal"; const ${hot} = ${hot}Module(${JSON.stringify(file)});`,
  );
  const components = [...replaceable].filter((name) => componentName.test(name));
  const exports = [...(module.exportedVariables() ?? [])];
  const entries = exports.map(([name, variable]) => `${JSON.stringify(name)}: ${variable}`);
  output.append(`\n${hot}.finish({ ${components.join(", ")} }, { ${entries.join(", ")} });\n`);

  // Running such a module again would mount a second app.
  const mounts = module
    .callsOutside(functionTypes)
    .some((call) => ["mount", "hydrate"].includes(module.runtimeName(call)));
  if (exports.length > 0 && exports.every(([, variable]) => replaceable.has(variable)) && !mounts) {
    output.append(`import.meta.hot.accept((next) => next && ${hot}.needsImporters && import.meta.hot.invalidate());\n`);
  }
  return { code: output.toString(), map: output.generateMap({ source: file, hires: true }) };
}

/** Labels each state, bindable and load with its variable and its initializer. */
function labelReferences(module: ParsedModule, output: MagicString): void {
  const label = (target: ESTree.Span, value: ESTree.Node | null): void => {
    if (!isCall(value) || !/^use(?:State|Bindable|Async)/.test(module.runtimeName(value))) return;
    wrap(output, value, `${hot}.withLabel("${hash(output, target)}", "${hash(output, value)}", () => `);
  };
  new Visitor({
    VariableDeclarator: ({ id, init }) => label(id, init),
    PropertyDefinition: ({ key, value }) => label(key, value),
    AssignmentExpression: ({ left, right }) => label(left, right),
  }).visit(module.program);
}

/** An enum's variants stay the same objects, since states hold them. */
function keepVariants(module: ParsedModule, output: MagicString): void {
  for (const call of module.callsOutside(functionTypes)) {
    if (!/^define(?:Variants|Cases)$/.test(module.runtimeName(call))) continue;
    output.appendLeft(
      call.end - 1,
      `, ${hot}.keep("${module.runtimeName(call)} ${hash(output, call.arguments[1])}", new Map())`,
    );
  }
}

/** Gives the top-level variables that can change with no need for importers to run again. */
function keepTopLevelValues(module: ParsedModule, output: MagicString): Set<string> {
  const names = new Set<string>();
  for (const declaration of module.program.body.map(declarationOf)) {
    if (
      declaration?.type === "FunctionDeclaration" ||
      (declaration?.type === "ClassDeclaration" && declaration.superClass)
    ) {
      if (declaration.id && componentName.test(declaration.id.name)) names.add(declaration.id.name);
    }
    for (const { id, init } of declaration?.type === "VariableDeclaration" ? declaration.declarations : []) {
      if (id.type !== "Identifier" || !init) continue;
      const keeper = isCall(init) && keeperOf(module.runtimeName(init), output, id, init);
      if (keeper) wrap(output, init, keeper);
      const mayBeComponent = componentName.test(id.name) && /Function|Class|Call/.test(init.type);
      if (keeper || mayBeComponent || init.type === "Literal") names.add(id.name);
    }
  }
  return names;
}

/** The start of the call that makes a value outlive edits. All but contexts are made anew when their own text changes. */
function keeperOf(
  callee: string,
  output: MagicString,
  variable: ESTree.BindingIdentifier,
  value: Call,
): string | undefined {
  switch (callee) {
    case "createContext":
      return `${hot}.keepContext(${JSON.stringify(variable.name)}, `;
    case "template":
    case "plainTemplate":
    case "jsxTemplate":
    case "withMovableHoles":
      // The compiler numbers these variables, so their names change when a template is added.
      return `${hot}.keep("${hash(output, value)}", `;
    case "State":
    case "lazy":
      return `${hot}.keep("${hash(output, variable, value)}", `;
  }
}

function wrap(output: MagicString, { start, end }: ESTree.Span, opening: string): void {
  output.appendRight(start, opening).prependLeft(end, ")");
}

function hash({ original }: MagicString, ...spans: ESTree.Span[]): string {
  // TSX records the line of each tag, which an edit further up would change.
  const text = spans.map(({ start, end }) => original.slice(start, end).replace(/lineNumber: \d+/g, ""));
  return createHash("sha256").update(text.join("=")).digest("base64url").slice(0, 12);
}
