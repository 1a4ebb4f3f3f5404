import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import ts from "typescript";
import { heldReference, type Binding, type BuiltinBinding } from "../../resolve/bindings.js";
import { internalModule } from "../../resolve/builtins.js";
import { isKnownGlobal } from "../../resolve/globals.js";
import { isEnvironment } from "../../resolve/names.js";
import type { MemberSummary, ReferenceKind } from "../../resolve/summary.js";
import type * as ast from "../../syntax/ast.js";
import { distinctName, hiddenMember, prelude } from "./generated-names.js";
import type { Lowering } from "./lowering.js";
import { allButRename } from "./writer.js";

let windowNames: Set<string> | undefined;

export function isWindowMember(name: string): boolean {
  windowNames ??= new Set(
    readFileSync(`${dirname(ts.getDefaultLibFilePath({}))}/lib.dom.d.ts`, "utf8").match(/(?<=^declare \w+ )\w+/gm),
  );
  return windowNames.has(name);
}

function lastIdentifier(name: ast.Name): ast.Identifier {
  return name.kind === "Identifier" ? name : name.name;
}

/** Writes a name as it stands. One that is yet to be typed still needs a place for its completions. */
export function writeWord(lowering: Lowering, word: ast.Identifier): void {
  lowering.token(word, word.name || hiddenMember("Missing"));
}

/** Writes what the last identifier of a name means. It is renamed only with a definition of the same spelling. */
export function writeAs(
  lowering: Lowering,
  name: ast.Name,
  text: string,
  spelledAlike = text === lastIdentifier(name).name,
): void {
  const word = lastIdentifier(name);
  // In meta-data a name may be spelled in a string, and then has the whole string's position.
  const start =
    word.end - word.start > word.name.length
      ? lowering.source.lastIndexOf(word.name, word.end - word.name.length)
      : word.start;
  const span = start > word.start ? { start, end: start + word.name.length } : word;
  lowering.token(span, text, spelledAlike ? undefined : allButRename);
}

/** Writes a name that the resolver has bound, as a value. That also serves for the type of a definition. */
export function writeBound(lowering: Lowering, name: ast.Name, binding: Binding): void {
  if (!binding.name) return writeMissing(lowering, name);
  writeHolder(lowering, name, binding);
  if (isStoreVariable(binding) && (binding.kind !== "local" || name !== binding.identifier)) lowering.write(".value");
}

/** A `[State]` at the top of a file is lowered as its `State`, since that is what TypeScript imports. */
export function isStoreVariable(binding: Binding | undefined): boolean {
  return (
    heldReference(binding) === "state" &&
    (binding!.kind === "package" || (binding!.kind === "local" && binding!.topLevel))
  );
}

function writeHolder(lowering: Lowering, name: ast.Name, binding: Binding): void {
  const holder = name.kind === "Member" && binding.kind !== "member" && lowering.binding(name.object);
  if (holder) {
    // `Outer.Inner` is spelled the same, and each part is renamed with its own definition.
    writeHolder(lowering, (name as ast.Member).object as ast.Name, holder);
    lowering.write(".");
    return writeAs(lowering, name, binding.name);
  }
  switch (binding.kind) {
    case "local":
      if (name !== binding.identifier) lowering.write(lowering.ownerPrefix(binding));
      return writeAs(lowering, name, lowering.localName(binding), lastIdentifier(name).name === binding.name);
    case "member":
      lowering.write(`${binding.member.static ? lowering.localName(binding.owner) : lowering.frame.members}.`);
      return writeMemberName(lowering, name, binding.member);
    case "package": {
      const path = [lowering.moduleName(binding.specifier), ...binding.exportName.split(".")];
      lowering.write(`${path.slice(0, -1).join(".")}.`);
      return writeAs(lowering, name, path.at(-1)!);
    }
    case "builtin":
      return writeBuiltin(lowering, name, binding);
    case "open": {
      const { members, captured } = lowering.frame;
      const mayBeGlobal = isKnownGlobal(binding.name) || isWindowMember(binding.name);
      lowering.write(mayBeGlobal ? `${prelude}.inScope(${captured}).` : `${members}.`);
      return writeAs(lowering, name, binding.name);
    }
    case "global":
      return writeGlobal(lowering, name, binding.name);
  }
}

/** A member may have the name of an ancestor's private one, which TypeScript does not allow. */
export function writeMemberName(lowering: Lowering, name: ast.Name, member: MemberSummary): void {
  const { storage, reference } = member;
  writeAs(lowering, name, storage && !reference ? distinctName(member.name, storage.length) : member.name, true);
}

function writeBuiltin(lowering: Lowering, name: ast.Name, { module, target }: BuiltinBinding): void {
  if (!target) return writeMissing(lowering, name);
  if (!module) return writeGlobal(lowering, name, target);
  if (module === internalModule && target.startsWith("to")) {
    return lowering.write(`${prelude}.${target === "toBigInt" ? "toBigInt" : "toNumber"}`);
  }
  lowering.write(`${lowering.moduleName(module)}.`);
  writeAs(lowering, name, target);
}

/** Any import may bring in Node's types, whose timers give objects where those of a window give numbers. */
export function isTimer(global: string): boolean {
  return global === "setTimeout" || global === "setInterval";
}

function writeGlobal(lowering: Lowering, name: ast.Name, global: string): void {
  const isWeb = !lowering.resolver.workspace.options.constants?.["__whack__::node"];
  if (isWeb && isTimer(global)) lowering.write("globalThis.window.");
  writeAs(lowering, name, global);
}

/** Stands for what is unfinished, or has been reported by the compiler. */
export function writeMissing(lowering: Lowering, span: ast.Span): void {
  lowering.completeAround(span);
  lowering.scaffold(`${prelude}.anything`);
}

/** `Env::HOME` or a configuration constant. Another build may give it another value, so only the type is kept. */
export function writeConstant(lowering: Lowering, node: ast.Qualified): void {
  if (isEnvironment(node)) return lowering.write('("" as string)');
  const type = typeof lowering.resolver.workspace.constants.evaluate(node)?.value;
  lowering.write(`(${prelude}.anything as ${type === "object" || type === "undefined" ? "any" : type})`);
}

/** Whether an expression names a `[State]`, `[Bindable]` or `[Context]` variable. */
export function referenceOf(lowering: Lowering, node: ast.Node): ReferenceKind | undefined {
  return heldReference(lowering.binding(node));
}
