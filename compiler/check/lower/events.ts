// `[Event(name="act", type="ActEvent")]`, and the `on` and `emit` that it types.
import { runtimeModule } from "../../resolve/builtins.js";
import { findName } from "../../resolve/lookup.js";
import { metadataName } from "../../resolve/metadata.js";
import type * as ast from "../../syntax/ast.js";
import { writeBetween, writeExpression } from "./expressions.js";
import { hiddenMember } from "./generated-names.js";
import type { Lowering, TypeOwner } from "./lowering.js";
import { writeNamedType, writeType } from "./types.js";

/** Whether a parent is the runtime's event target, or its interface, with the map of events left out. */
export function takesEventMap(lowering: Lowering, parent: ast.NamedType): boolean {
  const binding = lowering.binding(parent.name);
  return (
    binding?.kind === "builtin" && /^I?Event(?:Target|Emitter)$/.test(binding.name) && parent.arguments.length === 0
  );
}

function declaredEvents(node: TypeOwner): ast.Metadata[] {
  return node.metadata.filter(({ name }) => name.name === "Event");
}

/** Writes the type argument for such a parent. A class that declares no events may have any. */
export function writeEventMap(lowering: Lowering, node: TypeOwner): void {
  const events = declaredEvents(node);
  if (events.length === 0) return lowering.write("<any>");
  lowering.write("<{\n");
  for (const metadata of events) {
    const [name, type] = ["name", "type"].map((key) => metadata.arguments.find((each) => each.key?.name === key));
    if (name?.value.kind !== "StringLiteral") continue;
    lowering.doc(metadata.doc);
    lowering.token(name.value, name.value.raw);
    lowering.write(": ");
    writeEventType(lowering, metadata, type);
    lowering.write(";\n");
  }
  lowering.write("}>");
}

function writeEventType(lowering: Lowering, metadata: ast.Metadata, type: ast.MetadataArgument | undefined): void {
  const { resolver } = lowering;
  const name = type && metadataName(resolver, { ...metadata, arguments: [{ ...type, key: null }] });
  const binding = name && findName(resolver, resolver.moduleScope, name);
  if (binding) lowering.blaming(type.value, () => writeNamedType(lowering, name, [], binding));
  else lowering.write(type ? "any" : lowering.globalName("Event"));
}

/** A subclass of another emitter has its own events, and those that its parent declares. */
export function writeAddedEvents(lowering: Lowering, node: ast.ClassDefinition, parent: ast.NamedType): void {
  if (declaredEvents(node).length === 0) return;
  const ownMembers = [...(lowering.resolver.result.classes.get(node)?.own.values() ?? [])];
  for (const method of ["on", "off", "emit"].filter((name) => !ownMembers.some((member) => member.name === name))) {
    lowering.scaffold(`declare ${method}: ${lowering.moduleName(runtimeModule)}.IEventTarget`);
    if (method === "on") writeEventMap(lowering, node);
    else lowering.copy(() => writeEventMap(lowering, node));
    lowering.copy(() => {
      // A parent that declares no events takes any name, which would hide every mistake.
      lowering.write(`["${method}"] & (`);
      writeType(lowering, parent);
      lowering.write(' extends { on: (name: "", listener: never) => unknown } ? unknown : ');
      writeType(lowering, parent);
      lowering.write(`["${method}"]);\n`);
    });
  }
}

/**
 * Writes the arguments of `target.emit(new SomeEvent("name"))`, and returns whether the call is one. An event's name is
 * no part of its type, so the name and the class are tried on `target.on` instead.
 */
export function writeEmitted(lowering: Lowering, { callee, arguments: [event, ...others] }: ast.Call): boolean {
  if (event?.kind !== "New" || event.arguments[0]?.kind !== "StringLiteral" || others.length > 0) return false;
  const word = callee.kind === "Member" ? callee.name : callee;
  if (word.kind !== "Identifier" || word.name !== "emit" || lowering.isCopying) return false;
  if (callee.kind === "Identifier" && lowering.binding(callee)?.kind !== "member") return false;

  const expected = hiddenMember("Event");
  const [name] = event.arguments;
  lowering.write("((");
  lowering.copy(() => {
    if (callee.kind === "Member" && !lowering.binding(callee)) writeBetween(lowering, "", callee.object, "!.on");
    else lowering.write(`${lowering.frame.members}.on`);
  });
  lowering.write("(");
  writeExpression(lowering, name);
  lowering.write(`, (${expected}) => { `);
  lowering.blaming(event, () => lowering.write(expected));
  lowering.copy(() => writeBetween(lowering, " = ", event));
  writeBetween(lowering, "; }), ", event, "))");
  return true;
}
