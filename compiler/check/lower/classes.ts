import { runtimeModule } from "../../resolve/builtins.js";
import { isDomTagName } from "../../resolve/classes.js";
import { intrinsicName } from "../../resolve/markup.js";
import { findMetadata } from "../../resolve/metadata.js";
import type * as ast from "../../syntax/ast.js";
import { writeTypeDefinition } from "./definitions.js";
import { writeEnumParent, writeVariants } from "./enums.js";
import { takesEventMap, writeAddedEvents, writeEventMap } from "./events.js";
import { writeExpression } from "./expressions.js";
import { hiddenMember } from "./generated-names.js";
import { writeInheritedDefaults } from "./interfaces.js";
import type { Lowering, TypeOwner } from "./lowering.js";
import { writeCaseClasses, writeCaseMembers } from "./matches.js";
import { writeMember, type Member } from "./members.js";
import { writeAs } from "./names.js";
import { writePattern } from "./patterns.js";
import { writeStatement } from "./statements.js";
import { writeType, writeTypeArguments, writeTypeParameters } from "./types.js";

export function writeClass(lowering: Lowering, node: ast.ClassDefinition, exported: string): void {
  const alias = findMetadata(node, "Alias");
  const aliased = alias && lowering.resolver.result.metadataNames.get(alias);
  if (aliased) return writeAlias(lowering, node, aliased, exported);

  const members = writeHeading(lowering, node, node.modifiers.abstract ? "abstract class" : "class");
  if (node.extends) writeParentClass(lowering, node, node.extends, members);
  if (node.enum) writeEnumParent(lowering, node.enum);
  if (node.implements.length > 0) lowering.write(" implements ");
  lowering.list(node.implements, (type) => writeType(lowering, type));
  lowering.write(" {\n");
  if (node.enum) writeVariants(lowering, node, node.enum);
  if (node.cases) writeCaseMembers(lowering, node, node.cases);
  writeImpliedMembers(lowering, node, members);
  for (const member of members) writeMember(lowering, node, member);
  if (node.modifiers.static) lowering.scaffold("private constructor() {}\n");
  lowering.write("}\n");
  writeInheritedDefaults(lowering, node, exported);
  writeCaseClasses(lowering, node, exported);
  writeNestedTypes(lowering, node, members, exported);
  if (!node.nested) return;
  lowering.scaffold(`\n${exported}namespace ${lowering.definitionName(node)} {\n`);
  for (const inner of node.nested) writeStatement(lowering, inner);
  lowering.write("}");
}

/** Returns the members that are compiled. */
export function writeHeading(lowering: Lowering, node: TypeOwner, keyword: string): readonly Member[] {
  const members = lowering.resolver.active(node.members);
  for (const member of members) if (member.kind === "TypeDefinition") lowering.typeOwners.set(member, node);
  lowering.write(`${keyword} `);
  writePattern(lowering, node.name);
  writeTypeParameters(lowering, node.typeParameters, true);
  return members;
}

function writeParentClass(
  lowering: Lowering,
  node: ast.ClassDefinition,
  parent: ast.NamedType,
  members: readonly Member[],
): void {
  lowering.write(" extends ");
  lowering.blaming(parent, () => {
    writeExpression(lowering, parent.name);
    if (takesEventMap(lowering, parent)) return writeEventMap(lowering, node);
    if (parent.arguments.length > 0 || lowering.platformName(parent.name) !== "whack.ds.UIComponent") {
      return writeTypeArguments(lowering, parent.arguments);
    }
    lowering.copy(() => {
      lowering.write("<");
      writePropsType(lowering, node, members);
      lowering.write(">");
    });
  });
}

function constructorOf(members: readonly Member[]): ast.FunctionDefinition | undefined {
  return members.find(
    (member): member is ast.FunctionDefinition => member.kind === "FunctionDefinition" && member.role === "constructor",
  );
}

function propsField(members: readonly Member[]): ast.VariableBinding | undefined {
  const fields = members.flatMap((member) => (member.kind === "VariableDefinition" ? member.bindings : []));
  return fields.find(({ target }) => target.kind === "Identifier" && target.name === "props");
}

/** The props of a component: what its constructor takes, or its `props` field holds, or its `Props` type says. */
function writePropsType(lowering: Lowering, node: ast.ClassDefinition, members: readonly Member[]): void {
  const parameter = constructorOf(members)?.parameters[0];
  const annotation = parameter?.annotation ?? propsField(members)?.annotation;
  if (annotation) return writeType(lowering, annotation);
  const hasPropsType = members.some((member) => member.kind === "TypeDefinition" && member.name.name === "Props");
  if (hasPropsType) lowering.write(`${lowering.definitionName(node)}.Props`);
  else lowering.write(parameter || !constructorOf(members) ? "any" : "{}");
}

function writeImpliedMembers(lowering: Lowering, node: ast.ClassDefinition, members: readonly Member[]): void {
  if (!node.extends) return;
  if (!takesEventMap(lowering, node.extends)) writeAddedEvents(lowering, node, node.extends);
  if (!lowering.resolver.result.classes.get(node)?.summary.component) {
    // Classes are told apart by name, but TypeScript goes by members.
    const addsMembers = members.some((member) => member.kind === "VariableDefinition" && !member.modifiers.static);
    if (!addsMembers) lowering.scaffold(`declare private ${hiddenMember(lowering.definitionName(node))}: never;\n`);
    return;
  }
  const ownProps = constructorOf(members)?.parameters[0]?.annotation;
  if (!ownProps || propsField(members) || lowering.platformName(node.extends.name)) return;
  lowering.copy(() => {
    lowering.write("declare props: ");
    writeType(lowering, ownProps);
    lowering.write(";\n");
  });
}

/** Nested types go in a namespace of the class's name, so that `Card.Props` works from TypeScript too. */
export function writeNestedTypes(
  lowering: Lowering,
  node: TypeOwner,
  members: readonly Member[],
  exported: string,
): void {
  const types = members.filter((member) => member.kind === "TypeDefinition");
  const parent = node.kind === "ClassDefinition" ? node.extends : null;
  const own = [...types, ...((node.kind === "ClassDefinition" && node.nested) || [])];
  const inherited = (
    node.kind === "ClassDefinition" ? (lowering.resolver.result.classes.get(node)?.inherited ?? []) : []
  ).filter(({ kind, name }) => kind === "type" && !own.some((type) => type.name.name === name));
  if (types.length + inherited.length === 0) return;
  lowering.scaffold(`${exported}declare namespace ${lowering.definitionName(node)} {\n`);
  for (const type of types) {
    lowering.doc(type.doc);
    lowering.write("export ");
    lowering.blaming(type, () => writeTypeDefinition(lowering, type, node.typeParameters));
    lowering.write("\n");
  }
  for (const { name } of inherited) {
    lowering.copy(() => {
      lowering.write(`export import ${name} = `);
      writeExpression(lowering, parent!.name);
      lowering.write(`.${name};\n`);
    });
  }
  lowering.write("}");
}

/** `[Alias]` makes the class another name for a tag. As a type it is `*`: it stands for whatever that tag binds. */
function writeAlias(lowering: Lowering, node: ast.ClassDefinition, tag: ast.Name, exported: string): void {
  const intrinsic = intrinsicName(lowering.resolver, tag);
  lowering.write("declare const ");
  writePattern(lowering, node.name);
  lowering.write(": ");
  if (isDomTagName(tag)) {
    const jsx = `${lowering.moduleName("whack-ds/jsx-runtime")}.JSX`;
    lowering.write(`(props: ${jsx}.IntrinsicElements[${JSON.stringify(tag.name)}]) => ${jsx}.Element`);
  } else if (intrinsic) {
    lowering.write(`typeof ${lowering.moduleName(runtimeModule)}.w.`);
    writeAs(lowering, tag, intrinsic);
  } else {
    lowering.write("typeof ");
    writeExpression(lowering, tag);
  }
  lowering.scaffold(`;\n${exported}type ${lowering.definitionName(node)} = any;`);
}
