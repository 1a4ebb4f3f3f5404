import { internalModule } from "../../resolve/builtins.js";
import { enumAt, enumNamed } from "../../resolve/enums.js";
import type { Binding } from "../../resolve/bindings.js";
import type * as ast from "../../syntax/ast.js";
import type { Lowering } from "./lowering.js";
import { writeWord } from "./names.js";

function textsType({ variants }: ast.EnumParts): string {
  return variants.map(({ value }) => JSON.stringify(value)).join(" | ") || "never";
}

export function writeEnumParent(lowering: Lowering, parts: ast.EnumParts): void {
  const parent = `${lowering.moduleName(internalModule)}.${parts.flags ? "Flags" : "Variant"}`;
  lowering.scaffold(` extends ${parent}<${textsType(parts)}>`);
}

export function writeVariants(lowering: Lowering, node: ast.ClassDefinition, parts: ast.EnumParts): void {
  const type = lowering.definitionName(node);
  for (const { doc, name } of parts.variants) {
    lowering.doc(doc);
    lowering.write("declare static readonly ");
    writeWord(lowering, name);
    lowering.scaffold(`: ${type};\n`);
  }
  const texts = textsType(parts);
  const given = parts.flags
    ? `${lowering.moduleName(internalModule)}.FlagsLike<${type}, ${texts}>`
    : `${type} | ${texts}`;
  lowering.scaffold(`private constructor() { super(); }
declare static readonly from: (value: ${given} | number | (string & {})) => ${type};
declare static readonly [${lowering.globalName("Symbol")}.iterator]: () => ${lowering.globalName("Iterator")}<${type}>;\n`);
}

export function enumName(lowering: Lowering, binding: Binding): string {
  if (binding.kind === "package") return `${lowering.moduleName(binding.specifier)}.${binding.exportName}`;
  return binding.kind === "local" ? lowering.ownerPrefix(binding) + lowering.localName(binding) : binding.name;
}

/** Whether the cases name each variant of an enum of objects, which TypeScript cannot tell. */
export function coversEnum(lowering: Lowering, { subject, cases }: ast.Switch): boolean {
  const { resolver } = lowering;
  const tests = cases.flatMap(({ tests }) => tests);
  const [holder] = tests.flatMap((test) => (test?.kind === "Member" ? [test.object] : []));
  const first = tests[0] && lowering.binding(tests[0]);
  const owner = first?.kind === "member" ? first.owner : holder && lowering.binding(holder);
  const type = enumAt(resolver, subject) ?? enumNamed(resolver, owner);
  if (!type || type.flags || tests.includes(null)) return false;
  const textOf = (test: ast.Expression | null): string | undefined => {
    if (test?.kind === "StringLiteral") return test.value;
    const name = test?.kind === "Member" ? test.name : test;
    return name?.kind === "Identifier" ? type.variants[name.name] : undefined;
  };
  const named = new Set(tests.map(textOf));
  return Object.values(type.variants).every((text) => named.has(text));
}
