import { bigIntCases } from "../../resolve/bigints.js";
import type * as ast from "../../syntax/ast.js";
import { withoutParentheses } from "../../syntax/walk.js";
import { coversEnum } from "./enums.js";
import { writeBetween, writeExpression } from "./expressions.js";
import { prelude } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { writeMatch, writeMatchedValue } from "./matches.js";
import { writePattern } from "./patterns.js";
import { writeBody, writeStatements } from "./statements.js";
import { typeTest, wrap } from "./type-tests.js";
import { writeAnnotation } from "./types.js";

export function writeSwitch(lowering: Lowering, node: ast.Switch): void {
  const { subject, cases } = node;
  for (const literal of bigIntCases(lowering.resolver, node)) lowering.bigints.add(literal);
  writeBetween(lowering, "switch (", subject, ") {\n");
  for (const { tests, body } of cases) {
    for (const test of tests) {
      if (test) lowering.compared.add(test);
      if (test) writeBetween(lowering, "case ", test, ": ");
      else lowering.write("default: ");
    }
    lowering.write("{\n");
    writeStatements(lowering, body);
    lowering.write("}");
    lowering.scaffold(" break;\n");
  }
  if (coversEnum(lowering, node)) lowering.scaffold("default: throw null;\n");
  lowering.write("}");
}

/** As `switch (true)`, whose cases narrow a subject that is a variable or a field. */
export function writeSwitchType(lowering: Lowering, { subject, cases }: ast.SwitchType): void {
  const value = cases.some(({ match }) => match) && writeMatchedValue(lowering, subject);
  if (!value) writeBetween(lowering, "void (", subject, ");\n");
  lowering.write("switch (true) {\n");
  for (const clause of cases) {
    const { annotation, match } = clause;
    if (annotation && isPath(subject)) {
      lowering.write("case ");
      lowering.copy(() => wrap(typeTest(lowering, annotation), () => writeExpression(lowering, subject)));
    } else {
      lowering.write(annotation || match ? `case ${prelude}.anything` : "default");
    }
    lowering.write(": ");
    if (match && value) writeBody(lowering, clause.body, () => writeMatch(lowering, match, value));
    else writeClause(lowering, clause);
    lowering.scaffold(" break;\n");
  }
  lowering.write(value ? "}}" : "}");
}

export function writeTry(lowering: Lowering, { body, catches, finalizer }: ast.Try): void {
  lowering.write("try ");
  writeBody(lowering, body);
  if (catches.length > 0) {
    lowering.write(" catch {\n");
    for (const clause of catches) {
      lowering.write(`if (${prelude}.anything) `);
      writeClause(lowering, clause);
      lowering.write(" else ");
    }
    lowering.write("throw null;\n}");
  }
  lowering.write(" finally ");
  if (finalizer) writeBody(lowering, finalizer);
  else lowering.write("{}");
}

function writeClause(lowering: Lowering, { target, annotation, body }: ast.TypeCase | ast.CatchClause): void {
  writeBody(lowering, body, () => {
    if (!target) return;
    lowering.write("let ");
    // The clause must name a variable, whether or not it has a use for one.
    if (target.kind === "Identifier") lowering.silently(() => writePattern(lowering, target));
    else writePattern(lowering, target);
    writeAnnotation(lowering, annotation);
    lowering.write(` = ${prelude}.anything;\n`);
  });
}

/** A name and the members after it. It can be written again at no cost. */
function isPath(expression: ast.Expression): boolean {
  let node = withoutParentheses(expression);
  while (node.kind === "Member" || node.kind === "NonNull") node = node.object;
  return node.kind === "Identifier" || node.kind === "Qualified" || node.kind === "KeywordExpression";
}
