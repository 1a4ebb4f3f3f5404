import type * as ast from "../syntax/ast.js";
import { resolveClass, resolveEnum } from "./classes.js";
import { declared, declareStatement, reach } from "./declarations.js";
import { resolveAll, resolveExpression } from "./expressions.js";
import { resolveFunction } from "./functions.js";
import { checkImport } from "./imports.js";
import { resolveInterface } from "./interfaces.js";
import { checkReachable } from "./lint.js";
import { checkCovered, checkLabels, resolveMatched } from "./matches.js";
import { resolveMetadata } from "./metadata.js";
import { declarePattern, reachPattern, resolveAssigned } from "./patterns.js";
import { noteLoopItem } from "./origins.js";
import type { Resolver } from "./resolver.js";
import { resolveType, resolveTypeDefinition } from "./types.js";
import { resolveVariables } from "./variables.js";

/** Resolves statements in the present scope. `isBody` is for those that make up a function. */
export function resolveStatements(resolver: Resolver, body: readonly ast.Statement[], isBody = false): void {
  const statements = resolver.active(body);
  for (const statement of statements) declareStatement(resolver, statement);
  for (const statement of statements) resolveStatement(resolver, statement, isBody);
  checkReachable(resolver, body);
}

function resolveBlock(resolver: Resolver, body: readonly ast.Statement[]): void {
  resolver.enter();
  resolveStatements(resolver, body);
  resolver.leave();
}

export function resolveStatement(resolver: Resolver, node: ast.Statement, inBody = false): void {
  switch (node.kind) {
    case "ExpressionStatement":
      resolver.statementValue = node.expression;
      return resolveExpression(resolver, node.expression);
    case "VariableDefinition":
      return resolveVariables(resolver, node, inBody);
    case "Return":
      resolveExpression(resolver, node.argument);
      resolver.activation.hasReturned = true;
      return;
    case "Throw":
      return resolveExpression(resolver, node.argument);
    case "Block":
      return resolveBlock(resolver, node.body);
    case "ConditionalCompilation":
      return resolveBlock(resolver, [node]);
    case "If":
      for (const { test, body, match } of node.branches) {
        resolveExpression(resolver, test);
        if (match) resolveMatched(resolver, match, body);
        else resolveStatement(resolver, body);
      }
      if (node.otherwise) resolveStatement(resolver, node.otherwise);
      return;
    case "For":
      return resolveFor(resolver, node);
    case "ForIn":
      return resolveForIn(resolver, node);
    case "While":
    case "DoWhile":
      resolveExpression(resolver, node.test);
      return resolveStatement(resolver, node.body);
    case "Switch":
      resolveExpression(resolver, node.subject);
      for (const { tests, body } of node.cases) {
        resolveAll(resolver, tests);
        checkLabels(resolver, tests);
        resolveBlock(resolver, body);
      }
      return;
    case "SwitchType":
      resolveExpression(resolver, node.subject);
      for (const clause of node.cases) {
        if (clause.match) resolveMatched(resolver, clause.match, clause.body);
        else resolveClause(resolver, clause);
      }
      return checkCovered(resolver, node);
    case "Try":
      resolveBlock(resolver, node.body.body);
      for (const clause of node.catches) resolveClause(resolver, clause);
      if (node.finalizer) resolveBlock(resolver, node.finalizer.body);
      return;
    case "With":
      resolveExpression(resolver, node.subject);
      return resolveStatement(resolver, node.body);
    case "Labeled":
      return resolveStatement(resolver, node.body);
    case "PackageImport":
      return checkImport(resolver, node);
    case "FunctionDefinition":
    case "ClassDefinition":
    case "InterfaceDefinition":
    case "EnumDefinition":
    case "TypeDefinition":
      return resolveDefinition(resolver, node);
  }
}

function resolveDefinition(resolver: Resolver, node: Exclude<ast.Definition, ast.VariableDefinition>): void {
  reach(resolver, declared(resolver, node.name));
  resolveMetadata(resolver, node, resolver.scope === resolver.moduleScope ? "module" : "block");
  if (node.kind === "FunctionDefinition") resolveFunction(resolver, node, { kind: "function" });
  else if (node.kind === "ClassDefinition") resolveClass(resolver, node);
  else if (node.kind === "InterfaceDefinition") resolveInterface(resolver, node);
  else if (node.kind === "EnumDefinition") resolveEnum(resolver, node);
  else resolveTypeDefinition(resolver, node);
}

function resolveFor(resolver: Resolver, { initializer, test, update, body }: ast.For): void {
  resolver.enter();
  if (initializer?.kind === "VariableDefinition") resolveStatements(resolver, [initializer]);
  else resolveExpression(resolver, initializer);
  resolveExpression(resolver, test);
  resolveExpression(resolver, update);
  resolveStatement(resolver, body);
  resolver.leave();
}

/** The body shares the variable's scope, because the emitter may convert the variable at the start of the body. */
function resolveForIn(resolver: Resolver, loop: ast.ForIn): void {
  const { left, right, body } = loop;
  resolver.enter();
  if (left.kind === "VariableDefinition") {
    declareStatement(resolver, left);
    for (const binding of left.bindings) noteLoopItem(resolver, loop, binding);
  }
  resolveExpression(resolver, right);
  if (left.kind === "VariableDefinition") resolveVariables(resolver, left, false, true);
  else resolveAssigned(resolver, left, false);
  resolveStatements(resolver, body.kind === "Block" ? body.body : [body]);
  resolver.leave();
}

function resolveClause(resolver: Resolver, clause: ast.CatchClause | ast.TypeCase): void {
  resolveType(resolver, clause.annotation, true);
  resolver.enter();
  declarePattern(resolver, clause, "parameter");
  if (clause.target) reachPattern(resolver, clause.target);
  resolveStatements(resolver, clause.body.body);
  resolver.leave();
}
