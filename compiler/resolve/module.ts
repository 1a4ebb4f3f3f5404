import { posix } from "node:path";
import type * as ast from "../syntax/ast.js";
import { qualify } from "./builtins.js";
import { findWaits } from "./cycles.js";
import { declared, declareModule } from "./declarations.js";
import { checkDataTraps } from "./data-traps.js";
import { findVariantLiterals } from "./enums.js";
import { forbiddenNames } from "./globals.js";
import { checkReachable, checkUnused } from "./lint.js";
import { ownerOf, pathOf, scopeWithin } from "./nested.js";
import { newStep, orderSteps } from "./order.js";
import type { Step } from "./resolution.js";
import type { Resolver } from "./resolver.js";
import { resolveStatement } from "./statements.js";
import { checkStateUses } from "./traps.js";

/** Resolves the compiled file, and prepares it for output. */
export function resolveModule(resolver: Resolver): void {
  resolveNames(resolver);
  checkPackage(resolver);
  checkReachable(resolver, resolver.program.body);
  checkUnused(resolver);
  checkStateUses(resolver);
  findVariantLiterals(resolver);
  checkDataTraps(resolver);
  chooseOutputNames(resolver);
  resolver.result.order = orderSteps(resolver, resolver.steps);
  findWaits(resolver);
}

/** Finds what each name in a file means. */
export function resolveNames(resolver: Resolver): void {
  if (resolver.phase === "resolved") return;
  declareModule(resolver);
  resolver.phase = "resolved";
  for (const node of resolver.statements) {
    const step = (resolver.step = newStep(node));
    resolver.steps.push(step);
    resolver.scope = scopeWithin(resolver, ownerOf(resolver, node));
    resolveStatement(resolver, node);
    resolver.scope = resolver.moduleScope;
    if (node.kind === "FunctionDefinition") resolver.functionSteps.set(declared(resolver, node.name), step);
    if (node.kind === "ClassDefinition") addStatics(resolver, node, step);
  }
}

/** Static fields stay in their class unless they need other definitions, which may need the class in turn. */
function addStatics(resolver: Resolver, node: ast.ClassDefinition, definition: Step): void {
  const statics = resolver.staticSteps.get(node)!;
  const self = declared(resolver, node.name);
  const needsOthers = [...statics.eager].some((binding) => binding !== self);
  // Through its own name it may reach its parent's static fields, or code that names anything.
  if (
    needsOthers ||
    ((node.enum ?? node.cases) && statics.calls) ||
    (statics.eager.has(self) && (statics.calls || definition.parents.size > 0))
  ) {
    statics.eager.add(self);
    for (const parent of definition.parents) statics.eager.add(parent);
    resolver.steps.push(statics);
  } else {
    for (const binding of statics.lazy) definition.lazy.add(binding);
    definition.calls ||= statics.calls;
  }
}

/** Under a source path, other files find a definition by its path, so the two must agree. */
function checkPackage({ workspace, program, result, reporter, path, packageName }: Resolver): void {
  if (workspace.sourcePath === undefined || !program.package) return;
  const { dir, name: fileName } = posix.parse(posix.relative(workspace.sourcePath, path).normalize());
  const expected = dir.replaceAll("/", ".");
  const [first, second] = result.topLevel.filter((binding) => binding.exported);
  if (second) reporter.report("one-definition", second.identifier, { name: second.name });
  if (packageName.normalize() !== expected) {
    const span = {
      start: program.package.start,
      end: program.package.path.at(-1)?.end ?? program.package.start + "package".length,
    };
    reporter.report("package-path", span, {
      name: packageName ? `the package \`${packageName}\`` : "the top-level package",
      expected: `package ${expected}`.trim(),
    });
  } else if (first?.name && !second && first.name.normalize() !== fileName) {
    reporter.report("definition-name", first.identifier, {
      name: qualify(packageName, first.name),
      expected: fileName,
      file: `${first.name}.sx`,
    });
  }
}

function chooseOutputNames({ locals, clashing, neededGlobals, result }: Resolver): void {
  const { names } = result;
  for (const name of [...forbiddenNames, ...neededGlobals]) names.add(name);
  for (const { name } of locals) names.add(name);
  // The output names a class for its static members, and a definition for its qualified name, wherever it is hidden.
  const definitions = locals.filter(
    ({ form, exported, owner }) => !owner && (exported || form === "class" || form === "enum" || form === "interface"),
  );
  const unhidden = new Map(definitions.reverse().map((binding) => [binding.name, binding]));
  const counts = new Map<string, number>();
  for (const binding of locals) {
    const { name, form } = binding;
    if (form === "type" || form === "typeParameter") continue;
    const hides = !binding.topLevel && form !== "class" && (unhidden.get(name) ?? binding) !== binding;
    if (binding.owner) {
      binding.outputName = freshName(pathOf(binding).join("$"), names, counts);
    } else if (hides || clashing.has(binding) || forbiddenNames.has(name) || neededGlobals.has(name)) {
      binding.outputName = freshName(name, names, counts);
    }
  }
}

/** Takes `hint`, or `hint$1`, `hint$2` and so on. `counts` keeps many uses of one hint from taking quadratic time. */
export function freshName(hint: string, names: Set<string>, counts: Map<string, number>): string {
  let name = hint;
  let count = counts.get(hint) ?? 0;
  while (names.has(name)) name = `${hint}$${++count}`;
  counts.set(hint, count);
  names.add(name);
  return name;
}
