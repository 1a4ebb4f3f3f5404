// What can be said of `object.name` with no types: on `this`, on an enum, and with a qualifier.
import { didYouMean } from "../diagnostics/index.js";
import type * as ast from "../syntax/ast.js";
import { enumNamed } from "./enums.js";
import { memberBinding } from "./lookup.js";
import { casesOf } from "./matches.js";
import { use } from "./names.js";
import type { Resolver } from "./resolver.js";
import { summaryOf } from "./summarize.js";
import type { ClassSummary } from "./summary.js";
import { thisOwner, useThis } from "./this.js";

export function noteValueRead({ activation }: Resolver, name: string, fromThis = false): void {
  activation.enclosing?.info.readAsValue.add(name);
  if (fromThis) activation.enclosing?.info.readFromThis.add(name);
}

export function resolveThisMember(resolver: Resolver, node: ast.Member): void {
  const { enclosing, object, static: isStatic } = thisOwner(resolver);
  const member = enclosing && !object && !isStatic ? enclosing.info.instanceMembers.get(node.name.name) : undefined;
  if (member) use(resolver, node, memberBinding(enclosing!, member));
  else useThis(resolver, node.object);
}

export function checkMemberAccess(resolver: Resolver, node: ast.Member, next: ast.Chained | undefined): void {
  const { reporter, activation, result } = resolver;
  const { name } = node.name;
  if (node.qualifier) return checkQualifiedMember(resolver, node, node.qualifier.name, next);

  if (activation.enclosing) {
    const member = activation.enclosing.info.instanceMembers.get(name);
    if (member?.storage && !member.reference) reporter.report("private-name-taken", node.name, { name });
  }
  const object = result.bindings.get(node.object);
  const mayBeEnum = object?.kind === "package" || (object?.kind === "local" && object.form === "enum");
  const summary = mayBeEnum && name ? summaryOf(resolver, object) : undefined;
  if (summary?.kind === "enum" && !Object.hasOwn(summary.variants, name) && next?.kind !== "Call") {
    const suggestion = didYouMean(name, Object.keys(summary.variants));
    reporter.report("unknown-member", node.name, { owner: `The enum \`${object!.name}\``, name, suggestion });
  }
  if (name && ((name !== "from" && enumNamed(resolver, object)) || casesOf(resolver, object))) {
    const { members } = summaryOf(resolver, object!) as ClassSummary;
    const names = members.filter((member) => member.static).map((member) => member.name);
    const details = { owner: `The enum \`${object!.name}\``, name, suggestion: didYouMean(name, names) };
    if (!names.includes(name) && !(name in Function)) reporter.report("unknown-member", node.name, details);
  }
}

function checkQualifiedMember(
  { reporter }: Resolver,
  node: ast.Member,
  qualifier: string,
  next: ast.Chained | undefined,
): void {
  const name = `${qualifier}::${node.name.name}`;
  const span = { start: node.qualifier!.start, end: node.name.end };
  if (name === "meta::class" || name === "generic::clone") {
    if (next?.kind !== "Call") reporter.report("must-be-called", span, { name });
  } else {
    const feature = qualifier === "meta" ? `Meta-methods (\`${name}\`)` : `User namespaces (\`${name}\`)`;
    reporter.report("unsupported-feature", span, { feature });
  }
}
