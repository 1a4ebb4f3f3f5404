import { staticMember } from "../resolve/patterns.js";
import type { ClassInfo } from "../resolve/resolution.js";
import { isPrimitiveLiteral } from "../resolve/rules.js";
import type { MemberSummary } from "../resolve/summary.js";
import type * as ast from "../syntax/ast.js";
import { walk } from "../syntax/walk.js";
import type { Emitter } from "./context.js";
import { changesValues, conversionTo, converterCode, emitStored } from "./conversions.js";
import { outputName } from "./definitions.js";
import { emitHookCall, emitStore } from "./references.js";
import { active } from "./statements.js";
import { defaultCode } from "./types.js";

export interface Field {
  definition: ast.VariableDefinition;
  variable: ast.VariableBinding;
  member: MemberSummary;
}

/**
 * A class's fields in the order of the source, except that one whose initializer reads another comes
 * after that one.
 */
export function orderedFields(emitter: Emitter, node: ast.ClassDefinition): Field[] {
  const { own } = emitter.resolution.classes.get(node)!;
  const fields = new Map<MemberSummary, Field>();
  for (const definition of active(emitter, node.members)) {
    if (definition.kind !== "VariableDefinition") continue;
    for (const variable of definition.bindings) {
      const member = own.get(variable.target as ast.Identifier)!;
      fields.set(member, { definition, variable, member });
    }
  }
  const started = new Set<Field>();
  const ordered = new Set<Field>();
  const pending = [...fields.values()].reverse();
  for (let field = pending.pop(); field; field = pending.pop()) {
    if (started.has(field)) {
      ordered.add(field);
      continue;
    }
    started.add(field);
    pending.push(field);
    for (const member of membersRead(emitter, field.variable.initializer).reverse()) {
      const needed = fields.get(member);
      if (needed && !started.has(needed)) pending.push(needed);
    }
  }
  return [...ordered];
}

function membersRead(emitter: Emitter, initializer: ast.Expression | null): MemberSummary[] {
  const members: MemberSummary[] = [];
  if (!initializer || isPrimitiveLiteral(initializer)) return members;
  walk(initializer, (node) => {
    const binding = emitter.binding(node) ?? (node.kind === "Member" && staticMember(emitter.resolver, node));
    if (binding && binding.kind === "member") members.push(binding.member);
    return node.kind !== "FunctionExpression";
  });
  return members;
}

/** A static field whose value takes work to compute. */
export function isComputedStatic({ member, variable: { initializer } }: Field): boolean {
  return member.static && initializer !== null && !isPrimitiveLiteral(initializer);
}

/** `staticsApart`: a later step gives the computed static fields their values. */
export function emitField(emitter: Emitter, field: Field, info: ClassInfo, staticsApart: boolean): void {
  const { variable, member } = field;
  const { target, annotation, initializer } = variable;
  // Declaring it again only gives it a type: `UIComponent` has set it.
  const isProps = member.name === "props" && !member.static && !member.reference && info.summary.component !== false;
  if (isProps && !initializer) return;

  emitter.newline();
  emitter.mark(target.start);
  emitter.write(`${member.static ? "static " : ""}${member.storage ?? member.name} = `);
  const isLater = staticsApart && isComputedStatic(field);
  if (member.reference)
    emitReferenceField(emitter, isLater ? { ...field, variable: { ...variable, initializer: null } } : field, info);
  else if (initializer && !isLater) emitStored(emitter, initializer, conversionTo(emitter, annotation));
  else emitter.write(defaultCode(emitter, annotation, "undefined"));
  emitter.write(";");
}

function emitReferenceField(emitter: Emitter, { definition, variable, member }: Field, info: ClassInfo): void {
  const { component } = info.summary;
  if (member.reference !== "state" || (component && !member.static)) return emitHookCall(emitter, definition, variable);
  if (component === undefined && !member.static) {
    // Its ancestors are JavaScript's, so only the running program can tell whether it is a component.
    emitter.write(`${emitter.helper("isComponent")}(this) ? `);
    emitHookCall(emitter, definition, variable);
    emitter.write(" : ");
  }
  emitStore(emitter, definition, variable);
}

/** For a class that may be a store. A private field is the way to run code after the other fields, and leaves no trace. */
export function emitStoreEnd(emitter: Emitter, fields: readonly Field[], info: ClassInfo): void {
  const states = fields.filter(({ member }) => member.reference === "state" && !member.static);
  if (info.summary.component || states.length === 0) return;
  const names = states.map(({ member }) => `${member.name}: "${member.storage!}"`);
  emitter.line(`#store = ${emitter.helper("finishStore")}(this, { ${names.join(", ")} });`);
}

/** Gives the computed static fields their values, as statements after the class. */
export function emitStatics(emitter: Emitter, node: ast.ClassDefinition): void {
  const name = outputName(emitter, node);
  emitter.self = name;
  for (const { member, definition, variable } of orderedFields(emitter, node).filter(isComputedStatic)) {
    emitter.newline();
    emitter.mark(variable.start);
    emitter.write(`${name}.${member.storage ?? member.name} = `);
    if (member.reference) emitStore(emitter, definition, variable);
    else emitStored(emitter, variable.initializer!, conversionTo(emitter, variable.annotation));
    emitter.write(";");
  }
  emitter.self = "this";
}

/** The class names a `[State]` field through its reference. Other code, and a pattern on `this`, need a property. */
export function emitReferenceAccessors(emitter: Emitter, fields: readonly Field[], info: ClassInfo): void {
  const isReachable = ({ definition, member }: Field): boolean =>
    member.static || !info.summary.component || definition.modifiers.visibility === "public";
  const members = new Set(fields.filter(isReachable).map(({ member }) => member));
  if (info.thisEscapes) for (const member of info.instanceMembers.values()) members.add(member);
  for (const member of members) {
    if (!member.reference) continue;
    const prefix = member.static ? "static " : "";
    emitter.line(`${prefix}get ${member.name}() { return this.${member.storage}.value; }`);
    if (member.reference === "context" || member.constant) continue;
    const conversion = conversionTo(emitter, emitter.resolution.fieldTypes.get(member));
    const converter = changesValues(conversion) ? `, ${converterCode(emitter, conversion)}` : "";
    const store = `${emitter.helper("assign")}(this.${member.storage}, value${converter})`;
    emitter.line(`${prefix}set ${member.name}(value) { ${store}; }`);
  }
}
