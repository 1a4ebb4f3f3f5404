import type { FunctionNode } from "../../resolve/resolution.js";
import type * as ast from "../../syntax/ast.js";
import { writeBetween } from "./expressions.js";
import type { Lowering } from "./lowering.js";
import { writePattern } from "./patterns.js";
import { writeStatements } from "./statements.js";
import { writeResult, writeTypeAndValue } from "./stores.js";
import { writeAnnotation, writeType, writeTypeParameters } from "./types.js";

type Role = ast.FunctionDefinition["role"] | "method" | "arrow";

export function writeFunctionExpression(lowering: Lowering, node: ast.FunctionExpression): void {
  if (!node.arrow) return writeFunction(lowering, node);
  if (node.async) lowering.write("async ");
  writeSignatureAndBody(lowering, node, "arrow");
}

/** A `function`. In ShockScript it keeps the `this` around it, which TypeScript must be told by another name. */
export function writeFunction(lowering: Lowering, node: FunctionNode): void {
  if (node.async) lowering.write("async ");
  lowering.keyword(node.start, "function");
  lowering.write(node.generator ? "* " : " ");
  if (node.name) writePattern(lowering, node.name);
  const { captured, self, members } = lowering.frame;
  // In a method of an object literal, `this` is that object, of which nothing is known in here.
  const capturedSelf = captured && self === members ? captured : "this";
  lowering.inFrame({ self: capturedSelf, members: captured ?? members }, () =>
    writeSignatureAndBody(lowering, node, "function"),
  );
}

/** `prologue` writes what the body starts with. */
export function writeSignatureAndBody(lowering: Lowering, node: FunctionNode, role: Role, prologue?: () => void): void {
  const hasResult = role !== "set" && role !== "constructor";
  writeTypeParameters(lowering, node.typeParameters, false);
  lowering.write("(");
  const write = node.body ? writeParameter : writeDeclaredParameter;
  lowering.list(node.parameters, (parameter) => lowering.blaming(parameter, () => write(lowering, parameter)));
  lowering.write(")");
  if (hasResult) writeResultType(lowering, node);
  if (role === "arrow") lowering.write(" =>");

  const { body, result } = node;
  if (!body) return lowering.write(";");
  lowering.inFrame({ result }, () => {
    lowering.write(" {\n");
    prologue?.();
    if (body.kind === "Block") {
      writeStatements(lowering, body.body, body);
      // TypeScript cannot tell that the cases cover the subject's type.
      if (result && body.body.at(-1)?.kind === "SwitchType") lowering.scaffold("throw null;\n");
    } else if (!hasResult || (result?.kind === "KeywordType" && result.word === "void")) {
      writeBetween(lowering, "(", body, ");");
    } else {
      lowering.blaming(body, () => {
        lowering.write("return (");
        writeResult(lowering, body);
        lowering.write(");");
      });
    }
    lowering.write("}");
  });
}

export function writeParameter(lowering: Lowering, node: ast.Parameter): void {
  if (node.rest) lowering.write("...");
  writePattern(lowering, node.target);
  if (node.rest && node.annotation?.kind === "KeywordType") lowering.write(": any[]");
  else writeTypeAndValue(lowering, node);
}

/** With no body, a default value only makes the parameter optional. */
function writeDeclaredParameter(lowering: Lowering, node: ast.Parameter): void {
  if (!node.initializer) return writeParameter(lowering, node);
  writePattern(lowering, node.target);
  lowering.write("?");
  writeAnnotation(lowering, node.annotation);
}

/** A function is async or a generator by its body alone, so its result may be written as what it finally gives. */
function writeResultType(lowering: Lowering, { result, async, generator }: FunctionNode): void {
  if (!result || (generator && result.kind === "KeywordType")) return;
  const isPromise = result.kind === "NamedType" && lowering.platformName(result.name) === "Promise";
  const wraps = async && !generator && !isPromise;
  lowering.write(": ");
  lowering.blaming(result, () => {
    if (wraps) lowering.write(`${lowering.globalName("Promise")}<`);
    writeType(lowering, result);
    if (wraps) lowering.write(">");
  });
}

/** `e&={…}`. The rest parameter lets it stand for a function that is given no event. */
export function writeHandler(lowering: Lowering, { function: node }: ast.XmlHandler): void {
  if (node.async) lowering.write("async ");
  lowering.write("(");
  lowering.copy(() => writeBetween(lowering, "...[", node.parameters[0].target as ast.Identifier, "]"));
  lowering.write(") => {\n");
  const body = node.body as ast.Block;
  lowering.inFrame({ result: null }, () => writeStatements(lowering, body.body, body));
  lowering.write("}");
}
