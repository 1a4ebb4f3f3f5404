import { isAnswer } from "../../resolve/collections.js";
import { replacesDefault } from "../../resolve/interfaces.js";
import { referenceKind } from "../../resolve/metadata.js";
import type * as ast from "../../syntax/ast.js";
import { writeVariableRest } from "./definitions.js";
import { writeSignatureAndBody } from "./functions.js";
import type { Lowering, TypeOwner } from "./lowering.js";
import { writeMemberName, writeWord } from "./names.js";
import { writeAnnotation } from "./types.js";
import { allButRename } from "./writer.js";

/** Stands before a method that loops call, in declaration files too. */
export const answerMark = "/** @answers */";

export type Member = ast.VariableDefinition | ast.FunctionDefinition | ast.TypeDefinition;

/** Writes a field or a method of a class or an interface. */
export function writeMember(lowering: Lowering, owner: TypeOwner, node: Member): void {
  if (node.kind === "TypeDefinition") return;
  const name = lowering.definitionName(owner);
  const captured = node.modifiers.static ? name : `${name}.prototype`;
  lowering.inFrame({ self: "this", members: "this", captured, result: null }, () => {
    lowering.blaming(node, () => {
      if (node.kind === "FunctionDefinition") writeMethod(lowering, owner, node);
      else for (const field of node.bindings) writeField(lowering, owner, node, field);
    });
  });
}

function writeModifiers(lowering: Lowering, owner: TypeOwner, node: Member): void {
  lowering.comments(node);
  if (owner.kind === "InterfaceDefinition") return;
  const { visibility, static: isStatic, abstract, override } = node.modifiers;
  const isHidden = visibility === "private" || visibility === "protected";
  const overrides = override && !("name" in node && replacesDefault(lowering.resolver, owner, node.name.name));
  const words = [isHidden && visibility, isStatic && "static", abstract && "abstract", overrides && "override"];
  for (const word of words) if (word) lowering.write(`${word} `);
}

function writeName(lowering: Lowering, name: ast.Identifier): void {
  const binding = lowering.binding(name);
  if (binding?.kind === "member" && binding.name) writeMemberName(lowering, name, binding.member);
  else writeWord(lowering, name);
}

function writeField(
  lowering: Lowering,
  owner: TypeOwner,
  node: ast.VariableDefinition,
  field: ast.VariableBinding,
): void {
  if (field.target.kind !== "Identifier") return;
  writeModifiers(lowering, owner, node);
  if (node.keyword === "const" || referenceKind(node) === "context") lowering.write("readonly ");
  writeName(lowering, field.target);
  if (owner.kind === "InterfaceDefinition") writeAnnotation(lowering, field.annotation);
  else writeVariableRest(lowering, node, field);
  lowering.write(";\n");
}

function writeMethod(lowering: Lowering, owner: TypeOwner, node: ast.FunctionDefinition): void {
  const { role } = node;
  if (isAnswer(node)) lowering.write(`${answerMark}\n`);
  writeModifiers(lowering, owner, node);
  if (role === "constructor") {
    // The name is also a mention of the class, and is renamed with it.
    lowering.token(node.name, "constructor", allButRename);
    const impliesSuper = owner.extends !== null && !lowering.resolver.result.functions.get(node)?.callsSuper;
    writeSignatureAndBody(lowering, node, role, () => {
      if (impliesSuper) lowering.blaming(node.name, () => lowering.write("super();\n"));
      lowering.silently(() => lowering.token(node.name, lowering.definitionName(owner)));
      lowering.write(";\n");
    });
  } else if (owner.kind === "InterfaceDefinition") {
    lowering.write(role === "function" ? "" : `${role} `);
    writeName(lowering, node.name);
    writeSignatureAndBody(lowering, { ...node, body: null }, role);
  } else {
    lowering.write(`${node.async ? "async " : ""}${node.generator ? "*" : ""}${role === "function" ? "" : `${role} `}`);
    writeName(lowering, node.name);
    writeSignatureAndBody(lowering, node, role);
  }
  lowering.write("\n");
}
