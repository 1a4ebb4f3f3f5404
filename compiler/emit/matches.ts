import { caseName, caseParameters } from "../syntax/algebraic.js";
import type * as ast from "../syntax/ast.js";
import { emitPattern } from "./assignments.js";
import { emitClass } from "./classes.js";
import type { Emitter } from "./context.js";
import { fullName } from "./definitions.js";
import { enumCode } from "./enums.js";
import { emitCompared } from "./identity.js";
import { quoted } from "./markup/pieces.js";
import { emitBetween, emitBlock } from "./statements.js";
import { emitTypeTest } from "./types.js";

export function emitCases(emitter: Emitter, owner: ast.ClassDefinition, cases: readonly ast.ClassDefinition[]): void {
  emitter.line(`static { ${emitter.helper("defineCases")}(this, ${quoted(fullName(emitter, owner))}, [`);
  emitter.indent();
  for (const node of cases) {
    emitter.line(`[${quoted(caseName(node))}, `);
    emitClass(emitter, node, false, owner);
    emitter.write(`, ${caseParameters(node).length}],`);
  }
  emitter.dedent();
  emitter.line("]); }");
}

/** Each pattern with the code of the value that it is matched against, outermost first. */
function flatten(emitter: Emitter, match: ast.Match, value: string): [ast.Match, string][] {
  const fields = emitter.resolution.matchedCases.get(match)?.fields ?? [];
  const parts = match.kind === "VariantMatch" ? match.parts : [];
  return [[match, value], ...parts.flatMap((part, index) => flatten(emitter, part, `${value}.${fields[index]}`))];
}

/** Writes whether the variable `subject` matches, as a boolean. */
export function emitMatchTest(emitter: Emitter, pattern: ast.Match, subject: string): void {
  let count = 0;
  const test = (code: string): void => emitter.write(count++ > 0 ? ` && ${code}` : code);
  for (const [match, value] of flatten(emitter, pattern, subject)) {
    const found = emitter.resolution.matchedCases.get(match);
    if (found) {
      test(`${value} instanceof ${enumCode(emitter, found.binding)}.${found.path}`);
    } else if (match.kind === "ValueMatch") {
      const { value: literal } = match;
      const isNull = literal.kind === "KeywordExpression" && literal.word === "null";
      const number = literal.kind === "Unary" ? literal.argument : literal;
      const isWhole = number.kind === "NumberLiteral" && Number.isInteger(number.value);
      // A whole number also matches a bigint.
      if (isWhole) test(`(typeof ${value} === "bigint" ? globalThis.Number(${value}) : ${value}) === `);
      else
        test(
          `${literal.kind === "StringLiteral" ? `${emitter.helper("textOf")}(${value})` : value} ${isNull ? "==" : "==="} `,
        );
      emitCompared(emitter, literal);
    } else if (match.kind === "BoundMatch" && match.annotation) {
      test(`${value} instanceof `);
      emitTypeTest(emitter, match.annotation);
    } else if (match.kind === "BoundMatch" && (match === pattern || match.target.kind !== "Identifier")) {
      test(`${value} != null`);
    }
  }
  if (count === 0) emitter.write("true");
}

export function emitMatchVariables(emitter: Emitter, pattern: ast.Match, subject: string): void {
  for (const [match, value] of flatten(emitter, pattern, subject)) {
    if (match.kind !== "BoundMatch") continue;
    emitter.line("let ");
    emitPattern(emitter, match.target, true);
    emitter.write(` = ${value};`);
  }
}

/** An `if` that has a `let` in one of its conditions. */
export function emitIfLet(emitter: Emitter, { branches, otherwise }: ast.If): void {
  const value = emitter.fresh("value");
  emitter.braces(() => {
    emitter.line(`let ${value};`);
    emitter.newline();
    branches.forEach(({ start, test, body, match }, index) => {
      if (index > 0) emitter.write(" else ");
      emitter.mark(start);
      emitBetween(emitter, match ? `if (${value} = (` : "if (", test, match ? "), " : "");
      if (match) emitMatchTest(emitter, match, value);
      emitter.write(") ");
      emitBlock(emitter, body, () => match && emitMatchVariables(emitter, match, value));
    });
    if (otherwise) emitter.write(" else ");
    if (otherwise) emitBlock(emitter, otherwise);
  });
}
