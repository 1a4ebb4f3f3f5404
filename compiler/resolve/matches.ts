// Algebraic enums, and the patterns that take them apart.
import { caseName, caseParameters } from "../syntax/algebraic.js";
import type * as ast from "../syntax/ast.js";
import type { Binding } from "./bindings.js";
import { resolveClass } from "./classes.js";
import { declared, declareStatement } from "./declarations.js";
import { declaredType } from "./declared-types.js";
import { resolveExpression } from "./expressions.js";
import { findFreeName, visibleNames } from "./imports.js";
import { findName, splitName } from "./lookup.js";
import { use } from "./names.js";
import { noteOrigin } from "./origins.js";
import { declarePattern, reachPattern } from "./patterns.js";
import type { Resolver } from "./resolver.js";
import { runtimeType, withoutNull } from "./runtime-types.js";
import type { Scope } from "./scope.js";
import { resolveStatements } from "./statements.js";
import { summaryOf } from "./summarize.js";
import { resolveType } from "./types.js";
import { resolveMetadata } from "./metadata.js";

export interface EnumCase {
  /** The enum. */
  binding: Binding;
  /** "Failed.Http" */
  path: string;
  fields: string[];
  /** The part of the pattern's name that names the enum, unless that is left out. */
  holder?: ast.Name;
}

/** The fields of each variant, if the binding is an algebraic enum. */
export function casesOf(resolver: Resolver, binding: Binding | undefined): Record<string, string[]> | undefined {
  const mayBeEnum = binding?.kind === "package" || (binding?.kind === "local" && "cases" in binding.declaration);
  const summary = mayBeEnum ? summaryOf(resolver, binding) : undefined;
  return summary?.kind === "class" ? summary.cases : undefined;
}

export function resolveCases(resolver: Resolver, cases: readonly ast.ClassDefinition[]): void {
  resolver.enter();
  const taken = new Set<string>();
  const groups = new Set(cases.flatMap((node) => prefixesOf(caseName(node))));
  for (const node of cases) {
    const name = caseName(node);
    if (taken.has(name) || groups.has(name)) resolver.reporter.report("duplicate-definition", node.name, { name });
    taken.add(name);
    resolver.enter();
    declareStatement(resolver, node);
    declared(resolver, node.name).used = true;
    resolveMetadata(resolver, node, "block");
    resolveClass(resolver, node);
    resolver.leave();
  }
  resolver.leave();
}

function prefixesOf(path: string): string[] {
  return [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index));
}

function caseIn(resolver: Resolver, binding: Binding | undefined, path: string): EnumCase[] {
  const cases = casesOf(resolver, binding);
  return cases && Object.hasOwn(cases, path) ? [{ binding: binding!, path, fields: cases[path] }] : [];
}

/** The variant that a name such as `Load.Failed.Http` spells out. `meaning` tells what a start of the name is. */
export function spelledCase(
  resolver: Resolver,
  name: ast.Expression,
  meaning = (holder: ast.Name) => resolver.result.bindings.get(holder),
): EnumCase | undefined {
  let path = "";
  for (let node = name; node.kind === "Member" && path.length < 200; node = node.object) {
    path = path ? `${node.name.name}.${path}` : node.name.name;
    const holder = node.object as ast.Name;
    const [found] = caseIn(resolver, meaning(holder), path);
    if (found) return { ...found, holder };
  }
  return undefined;
}

/** The variants that a pattern's name may mean. */
function findCases(resolver: Resolver, name: ast.Name): EnumCase[] {
  const spelled = spelledCase(resolver, name, (holder) => findName(resolver, resolver.scope, holder));
  const { root, links } = splitName(name);
  if (spelled || root.kind !== "Identifier") return spelled ? [spelled] : [];
  const path = [root, ...links.map((link) => link.name)].map((word) => word.name).join(".");
  const inScope = new Map<string, Binding>();
  for (let scope: Scope | undefined = resolver.scope; scope; scope = scope.parent)
    for (const [word, { first }] of scope.slots ?? []) if (!inScope.has(word)) inScope.set(word, first);
  for (const word of visibleNames(resolver)) if (!inScope.has(word)) inScope.set(word, findFreeName(resolver, word)[0]);
  return [...new Set(inScope.values())].flatMap((binding) => caseIn(resolver, binding, path));
}

function isConstant(binding: Binding | undefined): boolean {
  if (binding?.kind === "package") return binding.summary.kind === "variable";
  if (binding?.kind === "member") return binding.member.constant === true;
  return binding?.kind === "local" && (binding.form === "const" || binding.form === "esImport");
}

function resolveMatch(resolver: Resolver, match: ast.Match, bound: ast.BoundMatch[]): void {
  const { reporter } = resolver;
  const textOf = ({ start, end }: ast.Span): string => reporter.text.slice(start, end);
  if (match.kind === "AnyMatch") return;
  if (match.kind !== "VariantMatch") {
    const name = match.kind === "BoundMatch" ? match.target : match.value;
    const mayBeVariant = name.kind === "Member" || (name.kind === "Identifier" && /^\p{Lu}/u.test(name.name));
    if (mayBeVariant && findCases(resolver, name).length > 0)
      reporter.report("bare-variant", name, { name: textOf(name) });
    if (match.kind === "ValueMatch") return resolveExpression(resolver, match.value);
    if (mayBeVariant && !match.annotation && isConstant(findName(resolver, resolver.scope, name as ast.Identifier)))
      reporter.report("constant-pattern", name, { name: textOf(name) });
    bound.push(match);
    return resolveType(resolver, match.annotation, true);
  }
  const [found, ...others] = findCases(resolver, match.name);
  const name = textOf(match.name);
  if (!found) {
    reporter.report("unknown-variant", match.name, { name });
  } else if (others.length > 0) {
    const candidates = [found, ...others].map(({ binding }) => `\`${binding.name}.${name}\``).join(" or ");
    reporter.report("ambiguous-name", match.name, { name, candidates });
  } else {
    const extra = match.parts[found.fields.length];
    if (extra) reporter.report("pattern-parts", extra, { name, count: found.fields.length });
    if (found.holder) resolveExpression(resolver, found.holder);
    else use(resolver, match, found.binding);
    resolver.result.matchedCases.set(match, found);
    const variant = ownCase(found);
    for (const [index, { annotation }] of (variant ? caseParameters(variant) : []).entries()) {
      const part = match.parts.at(index);
      if (part?.kind === "BoundMatch") noteOrigin(resolver, part.target, () => annotation);
    }
  }
  for (const part of match.parts) resolveMatch(resolver, part, bound);
}

/** Resolves a pattern, and the statement that sees its names. */
export function resolveMatched(resolver: Resolver, match: ast.Match, statement: ast.Statement): void {
  const bound: ast.BoundMatch[] = [];
  resolveMatch(resolver, match, bound);
  const { start, end } = statement;
  const body: ast.Block = statement.kind === "Block" ? statement : { kind: "Block", start, end, body: [statement] };
  resolver.enter();
  for (const { target, annotation } of bound) {
    declarePattern(resolver, { kind: "TypeCase", start: match.start, end, target, annotation, body }, "parameter");
    reachPattern(resolver, target);
  }
  resolveStatements(resolver, body.body);
  resolver.leave();
}

/** Warns of the variants that a `switch type` with no `default` lets pass. */
export function checkCovered(resolver: Resolver, { subject, cases }: ast.SwitchType): void {
  const named = cases.map(({ match, annotation }) =>
    match
      ? resolver.result.matchedCases.get(match)
      : annotation?.kind === "NamedType"
        ? spelledCase(resolver, annotation.name)
        : undefined,
  );
  const [first] = named;
  if (!first || named.some((found) => found?.binding !== first.binding)) return;
  const mayFail = (part: ast.Match): boolean =>
    part.kind === "BoundMatch" ? part.annotation !== null : part.kind !== "AnyMatch";
  const missing = Object.keys(casesOf(resolver, first.binding)!).filter((path) => {
    // Several patterns that may each fail may still cover a variant together.
    const [only, ...others] = cases.filter((_, index) => named[index]!.path === path);
    return !only || (others.length === 0 && only.match?.kind === "VariantMatch" && only.match.parts.some(mayFail));
  });
  const names = missing.map((path) => `\`${path}\``).join(", ");
  if (names) resolver.reporter.report("missing-variant", subject, { names });
}

/** A plain `switch` goes by identity, so a label that makes a value with fields could never match. */
export function checkLabels(resolver: Resolver, labels: readonly (ast.Expression | null)[]): void {
  for (const label of labels) {
    if (label?.kind === "Call" && spelledCase(resolver, label.callee)?.fields.length)
      resolver.reporter.report("variant-label", label);
  }
}

/** Whether the file says that a value is of an algebraic enum: by making it, or by an annotation. */
export function isAlgebraic(resolver: Resolver, node: ast.Expression): boolean {
  if (node.kind === "Call") return spelledCase(resolver, node.callee) !== undefined;
  const type = declaredType(resolver, node);
  const test = type && withoutNull(runtimeType(resolver, type));
  if (test?.kind !== "value") return false;
  if (!("start" in test.value)) return casesOf(resolver, test.value) !== undefined;
  return (
    (casesOf(resolver, resolver.result.bindings.get(test.value)) ?? spelledCase(resolver, test.value)) !== undefined
  );
}

/** The class of the variant that a callee names, if this file defines it. */
export function calledCase(resolver: Resolver, callee: ast.Expression): ast.ClassDefinition | undefined {
  return ownCase(spelledCase(resolver, callee));
}

function ownCase(found: EnumCase | undefined): ast.ClassDefinition | undefined {
  const owner = found?.binding.kind === "local" ? (found.binding.declaration as ast.ClassDefinition) : undefined;
  return owner?.cases!.find((node) => caseName(node) === found!.path);
}
