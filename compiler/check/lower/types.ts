import type { Binding } from "../../resolve/bindings.js";
import { internalModule, runtimeModule } from "../../resolve/builtins.js";
import { eventPart, namedType } from "../../resolve/runtime-types.js";
import type * as ast from "../../syntax/ast.js";
import type { Lowering } from "./lowering.js";
import { writeAs, writeBound, writeWord } from "./names.js";

const spelled = (text: string, names: string): [string, string][] => names.split(" ").map((name) => [name, text]);

/** The built-in names and globals that TypeScript spells otherwise. */
const respelled = new Map([
  ...spelled("number", "int uint short byte float double number Number"),
  ...spelled("bigint", "bigint long BigInt"),
  ...spelled("string", "string String"),
  ...spelled("boolean", "boolean Boolean"),
  ...spelled("symbol", "Symbol"),
  ...spelled("((...values: any[]) => any)", "Function"),
  ...spelled("(new (...values: any[]) => any)", "Class"),
  ...["Image", "Audio", "Option"].map((name): [string, string] => [`org.w3.web.${name}`, `HTML${name}Element`]),
  // The elements behind the `w:` tags go by the tags' names, unless something else has taken them.
  ...spelled("HTMLButtonElement", "Button"),
  ...spelled("HTMLDivElement", "Group Container HGroup VGroup"),
  ...spelled("HTMLElement", "Label"),
]);

/** What a generic type takes when it is named bare. */
const bareArguments = new Map([
  ...spelled("<any>", "Array Set WeakSet WeakRef Promise Iterable Iterator State BindableReference ContextReference"),
  ...spelled("<any>", "ContextValue Bindable Context UIComponent EventTarget EventEmitter IEventTarget IEventEmitter"),
  ...spelled("<any, any>", "Map WeakMap"),
]);

export function writeAnnotation(lowering: Lowering, type: ast.Type | null): void {
  if (!type) return;
  lowering.write(": ");
  writeType(lowering, type);
}

export function writeType(lowering: Lowering, type: ast.Type): void {
  lowering.blaming(type, () => writeTypeText(lowering, type));
}

function writeTypeText(lowering: Lowering, type: ast.Type): void {
  const around = (open: string, types: ast.Type[], separator: string, close: string): void => {
    lowering.write(open);
    lowering.list(types, (part) => writeType(lowering, part), separator);
    lowering.write(close);
  };
  switch (type.kind) {
    case "NamedType":
      return writeNamedType(lowering, type.name, type.arguments);
    case "KeywordType":
      return lowering.write(type.word === "*" ? "any" : type.word);
    case "LiteralType":
      return lowering.write(type.raw);
    case "NullableType":
      return around("(", [type.type], "", " | null)");
    case "NonNullType":
      return around(`${lowering.globalName("NonNullable")}<`, [type.type], "", ">");
    case "UnionType":
      return around("(", type.types, " | ", ")");
    case "ArrayType":
      return around("", [type.element], "", "[]");
    case "TupleType":
      return around("[", type.elements, ", ", "]");
    case "FunctionType":
      return writeFunctionType(lowering, type);
    case "RecordType":
      return writeRecordType(lowering, type);
    case "Missing":
      lowering.completeAround(type);
      return lowering.write("any");
  }
}

export function isDictionary(lowering: Lowering, name: ast.Name, typeArguments: ast.Type[]): boolean {
  if (typeArguments.length !== 2) return false;
  const type = namedType(lowering.resolver, name, typeArguments);
  return type.kind === "builtin" && type.name === "dictionary" && lowering.platformName(name) === "Map";
}

export function writeNamedType(
  lowering: Lowering,
  name: ast.Name,
  typeArguments: ast.Type[],
  binding = lowering.binding(name),
): void {
  const part = eventPart(lowering.resolver, name);
  if (part) return lowering.write(part === "name" ? "string" : "any");
  if (isDictionary(lowering, name, typeArguments)) {
    lowering.write("{ [key: string]: ");
    writeType(lowering, typeArguments[1]);
    return lowering.write(" }");
  }
  writeTypeName(lowering, name, binding);
  const owner = binding?.kind === "local" ? lowering.typeOwners.get(binding.declaration) : undefined;
  const isPlatform = binding?.kind === "builtin" || binding?.kind === "global";
  if (isPlatform && typeArguments.length === 0) return lowering.write(bareArguments.get(binding.name) ?? "");

  // A nested type is lowered outside its class, and takes the class's type parameters after its own.
  const isComplete =
    binding?.kind === "local" &&
    (binding.declaration as ast.TypeDefinition).typeParameters?.length === typeArguments.length;
  const passedOn = owner && isComplete ? owner.typeParameters.map((parameter) => parameter.name.name) : [];
  writeTypeArguments(lowering, typeArguments, passedOn);
}

export function writeTypeArguments(lowering: Lowering, types: ast.Type[], more: string[] = []): void {
  if (types.length + more.length === 0) return;
  lowering.write("<");
  lowering.list([...types, ...more], (type) =>
    typeof type === "string" ? lowering.write(type) : writeType(lowering, type),
  );
  lowering.write(">");
}

export function writeTypeName(lowering: Lowering, name: ast.Name, binding: Binding | undefined): void {
  if (binding?.kind === "builtin" || binding?.kind === "global") {
    const text = respelled.get(binding.kind === "builtin" ? binding.qualifiedName : binding.name);
    if (text) return writeAs(lowering, name, text, false);
    if (binding.kind === "builtin" && binding.qualifiedName === "decimal") {
      lowering.write(`${lowering.moduleName(internalModule)}.`);
      return writeAs(lowering, name, "decimal", false);
    }
    if (binding.kind === "builtin" && !binding.target) {
      lowering.write(`${lowering.moduleName(binding.module ?? runtimeModule)}.`);
      return writeAs(lowering, name, binding.name);
    }
  }
  const owner = binding?.kind === "local" && lowering.typeOwners.get(binding.declaration);
  if (owner) lowering.write(`${lowering.definitionName(owner)}.`);
  if (binding?.name) return writeBound(lowering, name, binding);
  if (name.kind === "Member" && isBound(lowering, name.object)) {
    writeTypeName(lowering, name.object as ast.Name, lowering.binding(name.object));
    lowering.write(".");
    return writeWord(lowering, name.name);
  }
  lowering.completeIn(name);
  lowering.write("any");
}

function isBound(lowering: Lowering, node: ast.Expression): boolean {
  return lowering.binding(node) !== undefined || (node.kind === "Member" && isBound(lowering, node.object));
}

function writeFunctionType(lowering: Lowering, { parameters, result }: ast.FunctionType): void {
  lowering.write("((");
  lowering.list([...parameters.entries()], ([index, { name, type, optional, rest }]) => {
    lowering.write(`${rest ? "..." : ""}${name?.name ?? `value${index || ""}`}${optional ? "?" : ""}`);
    writeAnnotation(lowering, type);
  });
  lowering.write(") => ");
  if (result) writeType(lowering, result);
  else lowering.write("any");
  lowering.write(")");
}

function writeRecordType(lowering: Lowering, { fields, rests }: ast.RecordType): void {
  lowering.write("({\n");
  for (const { doc, name, optional, type } of fields) {
    lowering.doc(doc);
    if (name.kind === "Identifier") writeWord(lowering, name);
    else lowering.token(name, name.raw);
    if (optional || type.kind === "NullableType") lowering.write("?");
    writeAnnotation(lowering, type);
    lowering.write(";\n");
  }
  lowering.write("}");
  for (const rest of rests) {
    lowering.write(" & ");
    writeType(lowering, rest);
  }
  lowering.write(")");
}

/** With `optional`, a parameter that is left out is `*`, as it is when a generic type is named bare. */
export function writeTypeParameters(
  lowering: Lowering,
  parameters: ast.TypeParameter[],
  optional: boolean,
  more: ast.TypeParameter[] = [],
): void {
  if (parameters.length + more.length === 0) return;
  const writeParameter = ({ name, bound, default: fallback }: ast.TypeParameter): void => {
    writeWord(lowering, name);
    if (bound) lowering.write(" extends ");
    if (bound) writeType(lowering, bound);
    if (fallback || optional) lowering.write(fallback ? " = " : " = any");
    if (fallback) writeType(lowering, fallback);
    // After the last one too: in TSX, `<T>` would open a tag.
    lowering.write(", ");
  };
  lowering.write("<");
  parameters.forEach(writeParameter);
  lowering.copy(() => more.forEach(writeParameter));
  lowering.write(">");
}
