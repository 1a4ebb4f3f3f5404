// What works on a collection only where the compiler knows of it. TypeScript's types find the other places.
import ts from "typescript";
import type { Reporter } from "../diagnostics/index.js";
import { prelude } from "./lower/generated-names.js";
import { answerMark } from "./lower/members.js";
import type { SxCode } from "./sx-code.js";

function partsOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** "Map" for a Map and for an instance of a subclass, and so on. */
function collectionName(type: ts.Type): string | undefined {
  const owners = partsOf(type)
    .flatMap((part) => part.getProperty("has")?.declarations ?? [])
    .map(({ parent }) => parent);
  const names = owners.filter(ts.isInterfaceDeclaration).map(({ name }) => name.text);
  return names.find((name) => /^(?:Readonly)?(?:Map|Set)$/.test(name))?.replace("Readonly", "");
}

/** Whether a loop would pass over the value's method of that name, though it is no list or collection. */
function isUnasked(type: ts.Type, name: string): boolean {
  return partsOf(type).some((part) => {
    const method = part.getProperty(name)?.declarations?.[0];
    if (!method || !(ts.isMethodDeclaration(method) || ts.isMethodSignature(method))) return false;
    if (method.getFullText().includes(answerMark)) return false;
    const isHidden = ts.getCombinedModifierFlags(method) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    const needsArgument = method.parameters.some(
      (each) => !(each.questionToken ?? each.initializer ?? each.dotDotDotToken),
    );
    if (isHidden || needsArgument) return false;
    if (name === "keys") return !collectionName(part) && !part.getNumberIndexType();
    return !part.getProperties().some((property) => /^__@(?:asyncI|i)terator@/.test(property.name));
  });
}

export function reportUnreachedEntries(checker: ts.TypeChecker, node: ts.Node, code: SxCode, reporter: Reporter): void {
  const spanOf = (part: ts.Node): ReturnType<SxCode["blame"]> => code.blame({ start: part.getStart(), end: part.end });
  if (ts.isElementAccessExpression(node) || ts.isSpreadAssignment(node)) {
    const holder = checker.getTypeAtLocation(node.expression);
    const type = collectionName(holder);
    if (!type) return;
    const key = ts.isElementAccessExpression(node) ? checker.getTypeAtLocation(node.argumentExpression) : undefined;
    if (key && (key.flags & ts.TypeFlags.ESSymbolLike || (key.isStringLiteral() && holder.getProperty(key.value))))
      return;
    const span = spanOf(node);
    if (span) reporter.report("undeclared-collection", span, { type });
  } else if (ts.isForOfStatement(node) && ts.isCallExpression(node.expression)) {
    const {
      expression: callee,
      arguments: [looped],
    } = node.expression;
    const name = ["values", "keys"].find((each) => callee.getText() === `${prelude}.${each}`);
    const span = name && looped && isUnasked(checker.getTypeAtLocation(looped), name) && spanOf(looped);
    if (span) reporter.report("unasked-method", span, { name });
  }
}
