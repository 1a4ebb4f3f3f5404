import type * as ast from "../../syntax/ast.js";
import { writeSwitch, writeSwitchType, writeTry } from "./branches.js";
import { writeDefinition, writeVariables } from "./definitions.js";
import { writeBetween, writeExpression } from "./expressions.js";
import { hiddenMember, prelude, subjectName } from "./generated-names.js";
import { writeModuleImport, writePackageImport } from "./imports.js";
import type { Lowering } from "./lowering.js";
import { writeIfLet } from "./matches.js";
import { writePattern } from "./patterns.js";
import { writeResult } from "./stores.js";
import { writeAnnotation } from "./types.js";

/** `block` is the source with its braces. The blanks in it offer the completions of their place. */
export function writeStatements(lowering: Lowering, body: readonly ast.Statement[], block?: ast.Span): void {
  const statements = lowering.resolver.active(body);
  // An enum becomes a constant, which unlike other definitions cannot be used before it stands.
  for (const statement of statements) if (statement.kind === "EnumDefinition") writeStatement(lowering, statement);
  let blank = block?.start;
  for (const statement of statements) {
    if (blank !== undefined) lowering.completeIn({ start: blank + 1, end: statement.start - 1 });
    lowering.write(" ");
    if (statement.kind !== "EnumDefinition") writeStatement(lowering, statement);
    blank = statement.end;
  }
  if (block) lowering.completeIn({ start: blank! + 1, end: block.end - 1 });
  lowering.write(" ");
}

export function writeStatement(lowering: Lowering, node: ast.Statement): void {
  lowering.blaming(node, () => writeStatementText(lowering, node));
  lowering.write("\n");
}

function writeStatementText(lowering: Lowering, node: ast.Statement): void {
  switch (node.kind) {
    case "ExpressionStatement": {
      const isAmbiguous = /^(?:\{|function\b|async\b)/.test(lowering.source.slice(node.start, node.start + 9));
      return writeBetween(lowering, isAmbiguous ? "(" : "", node.expression, isAmbiguous ? ");" : ";");
    }
    case "Block":
    case "ConditionalCompilation":
      return writeBody(lowering, node);
    case "If":
      if (lowering.skips(node, node.branches.length)) return lowering.write(";");
      if (node.branches.some(({ match }) => match)) return writeIfLet(lowering, node);
      lowering.list(node.branches, ({ test, body }) => writeHeaded(lowering, "if", test, body), " else ");
      if (node.otherwise) lowering.write(" else ");
      return node.otherwise ? writeBody(lowering, node.otherwise) : undefined;
    case "For":
      return writeFor(lowering, node);
    case "ForIn":
      return writeForIn(lowering, node);
    case "While":
      return writeHeaded(lowering, "while", node.test, node.body);
    case "DoWhile":
      lowering.write("do ");
      writeBody(lowering, node.body);
      return writeBetween(lowering, " while (", node.test, ");");
    case "Switch":
      return writeSwitch(lowering, node);
    case "SwitchType":
      return writeSwitchType(lowering, node);
    case "Try":
      return writeTry(lowering, node);
    case "With":
      writeBetween(lowering, `{ const ${subjectName(lowering.subjectDepth + 1)} = (`, node.subject, "); ");
      lowering.subjectDepth++;
      writeBody(lowering, node.body);
      lowering.subjectDepth--;
      return lowering.write(" }");
    case "Labeled":
      lowering.write(`${node.label.name}: `);
      return writeStatement(lowering, node.body);
    case "Jump":
      return lowering.write(`${node.word} ${node.label?.name ?? ""};`);
    case "Return":
      lowering.keyword(node.start, "return");
      lowering.write(" ");
      if (node.argument) writeResult(lowering, node.argument);
      return lowering.write(";");
    case "Throw":
      return writeBetween(lowering, "throw ", node.argument, ";");
    case "Debugger":
    case "Empty":
      return lowering.write(";");
    case "PackageImport":
      return writePackageImport(lowering, node);
    case "ModuleImport":
      return writeModuleImport(lowering, node);
    default:
      return writeDefinition(lowering, node);
  }
}

/** Writes a statement as a block. `prologue` writes what the block starts with. */
export function writeBody(lowering: Lowering, node: ast.Statement, prologue?: () => void): void {
  lowering.write("{\n");
  prologue?.();
  if (node.kind === "Block") writeStatements(lowering, node.body, node);
  else writeStatements(lowering, [node]);
  lowering.write("}");
}

function writeHeaded(lowering: Lowering, word: string, test: ast.Expression, body: ast.Statement): void {
  writeBetween(lowering, `${word} (`, test, ") ");
  writeBody(lowering, body);
}

function writeFor(lowering: Lowering, { initializer, test, update, body }: ast.For): void {
  lowering.write("for (");
  if (initializer?.kind === "VariableDefinition") writeVariables(lowering, initializer);
  else if (initializer) writeExpression(lowering, initializer);
  for (const part of [test, update]) {
    lowering.write("; ");
    if (part) writeExpression(lowering, part);
  }
  lowering.write(") ");
  writeBody(lowering, body);
}

function writeForIn(lowering: Lowering, node: ast.ForIn): void {
  const { left, right, form, body } = node;
  const variable = left.kind === "VariableDefinition" ? left.bindings[0] : undefined;
  const keyword = left.kind === "VariableDefinition" && left.keyword === "const" ? "const " : "let ";
  // TypeScript takes no annotation in the head of such a loop.
  const item = hiddenMember("Item");
  lowering.write(`for ${node.await ? "await " : ""}(${variable ? keyword : ""}`);
  if (variable?.annotation) lowering.write(item);
  else writePattern(lowering, variable?.target ?? (left as ast.Pattern));
  lowering.write(" of ");
  lowering.blaming(right, () =>
    writeBetween(lowering, form === "of" ? "(" : `${prelude}.${form === "in" ? "keys" : "values"}(`, right, ")"),
  );
  lowering.write(") ");
  writeBody(lowering, body, () => {
    if (!variable?.annotation) return;
    lowering.write(keyword);
    writePattern(lowering, variable.target);
    writeAnnotation(lowering, variable.annotation);
    lowering.write(` = ${item};\n`);
  });
}
