import type * as ast from "../syntax/ast.js";
import { rewriteXmlTarget } from "../syntax/xml-data.js";
import { heldReference, type Binding, type LocalBinding, type LocalForm, type MemberBinding } from "./bindings.js";
import { boundNames, declare, declared, reach } from "./declarations.js";
import { enumNamed } from "./enums.js";
import { resolveExpression } from "./expressions.js";
import { fixedGlobals } from "./globals.js";
import { memberBinding } from "./lookup.js";
import { noteValueRead } from "./members.js";
import { noteOrigin } from "./origins.js";
import type { Resolver } from "./resolver.js";
import { summaryOf } from "./summarize.js";
import { thisOwner } from "./this.js";
import { noteWrite } from "./traps.js";

/** Goes through a pattern in the order that it runs, resolving its keys and defaults. */
function eachTarget(resolver: Resolver, pattern: ast.Pattern, visit: (target: ast.SimpleTarget) => void): void {
  if (pattern.kind !== "ArrayPattern" && pattern.kind !== "ObjectPattern") return visit(pattern);
  for (const part of pattern.kind === "ArrayPattern" ? pattern.elements : pattern.properties) {
    if (!part) continue;
    if (part.kind === "PatternProperty") {
      if (part.computed) resolveExpression(resolver, part.key);
      else if (part.key.kind === "Identifier") noteValueRead(resolver, part.key.name);
    }
    resolveExpression(resolver, part.initializer);
    eachTarget(resolver, part.target, visit);
  }
  if (pattern.rest) eachTarget(resolver, pattern.rest, visit);
}

/** Passes the pattern of a declaration whose names are in the scope already. */
export function reachPattern(resolver: Resolver, pattern: ast.Pattern): void {
  eachTarget(resolver, pattern, (target) => {
    if (target.kind === "Identifier") reach(resolver, declared(resolver, target));
  });
}

/** Declares the names of a parameter, or of a `catch` or `case` clause. */
export function declarePattern(
  resolver: Resolver,
  node: ast.Parameter | ast.CatchClause | ast.TypeCase,
  form: LocalForm,
): void {
  if (!node.target) return;
  if (node.annotation) noteOrigin(resolver, node.target, () => node.annotation);
  for (const name of boundNames(node.target)) {
    const binding = declare(resolver, name, form, node);
    if (name === node.target) binding.type = node.annotation ?? undefined;
  }
}

/** Resolves what an assignment writes to. `reads` is for `x += 1` and `x++`. */
export function resolveAssigned(resolver: Resolver, pattern: ast.Pattern, reads: boolean): void {
  eachTarget(resolver, pattern, (target) => {
    rewriteXmlTarget(target);
    const local = target.kind === "Identifier" ? resolver.scope.slots?.get(target.name)?.current : undefined;
    const wasUsed = local?.used;
    resolveExpression(resolver, target);
    if (local && !reads && !local.reference) local.used = wasUsed!;
    checkWrite(resolver, target);
    noteWrite(resolver, target);
  });
}

function checkWrite(resolver: Resolver, target: ast.SimpleTarget): void {
  const { reporter } = resolver;
  const binding = resolver.result.bindings.get(target) ?? staticMember(resolver, target);
  const name = reporter.text.slice(target.start, target.end);
  if (binding?.kind === "local") binding.written = true;

  const reference = heldReference(binding);
  if (reference === "context") return reporter.report("context-write", target, { name });
  if (binding?.kind === "package" && !reference) return reporter.report("imported-write", target, { name });
  const what = binding ? readOnlyKind(resolver, binding) : fixedTarget(resolver, target);
  if (what) reporter.report("read-only", target, { name, what });
}

const readOnlyForms: Partial<Record<LocalBinding["form"], string>> = {
  const: "a constant",
  function: "a function",
  class: "a class",
  interface: "an interface",
  enum: "an enum",
  type: "a type",
  esImport: "an import",
};

function readOnlyKind(resolver: Resolver, binding: Binding): string | undefined {
  if (binding.kind === "local") return readOnlyForms[binding.form];
  if (binding.kind === "builtin" || (binding.kind === "global" && fixedGlobals.has(binding.name))) return "built in";
  if (binding.kind === "package" && binding.summary.kind === "variable" && binding.summary.constant)
    return "a constant";
  if (binding.kind !== "member") return undefined;
  const { member } = binding;
  if (member.kind === "method" || member.kind === "type") return `a ${member.kind}`;
  const { node } = thisOwner(resolver);
  const inConstructor = node?.kind === "FunctionDefinition" && node.role === "constructor";
  return member.constant && (member.static || member.reference || !inConstructor) ? "a constant" : undefined;
}

function fixedTarget(resolver: Resolver, target: ast.SimpleTarget): string | undefined {
  if (target.kind === "Qualified") return "a constant";
  if (target.kind !== "Member") return undefined;
  const object = resolver.result.bindings.get(target.object);
  const isVariant = Object.hasOwn(enumNamed(resolver, object)?.variants ?? {}, target.name.name);
  return isVariant || (object && summaryOf(resolver, object)?.kind === "enum") ? "a variant of an enum" : undefined;
}

/** `C.name`, where this file defines `C`. */
export function staticMember({ result }: Resolver, target: ast.Expression): MemberBinding | undefined {
  if (target.kind !== "Member") return undefined;
  const binding = result.bindings.get(target.object);
  if (binding?.kind !== "local" || binding.declaration.kind !== "ClassDefinition") return undefined;
  const info = result.classes.get(binding.declaration);
  const member = info?.staticMembers.get(target.name.name);
  return member && memberBinding({ binding, info: info! }, member);
}
