// Member, call and operator chains. They have no length limit, so they are written in a loop.
import { bigIntOperands } from "../../resolve/bigints.js";
import { entryOf, invokedClass } from "../../resolve/collections.js";
import { decimalHelper } from "../../resolve/decimals.js";
import { runtimeType } from "../../resolve/runtime-types.js";
import { isEquality, isFlagsLiteral } from "../../resolve/enums.js";
import { summaryOf } from "../../resolve/summarize.js";
import { isXml, methodNames } from "../../resolve/xml.js";
import type * as ast from "../../syntax/ast.js";
import { leftOperand, withoutParentheses } from "../../syntax/walk.js";
import { specialCall, writeCallArguments } from "./calls.js";
import { entry } from "./collections.js";
import { enumName } from "./enums.js";
import { writeBetween, writeExpression } from "./expressions.js";
import { prelude, subjectName } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { writeWord } from "./names.js";
import { typedCall, typeTest, type Wrapping } from "./type-tests.js";
import { writeType, writeTypeArguments } from "./types.js";

export function writeChain(lowering: Lowering, chain: ast.Chained): void {
  const special = chain.kind === "Call" && specialCall(lowering, chain);
  if (special) return special();

  const links: ast.Chained[] = [chain];
  let root = leftOperand(chain)!;
  for (let left; (left = leftOperand(root)) && !isWhole(lowering, root); root = left) links.push(root as ast.Chained);

  if (lowering.skips(chain, links.length)) return;

  links.reverse();
  for (const literal of bigIntOperands(lowering.resolver, links)) lowering.bigints.add(literal);
  let isOptional = false;
  const steps = links.map((link, index) => {
    isOptional = link.kind !== "Binary" && (isOptional || ("optional" in link && link.optional));
    return { link, start: 0, ...lowerLink(lowering, link, links[index + 1], isOptional) };
  });
  for (const step of steps.toReversed()) {
    step.start = lowering.text.length;
    step.before?.();
  }
  writeExpression(lowering, root);
  for (const { link, start, after } of steps) {
    after();
    lowering.blameFrom(start, link);
  }
}

/** A fully qualified name, or a call that is really something else. */
function isWhole(lowering: Lowering, node: ast.Expression): boolean {
  return lowering.binding(node) !== undefined || (node.kind === "Call" && specialCall(lowering, node) !== undefined);
}

/** `isOptional`: a `?.` stands at or before this link. */
function lowerLink(
  lowering: Lowering,
  link: ast.Chained,
  next: ast.Chained | undefined,
  isOptional: boolean,
): Wrapping {
  switch (link.kind) {
    case "Member": {
      const helper = memberHelper(link, next);
      if (helper) return throughHelper(lowering, helper, link.name, isOptional);
      const member: Wrapping = {
        after() {
          // The space keeps the dot from becoming a number's.
          lowering.write(link.optional ? "?." : link.object.kind === "NumberLiteral" ? " ." : ".");
          // While `props.` is being typed, the next line's first word is taken for the name.
          lowering.completeIn({ start: link.object.end + 1, end: link.name.start - 1 });
          writeWord(lowering, link.name);
        },
      };
      // `book.name` is the children of that name, where it is not called.
      if (methodNames.has(link.name.name) && next?.kind !== "Call" && isXml(lowering.resolver, link.object))
        return throughHelper(lowering, "withMetadata", link.name, isOptional);
      return isVariant(lowering, link) ? asEnum(lowering, link, member) : member;
    }
    case "AttributeAccess":
      return throughHelper(lowering, "withMetadata", link.name, isOptional);
    case "Index": {
      const collection = entryOf(lowering.resolver, link);
      if (collection) return entry(lowering, link, collection, isOptional);
      return { after: () => writeBetween(lowering, link.optional ? "?.[" : "[", link.index, "]") };
    }
    case "Call": {
      const call = { after: () => writeCallArguments(lowering, link) };
      const { callee } = link;
      const isEquals = callee.kind === "Member" && memberHelper(callee, link) === "withEquals";
      return isOptional && isEquals ? whenPresent(lowering, callee.object, call) : call;
    }
    case "TaggedTemplate":
      return { after: () => writeExpression(lowering, link.template) };
    case "NonNull":
      return { after: () => lowering.write("!") };
    case "Filter":
      return filter(lowering, link, isOptional);
    case "TypeApplication": {
      const isCalled = next?.kind === "Call" && !next.optional;
      return {
        before: () => lowering.write(isCalled ? "" : "("),
        after() {
          writeTypeArguments(lowering, link.arguments);
          lowering.write(isCalled ? "" : ")");
        },
      };
    }
    case "Binary":
      return binary(lowering, link);
    case "TypeOperation": {
      const invoked = link.strict && invokedClass(lowering.resolver, runtimeType(lowering.resolver, link.type));
      if (invoked)
        return {
          before: () => lowering.write(`${enumName(lowering, invoked)}.meta$invoke(`),
          after: () => lowering.write(")"),
        };
      if (link.operator === "as")
        return typedCall(lowering, link.strict ? "cast" : "as", () => writeType(lowering, link.type));
      const test = typeTest(lowering, link.type);
      return link.operator === "is" ? test : negated(lowering, test);
    }
  }
}

function isVariant(lowering: Lowering, { object, name }: ast.Member): boolean {
  const binding = lowering.binding(object);
  const mayBeEnum = binding?.kind === "package" || (binding?.kind === "local" && binding.form === "enum");
  const summary = mayBeEnum ? summaryOf(lowering.resolver, binding) : undefined;
  return summary?.kind === "enum" && Object.hasOwn(summary.variants, name.name);
}

/** A variant has its enum's type, so that what starts as one variant can later hold another. */
function asEnum(lowering: Lowering, variant: ast.Member, { after }: Wrapping): Wrapping {
  return {
    before: () => lowering.write("("),
    after() {
      after();
      if (!lowering.compared.has(variant)) lowering.copy(() => writeBetween(lowering, " as ", variant.object));
      lowering.write(")");
    },
  };
}

/** The helper that gives a value a method which ShockScript has and JavaScript lacks. */
function memberHelper({ qualifier, name, object }: ast.Member, next: ast.Chained | undefined): string | undefined {
  if (qualifier) return "withNamespaces";
  if (next?.kind !== "Call" || (object.kind === "KeywordExpression" && object.word === "super")) return undefined;
  if (name.name === "equals" && next.arguments.length === 1) return "withEquals";
  return name.name === "chars" && next.arguments.length === 0 ? "withChars" : undefined;
}

function throughHelper(lowering: Lowering, helper: string, name: ast.Identifier, isOptional: boolean): Wrapping {
  return {
    before: () => lowering.write(`${prelude}.${helper}(`),
    after() {
      lowering.write(isOptional ? "!)" : ")");
      // `element.@["row-id"]` has a name that cannot follow a dot.
      if (/[^\p{ID_Continue}$]|^\d/u.test(name.name)) return lowering.write(`[${JSON.stringify(name.name)}]`);
      lowering.write(".");
      writeWord(lowering, name);
    },
  };
}

/** A helper hides `?.` from TypeScript, so this repeats its test: `a?.b.equals(c)` narrows `a`, as any call would. */
function whenPresent(lowering: Lowering, receiver: ast.Expression, { after }: Wrapping): Wrapping {
  return {
    before: () => lowering.copy(() => writeBetween(lowering, "(", receiver, " != null && ")),
    after() {
      after();
      lowering.write(")");
    },
  };
}

function filter(lowering: Lowering, { test }: ast.Filter, isOptional: boolean): Wrapping {
  return {
    before: () => lowering.write(`${prelude}.filter(`),
    after() {
      writeBetween(lowering, `${isOptional ? "!" : ""}, (${subjectName(++lowering.subjectDepth)}) => (`, test, "))");
      lowering.subjectDepth--;
    },
  };
}

function binary(lowering: Lowering, link: ast.Binary): Wrapping {
  const { operator, left, right } = link;
  const { variantLiterals } = lowering.resolver.result;
  if (isEquality(link)) lowering.compared.add(left).add(right);
  const literal = isEquality(link) && [right, left].find((side) => isFlagsLiteral(side));
  if (literal && !variantLiterals.has(withoutParentheses(literal))) {
    return {
      before: () => lowering.write(`${prelude}.${literal === right ? "hasFlags" : "areFlagsOf"}(`),
      after: () => writeBetween(lowering, ", ", right, ")"),
    };
  }
  if (decimalHelper(lowering.resolver, link)) {
    return {
      before: () => lowering.write(`${prelude}.decimalResult(`),
      after: () => writeBetween(lowering, ` ${operator} `, right, ")"),
    };
  }
  if (operator !== "in" && operator !== "not in")
    return { after: () => writeBetween(lowering, ` ${operator} `, right) };
  // With a literal key, TypeScript's own operator serves, and narrows.
  const isKey = left.kind === "StringLiteral" && !variantLiterals.has(left);
  const test: Wrapping = {
    before: () => lowering.write(isKey ? "(" : `${prelude}.has(`),
    after: () => writeBetween(lowering, isKey ? " in " : ", ", right, ")"),
  };
  return operator === "in" ? test : negated(lowering, test);
}

function negated(lowering: Lowering, { before, after }: Wrapping): Wrapping {
  return {
    before() {
      lowering.write("!");
      before?.();
    },
    after,
  };
}
