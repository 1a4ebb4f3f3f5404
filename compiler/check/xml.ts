// XML converts only where its own file declares the type. A child is `*`, so TypeScript lets it go anywhere else.
import ts from "typescript";
import type { Reporter } from "../diagnostics/index.js";
import { prelude } from "./lower/generated-names.js";
import { codeDirectory } from "./modules.js";
import type { SxCode } from "./sx-code.js";

const maxDepth = 20;
const primitive = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;

/** What a value is a child, an attribute or an item of. */
function holderOf(checker: ts.TypeChecker, node: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return node.expression;
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return node.expression;
  if (ts.isCallExpression(node)) {
    const passesOn = ["withMetadata", "filter", "values"].map((name) => `${prelude}.${name}`);
    return passesOn.includes(node.expression.getText()) ? node.arguments[0] : undefined;
  }
  const declaration = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration)) || declaration.type)
    return;
  const around = declaration.parent.parent;
  if (ts.isVariableDeclaration(declaration))
    return ts.isForOfStatement(around) ? around.expression : declaration.initializer;
  const isItem = ts.isCallExpression(around) && declaration === declaration.parent.parameters[0];
  return isItem && /\.(?:map|filter)$/.test(around.expression.getText()) ? around.expression : undefined;
}

function isPartOfXml(checker: ts.TypeChecker, value: ts.Node): boolean {
  let node = holderOf(checker, value);
  for (let depth = 0; node && depth < maxDepth; depth++, node = holderOf(checker, node)) {
    const type = checker.getTypeAtLocation(node).getNonNullableType();
    if (type.getProperty("toXMLString")) return true;
  }
  return false;
}

/** The declaration of the function, component or field that is given the value. */
function receiverOf(checker: ts.TypeChecker, value: ts.Node): ts.Node | undefined {
  const { parent } = value;
  if (ts.isPropertyAssignment(parent) && parent.initializer === value) return receiverOf(checker, parent.parent);
  if (ts.isArrayLiteralExpression(parent)) return receiverOf(checker, parent);
  if (ts.isCallOrNewExpression(parent) && parent.expression !== value)
    return checker.getResolvedSignature(parent)?.declaration;
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent) && !/^key$|:/.test(parent.parent.name.getText()))
    return checker.getResolvedSignature(parent.parent.parent.parent)?.declaration;
  const isStored =
    ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken && parent.right === value;
  return isStored ? checker.getSymbolAtLocation(parent.left)?.valueDeclaration : undefined;
}

export function reportUnconvertedXml(program: ts.Program, node: ts.Node, code: SxCode, reporter: Reporter): void {
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return;
  const checker = program.getTypeChecker();
  const file = receiverOf(checker, node)?.getSourceFile();
  // The platform's functions and our own tags take the text themselves.
  if (!file || program.isSourceFileDefaultLibrary(file) || file.fileName.startsWith(`${codeDirectory}/src/`)) return;
  if (!(checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any) || !isPartOfXml(checker, node)) return;
  const wanted = checker.getContextualType(node)?.getNonNullableType();
  if (!wanted || !(wanted.isUnion() ? wanted.types : [wanted]).every(({ flags }) => flags & primitive)) return;
  const span = code.blame({ start: node.getStart(), end: node.end });
  const converted = [...code.analysis.resolution.xmlConversions.keys()];
  if (span && !converted.some(({ start, end }) => start <= span.start && end === span.end))
    reporter.report("unconverted-xml", span, { type: checker.typeToString(wanted) });
}
