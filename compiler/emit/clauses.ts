// The statements that choose between clauses: `switch`, `switch type` and `try`.
import { bigIntCases } from "../resolve/bigints.js";
import { mayBeXml } from "../resolve/xml.js";
import type * as ast from "../syntax/ast.js";
import { emitPattern } from "./assignments.js";
import type { Emitter } from "./context.js";
import { mayBeVariant, staysText } from "./enums.js";
import { emitCompared, mayBeObject } from "./identity.js";
import { emitMatchTest, emitMatchVariables } from "./matches.js";
import { emitBetween, emitBlock, emitStatements } from "./statements.js";
import { emitTypeTest } from "./types.js";

/** It stays a JavaScript `switch`, so `break` and `continue` in it need no lowering. */
export function emitSwitch(emitter: Emitter, node: ast.Switch): void {
  const { subject, cases } = node;
  for (const literal of bigIntCases(emitter.resolver, node)) emitter.bigints.add(literal);
  const isComputed = (test: ast.Expression | null): boolean => test !== null && !staysText(emitter, test);
  const byText =
    mayBeVariant(emitter, subject) && cases.some(({ tests }) => tests.some((test) => staysText(emitter, test)));
  // XML equals a number or a constant that has its text, so each test has to meet the subject.
  const isLoose = mayBeXml(emitter.resolver, subject) && cases.some(({ tests }) => tests.some(isComputed));
  const held = isLoose && emitter.fresh("subject");
  if (held)
    emitBetween(
      emitter,
      `{ const ${held} = (`,
      subject,
      `); switch (${byText ? `${emitter.helper("textOf")}(${held})` : held}) `,
    );
  else if (byText) emitBetween(emitter, `switch (${emitter.helper("textOf")}((`, subject, "))) ");
  else emitBetween(emitter, "switch (", subject, ") ");
  emitter.braces(() => {
    for (const { tests, body, start } of cases) {
      for (const test of tests) {
        emitter.newline();
        emitter.mark(start);
        emitter.write(test ? "case " : "default");
        const meets = held && isComputed(test);
        const asText = byText && test && (meets || mayBeVariant(emitter, test));
        if (asText) emitter.write(`${emitter.helper("textOf")}(`);
        if (meets) emitBetween(emitter, `${emitter.helper("caseFor")}(${held}, (`, test!, "))");
        else if (test && mayBeObject(emitter, subject)) emitCompared(emitter, test);
        else if (test) emitter.expression(test);
        if (asText) emitter.write(")");
        emitter.write(":");
      }
      emitter.write(" ");
      emitter.braces(() => emitCaseBody(emitter, body));
    }
  });
  if (held) emitter.write(" }");
}

function emitCaseBody(emitter: Emitter, body: readonly ast.Statement[]): void {
  emitStatements(emitter, body);
  const last = body.at(-1)?.kind;
  if (last !== "Jump" && last !== "Return" && last !== "Throw") emitter.line("break;");
}

export function emitSwitchType(emitter: Emitter, { subject, cases }: ast.SwitchType): void {
  const value = emitter.fresh("value");
  emitter.braces(() => {
    emitter.line(`const ${value} = `);
    emitter.expression(subject);
    emitter.write(";");
    emitter.line("switch (true) ");
    emitter.braces(() => {
      for (const clause of cases) {
        emitter.newline();
        emitter.mark(clause.start);
        if (clause.match) {
          emitter.write("case ");
          emitMatchTest(emitter, clause.match, value);
        } else if (clause.annotation) {
          emitter.write(`case ${value} instanceof `);
          emitTypeTest(emitter, clause.annotation);
        } else {
          emitter.write(clause.target ? "case true" : "default");
        }
        emitter.write(": ");
        emitter.braces(() => {
          if (clause.match) emitMatchVariables(emitter, clause.match, value);
          emitClauseVariable(emitter, clause, value);
          emitCaseBody(emitter, clause.body.body);
        });
      }
    });
  });
}

function emitClauseVariable(emitter: Emitter, { target }: ast.TypeCase | ast.CatchClause, value: string): void {
  if (!target) return;
  emitter.line("let ");
  emitPattern(emitter, target, true);
  emitter.write(` = ${value};`);
}

export function emitTry(emitter: Emitter, { body, catches, finalizer }: ast.Try): void {
  emitter.write("try ");
  emitBlock(emitter, body);
  const [first] = catches;
  if (first && catchesAll(first)) {
    emitter.write(first.target ? " catch (" : " catch ");
    if (first.target) emitPattern(emitter, first.target, true);
    if (first.target) emitter.write(") ");
    emitBlock(emitter, first.body);
  } else if (first) {
    emitTypedCatches(emitter, catches);
  }
  if (!finalizer) return;
  emitter.write(" finally ");
  emitBlock(emitter, finalizer);
}

function catchesAll({ annotation }: ast.CatchClause): boolean {
  return !annotation || (annotation.kind === "KeywordType" && annotation.word === "*");
}

function emitTypedCatches(emitter: Emitter, catches: readonly ast.CatchClause[]): void {
  const error = emitter.fresh("error");
  emitter.write(` catch (${error}) `);
  emitter.braces(() => {
    emitter.newline();
    for (const clause of catches) {
      emitter.mark(clause.start);
      if (!catchesAll(clause)) {
        emitter.write(`if (${error} instanceof `);
        emitTypeTest(emitter, clause.annotation!);
        emitter.write(") ");
      }
      emitBlock(emitter, clause.body, () => emitClauseVariable(emitter, clause, error));
      if (catchesAll(clause)) return;
      emitter.write(" else ");
    }
    emitter.write(`throw ${error};`);
  });
}
