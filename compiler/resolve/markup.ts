import { didYouMean } from "../diagnostics/index.js";
import type * as ast from "../syntax/ast.js";
import { prefixOf, propName } from "../syntax/markup.js";
import { resolveExpression } from "./expressions.js";
import { resolveFunction } from "./functions.js";
import { isKnownGlobal } from "./globals.js";
import { visibleNames } from "./imports.js";
import { splitName } from "./lookup.js";
import type { Tag } from "./resolution.js";
import type { Resolver } from "./resolver.js";
import { summaryOf } from "./summarize.js";

const word = String.raw`[\p{ID_Start}$_][^.:-]*`;
/** `Name`, `q:Name`, `q:prop-name` or `a.b.Name` */
const componentName = new RegExp(String.raw`^${word}(?::(?:\p{Ll}[^.:]*|${word}))?(?:\.${word})*$`, "u");

export function resolveMarkup(resolver: Resolver, node: ast.XmlChild): void {
  if (node.kind === "XmlText" || node.kind === "XmlCData") return;
  if (node.kind === "XmlInterpolation") return resolveExpression(resolver, node.expression);
  if (node.kind === "XmlElement") {
    const tag = resolveTag(resolver, node.tag);
    resolver.result.tags.set(node, tag);
    for (const { value } of node.attributes) {
      if (value?.kind === "XmlHandler") resolveFunction(resolver, value.function, { kind: "arrow", callback: true });
      else if (value) resolveMarkup(resolver, value);
    }
    if (tag.kind === "value" || tag.kind === "computed") resolver.result.componentTags.push(node);
    for (const { expression } of node.spreads) resolveExpression(resolver, expression);
  }
  for (const child of node.children) {
    const prop = node.kind === "XmlElement" && child.kind === "XmlElement" && propName(child.tag, prefixOf(node.tag));
    if (!prop) resolveMarkup(resolver, child);
    else {
      resolver.reporter.report("prop-tag-attribute", child.attributes[0] ?? child.spreads[0], { name: prop.name });
      resolver.result.tags.set(child, { kind: "computed" });
      for (const inner of child.children) resolveMarkup(resolver, inner);
    }
  }
}

function resolveTag(resolver: Resolver, tag: ast.XmlTag): Tag {
  if (tag.kind === "XmlDomTag") return { kind: "dom" };
  if (tag.kind === "XmlComputedTag") {
    resolveExpression(resolver, tag.expression);
    return { kind: "computed" };
  }
  const written = resolver.reporter.text.slice(tag.start, tag.end);
  if (!componentName.test(written)) resolver.reporter.report("invalid-tag-name", tag, { name: written.slice(0, 60) });
  const intrinsic = intrinsicName(resolver, tag.name);
  if (intrinsic !== undefined) return { kind: "intrinsic", name: intrinsic };

  resolveExpression(resolver, tag.name);
  warnIfUnknown(resolver, tag.name);
  const members: string[] = [];
  let named: ast.Expression = tag.name;
  for (; named.kind === "Member" && !resolver.result.bindings.has(named); named = named.object)
    members.push(named.name.name);
  const binding = resolver.result.bindings.get(named);
  if (!binding) return { kind: "computed" };

  const summary = members.length === 0 ? summaryOf(resolver, binding) : undefined;
  if (summary?.kind === "class" && summary.intrinsic) return { kind: "intrinsic", name: summary.intrinsic };
  return {
    kind: "value",
    binding,
    members: members.reverse(),
    constructed: summary?.kind === "class" && summary.component === false,
  };
}

/** "VGroup" for `w:VGroup` or `fx:VGroup`, unless an import has taken that prefix. */
export function intrinsicName({ imports }: Resolver, name: ast.Name): string | undefined {
  if (name.kind !== "Qualified") return undefined;
  const prefix = name.qualifier.name;
  return (prefix === "w" || prefix === "fx") && !imports.aliases.has(prefix) ? name.name.name : undefined;
}

/** A tag or a context is seldom a global, so a free name there is likely a slip. Only a host can tell. */
export function warnIfUnknown(resolver: Resolver, name: ast.Name): void {
  const { root } = splitName(name);
  if (root.kind !== "Identifier" || !root.name || !resolver.workspace.files.host) return;
  if (resolver.result.bindings.get(root)?.kind !== "global" || isKnownGlobal(root.name)) return;
  resolver.reporter.report("unknown-name", root, {
    name: root.name,
    suggestion: didYouMean(root.name, visibleNames(resolver)),
  });
}
