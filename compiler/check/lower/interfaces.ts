import { defaultsOf, isDefaultMethod } from "../../resolve/interfaces.js";
import type * as ast from "../../syntax/ast.js";
import { writeHeading, writeNestedTypes } from "./classes.js";
import { takesEventMap, writeEventMap } from "./events.js";
import { hiddenMember } from "./generated-names.js";
import type { Lowering, TypeOwner } from "./lowering.js";
import { writeMember } from "./members.js";
import { writeType, writeTypeArguments, writeTypeName, writeTypeParameters } from "./types.js";

/** The interface, in the namespace of another, that has only its default methods. */
const defaults = hiddenMember("Defaults");

export function writeInterface(lowering: Lowering, node: ast.InterfaceDefinition, exported: string): void {
  const members = writeHeading(lowering, node, "interface");
  if (node.extends.length > 0) lowering.write(" extends ");
  lowering.list(node.extends, (parent) => {
    if (!takesEventMap(lowering, parent)) return writeType(lowering, parent);
    writeTypeName(lowering, parent.name, lowering.binding(parent.name));
    writeEventMap(lowering, node);
  });
  lowering.write(" {\n");
  for (const member of members) writeMember(lowering, node, member);
  lowering.write("}\n");
  writeNestedTypes(lowering, node, members, exported);
  writeDefaults(lowering, node, members.filter(isDefaultMethod), exported);
}

function writeDefaults(
  lowering: Lowering,
  node: ast.InterfaceDefinition,
  methods: ast.FunctionDefinition[],
  exported: string,
): void {
  const givers = node.extends.filter((type) => defaultsOf(lowering.resolver, node, type).length > 0);
  if (methods.length + givers.length === 0) return;
  const name = lowering.definitionName(node);
  lowering.scaffold(`\n${exported}declare namespace ${name} { export `);
  lowering.silently(() => {
    writeHeir(lowering, defaults, node, givers);
    lowering.write(" {\n");
    for (const method of methods) writeMember(lowering, node, method);
    lowering.write("} }\n");
  });

  const holder = lowering.resolver.result.defaults.get(node);
  if (!holder) return;
  const holderName = lowering.definitionName(holder);
  lowering.copy(() => {
    writeHeir(lowering, holderName, node, []);
    lowering.write(` extends ${name}`);
    writeTypeArguments(
      lowering,
      [],
      node.typeParameters.map((parameter) => parameter.name.name),
    );
    lowering.write(` {}\nclass ${holderName}`);
    writeTypeParameters(lowering, node.typeParameters, true);
  });
  lowering.write(" {\n");
  for (const method of methods) writeMember(lowering, holder, method);
  lowering.write("}");
}

/** An interface of a class's name adds to the class, here what its interfaces give it. */
export function writeInheritedDefaults(lowering: Lowering, node: ast.ClassDefinition, exported: string): void {
  const givers = node.implements.filter((type) => defaultsOf(lowering.resolver, node, type).length > 0);
  if (givers.length === 0) return;
  lowering.copy(() => {
    lowering.write(exported);
    writeHeir(lowering, lowering.definitionName(node), node, givers);
    lowering.write(" {}\n");
  });
}

function writeHeir(lowering: Lowering, name: string, { typeParameters }: TypeOwner, givers: ast.NamedType[]): void {
  lowering.write(`interface ${name}`);
  writeTypeParameters(lowering, typeParameters, true);
  if (givers.length > 0) lowering.write(" extends ");
  lowering.list(givers, (type) => {
    writeTypeName(lowering, type.name, lowering.binding(type.name));
    lowering.write(`.${defaults}`);
    writeTypeArguments(lowering, type.arguments);
  });
}
