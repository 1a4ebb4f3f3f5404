// A variant that is an object equals its string and renders as it. Only the types tell which values are variants,
// so TypeScript's objections to that are sorted out after it has made them.
import ts from "typescript";

const noOverlap = 2367;
const caseNotComparable = 2678;
const notAssignable = 2322;
const argumentNotAssignable = 2345;
const noProperty = 2339;
const notAnIndex = 2538;
const notArithmetic = [2362, 2363];

/** The strings of the enum that a type is, with or without null. */
function textsOf(checker: ts.TypeChecker, type: ts.Type | undefined): ts.Type | undefined {
  const texts = type?.getNonNullableType().getProperty("variantText");
  return texts && checker.getTypeOfSymbol(texts);
}

export function isFlagsType(type: ts.Type): boolean {
  return !!type.getProperty("variantText") && !!type.getProperty("toggled");
}

function nodeAt(file: ts.SourceFile, { start = 0, length = 0 }: ts.Diagnostic): ts.Node {
  const inner = (node: ts.Node): ts.Node =>
    ts.forEachChild(node, (child) => (child.pos <= start && start + length <= child.end ? inner(child) : undefined)) ??
    node;
  return inner(file);
}

/** After `v == "m"` TypeScript takes `v` to be nothing at all, so this goes by what it was declared as. */
function typeAt(checker: ts.TypeChecker, node: ts.Node): ts.Type {
  const type = checker.getTypeAtLocation(node);
  const symbol = type.flags & ts.TypeFlags.Never ? checker.getSymbolAtLocation(node) : undefined;
  return symbol ? checker.getTypeOfSymbol(symbol) : type;
}

export function isRightForVariant(program: ts.Program, file: ts.SourceFile, found: ts.Diagnostic): boolean {
  if (![noOverlap, caseNotComparable, notAssignable, noProperty, notAnIndex].includes(found.code)) return false;
  const checker = program.getTypeChecker();
  const node = nodeAt(file, found);
  const { parent } = node;
  const names = (literal: ts.Node, value: ts.Node): boolean => {
    const texts = ts.isStringLiteralLike(literal) && textsOf(checker, typeAt(checker, value));
    return texts ? checker.isTypeAssignableTo(checker.getStringLiteralType(literal.text), texts) : false;
  };
  // As a key it is its string.
  if (found.code === notAnIndex) return !!textsOf(checker, typeAt(checker, node)) && !typeAt(checker, node).isUnion();
  if (found.code === noOverlap)
    return ts.isBinaryExpression(node) && (names(node.right, node.left) || names(node.left, node.right));
  if (found.code === caseNotComparable) return ts.isCaseClause(parent) && names(node, parent.parent.parent.expression);
  if (found.code === noProperty) {
    const holder = ts.isPropertyAccessExpression(parent) ? typeAt(checker, parent.expression) : undefined;
    return !!textsOf(checker, holder) && !!holder!.getNonNullableType().getProperty(node.getText());
  }
  const attribute = ts.findAncestor(node, (each) => !ts.isIdentifier(each) && !ts.isJsxNamespacedName(each));
  if (!attribute || !ts.isJsxAttribute(attribute) || !attribute.initializer) return false;
  const value = ts.isJsxExpression(attribute.initializer) ? attribute.initializer.expression : undefined;
  const isElement = /^[a-z][^.]*$/.test(attribute.parent.parent.tagName.getText());
  if (!value || !(isElement || /^(?:key$|s:)/.test(attribute.name.getText()))) return false;
  const wanted = checker.getContextualType(value);
  // `class` takes lists.
  const partsOf = (type: ts.Type): readonly ts.Type[] => {
    if (type.isUnion()) return type.types.flatMap(partsOf);
    const isList =
      attribute.name.getText() === "class" && wanted !== undefined && !checker.isTypeAssignableTo(type, wanted);
    const item = isList && checker.isArrayLikeType(type) && type.getNumberIndexType();
    return item ? (item.isUnion() ? item.types : [item]) : [type];
  };
  const parts = partsOf(checker.getTypeAtLocation(value));
  return (
    wanted !== undefined &&
    parts.some((part) => textsOf(checker, part)) &&
    parts.every((part) => checker.isTypeAssignableTo(textsOf(checker, part) ?? part, wanted))
  );
}

/** What to write, where a literal is given for an enum that the file does not declare there. */
export function variantFix(program: ts.Program, file: ts.SourceFile, found: ts.Diagnostic): string {
  if (
    notArithmetic.includes(found.code) &&
    isFlagsType(program.getTypeChecker().getTypeAtLocation(nodeAt(file, found)))
  )
    return " Flags combine with `a.with(b)`, `a.without(b)` and `a.toggled(b)`, and `b in a` tests them.";
  if (found.code !== notAssignable && found.code !== argumentNotAssignable) return "";
  const checker = program.getTypeChecker();
  const node = nodeAt(file, found);
  const { parent } = node;
  const isName = (ts.isJsxAttribute(parent) || ts.isPropertyAssignment(parent)) && parent.name === node;
  const isTarget = ts.isBinaryExpression(parent) && parent.left === node;
  const value = isName ? parent.initializer : isTarget ? parent.right : node;
  const wanted = value && checker.getContextualType(value as ts.Expression);
  if (!textsOf(checker, wanted)) return "";
  const name = wanted!.getNonNullableType().getSymbol()?.name;
  return ` A value converts only where this file declares the type. Write \`${name}(…)\` around it.`;
}
