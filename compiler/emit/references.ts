// `[State]`, `[Bindable]` and `[Context]` variables: each holds what a hook returned, and its name means `.value`.
import { heldReference, type LocalBinding } from "../resolve/bindings.js";
import { boundNames } from "../resolve/declarations.js";
import { referenceKind, referenceMetadata } from "../resolve/metadata.js";
import { isPrimitiveLiteral, outcomes } from "../resolve/rules.js";
import { runtimeType } from "../resolve/runtime-types.js";
import { callsHook } from "../resolve/summarize.js";
import type { ReferenceKind } from "../resolve/summary.js";
import type * as ast from "../syntax/ast.js";
import { walk, withoutParentheses } from "../syntax/walk.js";
import { emitPattern } from "./assignments.js";
import type { Emitter } from "./context.js";
import { changesValues, conversionTo, converterCode, emitStored, markBigInts } from "./conversions.js";
import { emitConciseBody } from "./functions.js";
import { runtimeName } from "./names.js";
import { defaultCode } from "./types.js";

export function referenceKindOf(emitter: Emitter, node: ast.Node): ReferenceKind | undefined {
  return heldReference(emitter.binding(node));
}

/** Makes the variables that an expression may result in stand for their references. */
export function markReferences(emitter: Emitter, value: ast.Expression, use: "own" | "followed"): void {
  for (const node of outcomes(value)) if (referenceKindOf(emitter, node)) emitter.referenceUses.set(node, use);
}

/** False where the syntax or an annotation rules it out, so that the usual store is a plain one. */
export function mayBeReference(emitter: Emitter, value: ast.Expression): boolean {
  return outcomes(value).some((node) => {
    const binding = emitter.binding(node);
    if (binding)
      return !referenceKindOf(emitter, node) && !(binding.kind === "local" && isDataType(emitter, binding.type));
    if (node.kind === "Call" || node.kind === "New") {
      const callee = emitter.binding(node.callee);
      if (callee?.kind === "builtin") return callee.qualifiedName.startsWith("whack.ds.");
      if (callee?.kind === "local" && callee.declaration.kind === "FunctionDefinition")
        return !isDataType(emitter, callee.declaration.result);
      return callee?.kind !== "global";
    }
    if (node.kind === "TypeOperation") return node.operator === "as";
    return ["Member", "Index", "Await", "Yield", "Assignment", "Sequence"].includes(node.kind) || isSubject(node);
  });
}

function isSubject(node: ast.Expression): boolean {
  return node.kind === "KeywordExpression" && node.word === "*";
}

function isDataType(emitter: Emitter, type: ast.Type | null | undefined): boolean {
  const test = type && runtimeType(emitter.resolver, type);
  return test?.kind === "builtin" ? test.name !== "object" : test?.kind === "array" || test?.kind === "tuple";
}

/** Writes the hook call that gives a variable or a field its reference. */
export function emitHookCall(
  emitter: Emitter,
  definition: ast.VariableDefinition,
  variable: ast.VariableBinding,
): void {
  const metadata = referenceMetadata(definition)!;
  const { annotation, initializer } = variable;
  emitter.mark(variable.start);
  if (referenceKind(definition) === "context") {
    emitter.write(`${runtimeName(emitter, "useContext")}(`);
    const context = emitter.resolution.metadataNames.get(metadata);
    if (context) emitter.expression(context);
    return emitter.write(")");
  }
  const hook = hookName(emitter, definition);
  const options = hookOptions(definition);
  if (!initializer) return emitter.write(`${hook}(${defaultCode(emitter, annotation, "null")}${options})`);

  const conversion = conversionTo(emitter, annotation);
  if (isPrimitiveLiteral(initializer)) {
    emitter.write(`${hook}(`);
    emitStored(emitter, initializer, conversion);
    return emitter.write(`${options})`);
  }
  const runsEachRender = mustRunEachRender(emitter, initializer);
  if (!runsEachRender && !mayBeReference(emitter, initializer)) {
    emitter.write(`${hook}(() => `);
    emitConciseBody(emitter, initializer, () => emitStored(emitter, initializer, conversion));
    return emitter.write(`${options})`);
  }
  if (conversion?.type === "bigint") markBigInts(emitter, initializer);
  const converter = changesValues(conversion) ? `, ${converterCode(emitter, conversion)}` : "";
  const lazily = converter ? `() => ${emitter.helper("unlessReference")}(` : "() => (";
  emitter.write(`${emitter.helper("adopt")}(${hook}(${runsEachRender ? `${emitter.helper("always")}(` : lazily}`);
  emitter.expression(initializer);
  emitter.write(`${converter})${options}))`);
}

/** Writes the `State` of a store: a top-level variable, a static field, or a field of a class that is no component. */
export function emitStore(
  emitter: Emitter,
  definition: ast.VariableDefinition,
  { annotation, initializer, start }: ast.VariableBinding,
): void {
  emitter.mark(start);
  const conversion = conversionTo(emitter, annotation);
  const adopts = initializer !== null && mayBeReference(emitter, initializer);
  emitter.write(`${adopts ? `${emitter.helper("adopt")}(` : ""}new ${runtimeName(emitter, "State")}(`);
  if (!initializer) {
    emitter.write(defaultCode(emitter, annotation, "null"));
  } else if (adopts && changesValues(conversion)) {
    emitter.write(`${emitter.helper("unlessReference")}(`);
    emitter.expression(initializer);
    emitter.write(`, ${converterCode(emitter, conversion)})`);
  } else {
    emitStored(emitter, initializer, conversion);
  }
  emitter.write(`${hookOptions(definition)})${adopts ? ")" : ""}`);
}

function hookName(emitter: Emitter, definition: ast.VariableDefinition): string {
  if (referenceKind(definition) !== "state") return runtimeName(emitter, "useBindable");
  return hookOptions(definition) ? runtimeName(emitter, "useState") : emitter.helper("useStateCell");
}

/** The one argument that a `[State]` can have is `frozen`. */
function hookOptions(definition: ast.VariableDefinition): string {
  return referenceMetadata(definition)!.arguments.length > 0 ? ", { frozen: true }" : "";
}

/** `[State] var [a, b] = pair` runs its pattern once, and makes a state of each name. */
export function emitReferencePattern(
  emitter: Emitter,
  definition: ast.VariableDefinition,
  variable: ast.VariableBinding,
): void {
  const initializer = variable.initializer!;
  const names = boundNames(variable.target).map((name) => (emitter.binding(name) as LocalBinding).outputName);
  const [initial, source] = [emitter.fresh("initial"), emitter.fresh("source")];
  const runsEachRender = mustRunEachRender(emitter, initializer);
  if (runsEachRender) {
    emitter.write(`${source} = `);
    emitter.expression(initializer);
    emitter.write(", ");
  }
  emitter.write(`${initial} = ${runtimeName(emitter, "useBindable")}(() => `);
  emitter.braces(() => {
    emitter.line("const ");
    emitPattern(emitter, variable.target, true);
    emitter.write(" = ");
    if (runsEachRender) emitter.write(source);
    else emitter.expression(initializer);
    emitter.write(";");
    emitter.line(`return [${names.join(", ")}];`);
  });
  emitter.write(").value");
  const hook = hookName(emitter, definition);
  names.forEach((name, index) =>
    emitter.write(
      `, ${name} = ${emitter.helper("adopt")}(${hook}(() => ${initial}[${index}]${hookOptions(definition)}))`,
    ),
  );
}

/**
 * Whether an initializer calls a hook, or suspends: neither can go in a function that runs on the
 * first render only.
 */
function mustRunEachRender(emitter: Emitter, initializer: ast.Expression): boolean {
  const value = withoutParentheses(initializer);
  if (value.kind === "ArrayLiteral" && value.elements.length === 0) return false;
  let found = false;
  walk(value, (node) => {
    found ||=
      node.kind === "Await" || node.kind === "Yield" || (node.kind === "Call" && callsHook(emitter.resolver, node));
    return !found && node.kind !== "FunctionExpression";
  });
  return found;
}
