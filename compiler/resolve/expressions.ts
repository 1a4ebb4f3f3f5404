import type * as ast from "../syntax/ast.js";
import { withoutParentheses } from "../syntax/walk.js";
import { rewriteXmlTarget } from "../syntax/xml-data.js";
import { resolveChain } from "./chains.js";
import { resolveFunction } from "./functions.js";
import { resolveMarkup } from "./markup.js";
import { noteValueRead } from "./members.js";
import { resolveIdentifier, resolveQualified } from "./names.js";
import { resolveAssigned } from "./patterns.js";
import type { Resolver } from "./resolver.js";
import { thisOwner, useNewTarget, useThis } from "./this.js";
import { noteWrite } from "./traps.js";

export function resolveExpression(resolver: Resolver, node: ast.Expression | ast.Spread | null): void {
  switch (node?.kind) {
    case undefined:
    case "StringLiteral":
    case "NumberLiteral":
    case "BigIntLiteral":
    case "RegExpLiteral":
    case "Missing":
      return;
    case "Identifier": {
      const { kind } = resolveIdentifier(resolver, node);
      if (kind === "member" || kind === "open") noteValueRead(resolver, node.name, true);
      return;
    }
    case "Qualified":
      return void resolveQualified(resolver, node);
    case "KeywordExpression":
      return resolveKeyword(resolver, node);
    case "TemplateLiteral":
      return resolveAll(resolver, node.expressions);
    case "ArrayLiteral":
      return resolveAll(resolver, node.elements);
    case "ObjectLiteral":
      return resolveObject(resolver, node);
    case "FunctionExpression":
      return resolveFunction(resolver, node, { kind: node.arrow ? "arrow" : "function" });
    case "Parenthesized":
      return resolveExpression(resolver, node.expression);
    case "New":
      resolveExpression(resolver, node.callee);
      resolver.noteCall(node.callee);
      return resolveAll(resolver, node.arguments);
    case "ImportCall":
      return resolveAll(resolver, node.arguments);
    case "Unary":
      if (node.operator === "delete") rewriteXmlTarget(withoutParentheses(node.argument));
      resolveExpression(resolver, node.argument);
      if (node.operator === "delete") noteWrite(resolver, node.argument);
      return;
    case "Spread":
    case "Yield":
      return resolveExpression(resolver, node.argument);
    case "Await":
      resolver.noteCall();
      return resolveExpression(resolver, node.argument);
    case "Update":
      return resolveAssigned(resolver, node.target, true);
    case "Conditional":
      for (const { test, value } of node.branches) {
        resolveExpression(resolver, test);
        resolveExpression(resolver, value);
      }
      return resolveExpression(resolver, node.otherwise);
    case "Assignment":
      resolveAssigned(resolver, node.target, node.operator !== "=");
      return resolveExpression(resolver, node.value);
    case "Sequence":
      return resolveAll(resolver, node.expressions);
    case "XmlElement":
    case "XmlFragment":
      return resolveMarkup(resolver, node);
    default:
      return resolveChain(resolver, node as ast.Chained);
  }
}

export function resolveAll(resolver: Resolver, nodes: readonly (ast.Expression | ast.Spread | null)[]): void {
  for (const node of nodes) resolveExpression(resolver, node);
}

function resolveKeyword(resolver: Resolver, node: ast.KeywordExpression): void {
  if (node.word === "this") {
    useThis(resolver, node);
    const owner = thisOwner(resolver);
    if (owner.enclosing && !owner.object && !owner.static) owner.enclosing.info.thisEscapes = true;
  } else if (node.word === "super") {
    resolver.reporter.report("misplaced-word", node, { word: "super", place: "a call, or before a member's name" });
  } else if (node.word === "new.target") {
    useNewTarget(resolver, node);
  }
}

function resolveObject(resolver: Resolver, object: ast.ObjectLiteral): void {
  for (const property of object.properties) {
    if (property.kind === "Spread") {
      resolveExpression(resolver, property);
      continue;
    }
    if (property.computed) resolveExpression(resolver, property.key);
    if (property.form === "value" || property.form === "shorthand") resolveExpression(resolver, property.value);
    else resolveFunction(resolver, property.value as ast.FunctionExpression, { kind: "objectMethod", object });
  }
}
