// Warnings for code that would run with no error and show the wrong thing.
import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import { heldReference, type Binding } from "./bindings.js";
import { declaredType, plainType } from "./declared-types.js";
import type { Resolver } from "./resolver.js";
import type { Activation } from "./scope.js";
import { summaryOf } from "./summarize.js";
import { isXml } from "./xml.js";

/** A write to a `[State]`, or with `change`, a change of its value in place. */
export interface StateUse {
  state: object;
  name: string;
  activation: Activation;
  /** The function that declares it, unless it is a field. */
  home: Activation | undefined;
  change: ast.Expression | undefined;
}

export function noteHook({ activation, reporter }: Resolver, span: ast.Span, name: string): void {
  activation.info.hasHooks = true;
  if (activation.hasReturned) reporter.report("hook-after-return", span, { name });
}

/** Notes the target of an assignment, an update or a `delete`, once it is resolved. */
export function noteWrite(resolver: Resolver, target: ast.Expression): void {
  noteStateUse(resolver, target, resolver.result.bindings.has(target) ? undefined : target);
}

const changesArray = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/;
const changesXml = /^(?:(?:append|prepend|insert)Child\w*|setChildren|setName|put)$/;
const changesCollection = /^(?:set|add|delete|clear)$/;

export function noteMethodCall(resolver: Resolver, call: ast.Call): void {
  const { callee } = call;
  if (callee.kind !== "Member") return;
  const { name } = callee.name;
  // On a decimal or an immutable collection, such a method returns a new value, which the code then uses.
  const isChange = changesCollection.test(name)
    ? resolver.statementValue === call || startsAsCollection(resolver, callee.object)
    : changesArray.test(name) || (resolver.namesXml && changesXml.test(name) && isXml(resolver, callee.object));
  if (isChange) noteStateUse(resolver, callee.object, call);
}

function startsAsCollection({ result }: Resolver, variable: ast.Expression): boolean {
  const binding = result.bindings.get(variable);
  const initializer =
    binding?.kind === "local" && binding.declaration.kind === "VariableBinding" && binding.declaration.initializer;
  if (!initializer || initializer.kind !== "New") return false;
  const { callee } = initializer;
  const made = result.bindings.get(callee.kind === "TypeApplication" ? callee.object : callee);
  return made?.kind === "global" && (made.name === "Set" || made.name === "Map");
}

function noteStateUse(resolver: Resolver, path: ast.Expression, change: ast.Expression | undefined): void {
  let binding: Binding | undefined;
  let node = withoutParentheses(path);
  while (!(binding = resolver.result.bindings.get(node))) {
    const isXmlPath = (node.kind === "AttributeAccess" || node.kind === "Filter") && isXml(resolver, node);
    if (!("object" in node) || !(isXmlPath || /^(?:Member|Index|NonNull)$/.test(node.kind))) return;
    node = withoutParentheses(node.object);
  }
  if (heldReference(binding) !== "state") return;
  const state = binding.kind === "member" ? binding.member : binding;
  const home = binding.kind === "local" ? binding.activation : undefined;
  resolver.stateUses.push({ state, name: binding.name, activation: resolver.activation, home, change });
}

/** Whether `inner` is `outer`, or a function in it. All that a component holds is not one function, though. */
function isPartOf(inner: Activation | undefined, outer: Activation, home: Activation | undefined): boolean {
  if (outer === home) return inner === outer;
  while (inner && inner !== outer) inner = inner.parent;
  return inner === outer;
}

/** Whether it is a `[State]` field of a store, which renders by itself. */
function isStoreField(resolver: Resolver, node: ast.Expression): boolean {
  if (node.kind !== "Member") return false;
  const type = plainType(resolver, declaredType(resolver, node.object));
  const owner = type?.kind === "NamedType" ? resolver.result.bindings.get(type.name) : undefined;
  const summary = owner && summaryOf(resolver, owner);
  const members = summary?.kind === "class" ? summary.members : [];
  return members.some(({ name, reference }) => name === node.name.name && reference === "state");
}

export function checkStateUses(resolver: Resolver): void {
  const { stateUses, reporter } = resolver;
  const writes = new Map<object, Activation[]>();
  for (const { state, activation, change } of stateUses) {
    if (!change && !writes.get(state)?.push(activation)) writes.set(state, [activation]);
  }
  for (const { state, name, activation, home, change } of stateUses) {
    const isBeside = (write: Activation): boolean =>
      isPartOf(write, activation, home) || isPartOf(activation, write, home);
    if (change && !writes.get(state)?.some(isBeside) && !isStoreField(resolver, change))
      reporter.report("unwritten-change", change, { name });
  }
}
