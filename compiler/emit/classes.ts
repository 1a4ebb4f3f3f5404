import { isDomTagName } from "../resolve/classes.js";
import { isAnswer } from "../resolve/collections.js";
import { findMetadata } from "../resolve/metadata.js";
import type { ClassInfo } from "../resolve/resolution.js";
import { runtimeType, withoutNull } from "../resolve/runtime-types.js";
import type { MemberSummary } from "../resolve/summary.js";
import { formats } from "../resolve/serial.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";
import { changesValues, conversionTo, converterCode } from "./conversions.js";
import { fullName, interfaceCodes, outputName } from "./definitions.js";
import { emitVariants } from "./enums.js";
import { emitField, emitReferenceAccessors, emitStoreEnd, orderedFields } from "./fields.js";
import { emitMethod } from "./functions.js";
import { lowerIntrinsic } from "./markup/intrinsics.js";
import { quoted } from "./markup/pieces.js";
import { emitCases } from "./matches.js";
import { runtimeName } from "./names.js";
import { active } from "./statements.js";
import { emitSerial } from "./serial.js";

export function emitClass(emitter: Emitter, node: ast.ClassDefinition, staticsApart: boolean, owner = node): void {
  const info = emitter.resolution.classes.get(node)!;
  const members = active(emitter, node.members);
  emitter.write(`class ${outputName(emitter, node)} `);
  if (node.extends) {
    emitter.write("extends ");
    emitter.expression(node.extends.name);
    emitter.write(" ");
  }
  if (node.enum) emitter.write(`extends ${emitter.helper(node.enum.flags ? "Flags" : "Variant")} `);
  const { instance, self, isRootClass } = emitter;
  Object.assign(emitter, { instance: "this", self: "this", isRootClass: !node.extends });
  emitter.braces(() => {
    const start = emitter.code.length;
    emitSetUp(emitter, "implement", interfaceCodes(emitter, node.implements));
    emitSetUp(emitter, "bindMethods", boundMethods(emitter, members, info).map(quoted));
    const answers = node.enum?.flags ? ["values"] : [];
    emitSetUp(emitter, "answers", [...answers, ...members.filter(isAnswer).map(({ name }) => name.name)].map(quoted));
    if (members.some((member) => clonesWithoutDeep(emitter, member)))
      emitter.line(`static { ${emitter.helper("withholdDeep")}(this); }`);
    for (const inner of node.nested ?? [])
      emitter.line(`static get ${inner.name.name}() { return ${outputName(emitter, inner)}; }`);
    if (node.enum) emitVariants(emitter, fullName(emitter, node), node.enum.variants);
    for (const format of formats) emitSerial(emitter, node, format, owner);
    if (node.cases) emitCases(emitter, node, node.cases);
    const fields = orderedFields(emitter, node);
    for (const field of fields) emitField(emitter, field, info, staticsApart);
    emitStoreEnd(emitter, fields, info);
    for (const member of members) {
      if (member.kind !== "FunctionDefinition" || !member.body) continue;
      if (emitter.code.length > start) emitter.endLine();
      emitClassMethod(emitter, member, info);
    }
    emitReferenceAccessors(emitter, fields, info);
    emitInheritedHalves(emitter, members, info);
    emitConverters(emitter, info);
  });
  Object.assign(emitter, { instance, self, isRootClass });
}

/** Tells a binding in another file how the fields convert: see src/sx/paths.ts. */
function emitConverters(emitter: Emitter, { own, summary }: ClassInfo): void {
  if (summary.component) return;
  const entries = [...own.values()].flatMap((member) => {
    if (member.static || member.private || member.constant || member.storage) return [];
    const conversion = conversionTo(emitter, emitter.resolution.fieldTypes.get(member));
    return changesValues(conversion) ? [`${member.name}: ${converterCode(emitter, conversion)}`] : [];
  });
  if (entries.length > 0)
    emitter.line(
      `get $converters() { return { ${emitter.isRootClass ? "" : "...super.$converters, "}${entries.join(", ")} }; }`,
    );
}

function emitSetUp(emitter: Emitter, helper: string, values: readonly string[]): void {
  if (values.length > 0) emitter.line(`static { ${emitter.helper(helper)}(this, ${values.join(", ")}); }`);
}

/** Whether a member is a `clone` whose first parameter cannot be `deep`, by its type or else by its default value. */
function clonesWithoutDeep(emitter: Emitter, node: ast.ClassMember): boolean {
  if (node.kind !== "FunctionDefinition" || node.name.name !== "clone" || node.modifiers.static) return false;
  const [first] = node.parameters;
  if (!first) return false;
  const { annotation, initializer, rest, target } = first;
  if (annotation) {
    const test = withoutNull(runtimeType(emitter.resolver, annotation));
    const type = rest && test.kind === "array" ? test.types[0] : test;
    return type.kind !== "any" && !(type.kind === "builtin" && type.name === "boolean");
  }
  return target.kind !== "Identifier" || (initializer !== null && /Literal$|^Unary$|^New$/.test(initializer.kind));
}

function propertyOf({ name, storage }: MemberSummary): string {
  return storage ?? name;
}

/**
 * The methods that may be taken as values. Code anywhere can take a public one, except from a component: its instance
 * reaches other code only if the class hands `this` out.
 */
function boundMethods(emitter: Emitter, members: readonly ast.ClassMember[], info: ClassInfo): string[] {
  const isShared = info.summary.component !== true || info.thisEscapes;
  const inherited = new Set(info.inherited.map((member) => member.name));
  const names = new Set<string>();
  for (const node of members) {
    if (node.kind !== "FunctionDefinition" || node.role !== "function" || node.modifiers.static) continue;
    const member = info.own.get(node.name)!;
    const mayBeTaken =
      info.readAsValue.has(member.name) || (!member.private && (isShared || inherited.has(member.name)));
    if (mayBeTaken && emitter.resolution.functions.get(node)!.usesThis) names.add(propertyOf(member));
  }
  const own = new Set(info.own.values());
  for (const name of info.readFromThis) {
    const member = info.instanceMembers.get(name);
    if (member ? member.kind === "method" && !own.has(member) : info.summary.open) names.add(name);
  }
  return [...names];
}

function emitClassMethod(emitter: Emitter, node: ast.FunctionDefinition, info: ClassInfo): void {
  const isConstructor = node.role === "constructor";
  const impliesSuper = isConstructor && !emitter.isRootClass && !emitter.resolution.functions.get(node)!.callsSuper;
  emitter.newline();
  emitter.mark(node.name.start);
  if (node.modifiers.static) emitter.write("static ");
  emitMethod(
    emitter,
    node,
    node.role,
    () => emitter.write(isConstructor ? "constructor" : propertyOf(info.own.get(node.name)!)),
    impliesSuper,
  );
}

/** In JavaScript, overriding a getter alone would hide the inherited setter, and the reverse. */
function emitInheritedHalves(emitter: Emitter, members: readonly ast.ClassMember[], info: ClassInfo): void {
  const inherited = new Set(
    info.inherited.filter((member) => member.kind === "accessor" && !member.private).map(({ name }) => name),
  );
  const halves = new Map<string, "get" | "set" | "both">();
  for (const node of members) {
    if (node.kind !== "FunctionDefinition" || !node.body || node.modifiers.static || !inherited.has(node.name.name))
      continue;
    if (node.role === "get" || node.role === "set")
      halves.set(node.name.name, halves.has(node.name.name) ? "both" : node.role);
  }
  for (const [name, half] of halves) {
    if (half === "get") emitter.line(`set ${name}(value) { super.${name} = value; }`);
    else if (half === "set") emitter.line(`get ${name}() { return super.${name}; }`);
  }
}

export function aliasName({ resolution }: Emitter, node: ast.ClassDefinition): ast.Name | undefined {
  const alias = findMetadata(node, "Alias");
  return alias && resolution.metadataNames.get(alias);
}

/** Writes the component that an `[Alias]` class is another name for. */
export function emitAlias(emitter: Emitter, node: ast.ClassDefinition): void {
  const name = aliasName(emitter, node)!;
  const { intrinsic } = emitter.resolution.classes.get(node)!.summary;
  if (intrinsic) {
    // Lowering an empty use of the tag reports a name that is none.
    const type = { kind: "dom", name: intrinsic } as const;
    if (intrinsic !== "Style")
      lowerIntrinsic(emitter, intrinsic, { type, span: name, attributes: [], spreads: [], children: [] });
    emitter.write(`${runtimeName(emitter, "w")}.${intrinsic}`);
  } else if (isDomTagName(name)) {
    const props = emitter.fresh("props");
    emitter.write(`(${props}) => ${runtimeName(emitter, "h")}(${quoted(name.name)}, { ...${props} })`);
  } else {
    emitter.expression(name);
  }
}
