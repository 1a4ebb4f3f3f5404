// Algebraic enums and patterns. A variant is a subclass beside its enum, a static function, and a nested type.
import { caseName, caseParameters } from "../../syntax/algebraic.js";
import { splitName } from "../../resolve/lookup.js";
import type * as ast from "../../syntax/ast.js";
import { enumName } from "./enums.js";
import { writeBetween, writeExpression } from "./expressions.js";
import { writeParameter } from "./functions.js";
import { matchedName, prelude } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { writeMember } from "./members.js";
import { writeWord } from "./names.js";
import { writePattern } from "./patterns.js";
import { writeBody } from "./statements.js";
import { writeAnnotation, writeTypeParameters } from "./types.js";

function typeArguments({ typeParameters }: ast.ClassDefinition): string {
  return typeParameters.length > 0 ? `<${typeParameters.map(({ name }) => name.name).join(", ")}>` : "";
}

/** The members by which an enum's variants are made and matched. */
export function writeCaseMembers(lowering: Lowering, owner: ast.ClassDefinition, cases: ast.ClassDefinition[]): void {
  const name = lowering.definitionName(owner);
  const typeOf = (node: ast.ClassDefinition): string => `${name}.${caseName(node)}`;
  const writeGroup = (group: ast.ClassDefinition[], depth: number): void => {
    for (const word of new Set(group.map(({ variantPath }) => variantPath![depth].name))) {
      const inner = group.filter(({ variantPath }) => variantPath![depth].name === word);
      const node = inner.find(({ variantPath }) => variantPath!.length === depth + 1);
      lowering.doc(node?.doc ?? null);
      lowering.write(depth === 0 ? "declare static readonly " : "readonly ");
      writeWord(lowering, inner[0].variantPath![depth]);
      lowering.write(": {\n");
      if (node) lowering.copy(() => writeCreator(node));
      else writeGroup(inner, depth + 1);
      lowering.write("};\n");
    }
  };
  const writeCreator = (node: ast.ClassDefinition): void => {
    writeTypeParameters(lowering, owner.typeParameters, true);
    lowering.write("(");
    lowering.list(caseParameters(node), ({ rest, target, initializer, annotation }) => {
      lowering.write(
        `${rest ? "..." : ""}${target.kind === "Identifier" ? target.name : "value"}${initializer ? "?" : ""}`,
      );
      writeAnnotation(lowering, annotation);
    });
    lowering.write(`): ${typeOf(node)}${typeArguments(owner)};\nreadonly prototype: ${typeOf(node)};\n`);
  };
  writeGroup(cases, 0);
  const types = cases.map((node) => `"${owner.name.name}.${caseName(node)}": ${typeOf(node)}${typeArguments(owner)}`);
  lowering.scaffold(`/** For types only. */\ndeclare readonly $variants: { ${types.join("; ")} };\n`);
}

export function writeCaseClasses(lowering: Lowering, owner: ast.ClassDefinition, exported: string): void {
  const name = lowering.definitionName(owner);
  const writeGenerics = (): void => lowering.copy(() => writeTypeParameters(lowering, owner.typeParameters, true));
  for (const node of owner.cases ?? []) {
    const own = lowering.definitionName(node);
    lowering.scaffold(`class ${own}`);
    writeGenerics();
    // The private member tells variants apart that have the same fields.
    lowering.scaffold(` extends ${name}${typeArguments(owner)} {\ndeclare private ${own}: never;\nconstructor(`);
    lowering.list(caseParameters(node), (parameter) => {
      if (!parameter.rest) lowering.write("readonly ");
      lowering.blaming(parameter, () => writeParameter(lowering, parameter));
    });
    lowering.scaffold(") { super(); }\n");
    const rest = caseParameters(node).find((parameter) => parameter.rest);
    if (rest?.target.kind === "Identifier") {
      lowering.scaffold(`declare readonly ${rest.target.name}`);
      lowering.copy(() => writeAnnotation(lowering, rest.annotation));
      lowering.write(";\n");
    }
    for (const member of lowering.resolver.active(node.members).slice(1)) writeMember(lowering, node, member);
    const groups = node.variantPath!.slice(0, -1).map((word) => `.${word.name}`);
    lowering.scaffold(
      `}\n${exported && `export type { ${own} };\n`}${exported}declare namespace ${name}${groups.join("")} { export type `,
    );
    writeWord(lowering, node.variantPath!.at(-1)!);
    writeGenerics();
    lowering.scaffold(` = ${own}${typeArguments(owner)}; }\n`);
  }
}

/** Declares a pattern's variables, and checks its literals. `value` is the code of what it is matched against. */
export function writeMatch(lowering: Lowering, match: ast.Match, value: string, isWhole = true): void {
  if (match.kind === "ValueMatch") {
    lowering.compared.add(match.value);
    lowering.blaming(match, () => writeBetween(lowering, `void (${value} == `, match.value, ");\n"));
  } else if (match.kind === "BoundMatch") {
    lowering.write("let ");
    writePattern(lowering, match.target);
    writeAnnotation(lowering, match.annotation);
    const isPresent = isWhole || match.target.kind !== "Identifier";
    lowering.scaffold(` = ${match.annotation ? `${prelude}.anything` : value + (isPresent ? "!" : "")};\n`);
  } else if (match.kind === "VariantMatch") {
    const found = lowering.resolver.result.matchedCases.get(match);
    const variant = matchedName(match.start);
    lowering.scaffold(`const ${variant} = ${prelude}.`);
    if (found) {
      const { root, links } = splitName(match.name);
      lowering.scaffold(`matched(${value}, "${found.binding.name}.${found.path}", `);
      if (found.holder) writeExpression(lowering, match.name);
      else lowering.write(enumName(lowering, found.binding));
      for (const word of found.holder ? [] : [root as ast.Identifier, ...links.map((link) => link.name)]) {
        lowering.write(".");
        writeWord(lowering, word);
      }
    }
    lowering.write(found ? ");\n" : "anything;\n");
    match.parts.forEach((part, index) => {
      const field = found?.fields[index];
      writeMatch(lowering, part, field ? `${variant}.${field}` : `${prelude}.anything`, false);
    });
  }
}

/** Writes a value that patterns are matched against, in an open block, and returns its name. */
export function writeMatchedValue(lowering: Lowering, value: ast.Expression): string {
  const name = matchedName(`Value${value.start}`);
  lowering.scaffold(`{ const ${name}`);
  writeBetween(lowering, " = (", value, ");\n");
  return name;
}

export function writeIfLet(lowering: Lowering, { branches, otherwise }: ast.If): void {
  for (const { test, body, match } of branches) {
    const value = match && writeMatchedValue(lowering, test);
    if (value) lowering.write(`if (${prelude}.anything) `);
    else writeBetween(lowering, "{ if (", test, ") ");
    writeBody(lowering, body, () => value && writeMatch(lowering, match, value));
    lowering.write(" else ");
  }
  if (otherwise) writeBody(lowering, otherwise);
  lowering.write(`${otherwise ? "" : "{}"}${"}".repeat(branches.length)}`);
}
