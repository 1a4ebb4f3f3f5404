// The descriptors of `[Serial]` and `[XS]` types: see src/serial/shapes.ts.
import { qualify } from "../resolve/builtins.js";
import { findMetadata } from "../resolve/metadata.js";
import { serialFields, serialOptions } from "../resolve/serial.js";
import { completed, shapeOf, type LocalShape } from "../resolve/shapes.js";
import { caseName, caseParameters } from "../syntax/algebraic.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";
import { fullName } from "./definitions.js";
import { emitField, orderedFields } from "./fields.js";
import { quoted } from "./markup/pieces.js";
import { holderCode } from "./names.js";
import { defaultCode } from "./types.js";

export function shapeCode(emitter: Emitter, type: ast.Type | null, parameters: readonly ast.Node[] = []): string {
  const codeOf = ({ kind, text, index, value, parts, keys, optional }: LocalShape): string => {
    if (kind === "erased")
      emitter.reporter.report("not-serializable", type!, { name: emitter.text.slice(type!.start, type!.end) });
    if (kind === "primitive") return quoted(text!);
    const binding = value && ("start" in value ? emitter.binding(value) : value);
    const held = binding ? holderCode(emitter, type!, binding) : (text ?? index);
    if (binding && parts!.length === 0) return String(held);
    const entries = [
      `kind: "${kind}"`,
      held !== undefined && `value: ${held}`,
      keys && `keys: ${JSON.stringify(keys)}, optional: ${JSON.stringify(optional)}`,
      parts && `parts: [${parts.map(codeOf).join(", ")}]`,
    ];
    return `{ ${entries.filter(Boolean).join(", ")} }`;
  };
  return codeOf(completed(emitter.resolver, shapeOf(emitter.resolver, type, parameters)));
}

/** `owner`: the algebraic enum that `node` is a variant of. */
export function emitSerial(emitter: Emitter, node: ast.ClassDefinition, format: string, owner = node): void {
  if (!findMetadata(owner, format) || node.enum) return;
  const info = emitter.resolution.classes.get(node)!;
  const shape = (type: ast.Type | null): string => shapeCode(emitter, type, owner.typeParameters);
  const entry = (property: string, key: string, rest: string): string =>
    `{ key: ${quoted(key)}, property: ${quoted(property)}, ${rest} },`;
  const path = node.variantPath && caseName(node);
  const [tag] = serialOptions(node, format, "tag");
  const members = emitter.resolver.active(node.members);
  const hasConstructor = members.some(
    (member) => member.kind === "FunctionDefinition" && member.role === "constructor",
  );

  emitter.line(`static { ${emitter.helper(format === "XS" ? "xsClass" : "serialClass")}(this, `);
  emitter.braces(() => {
    emitter.line(`name: ${quoted(serialOptions(node, format, "")[0] ?? path ?? fullName(emitter, node))},`);
    emitter.line(`id: ${quoted(qualify(emitter.resolver.packageName, fullName(emitter, node)))},`);
    if (tag !== undefined) emitter.line(`tag: ${quoted(tag)},`);
    if (path) emitter.line(`path: ${quoted(path)},`);
    if (node.modifiers.abstract) emitter.line("abstract: true,");
    if (hasConstructor) emitter.line("hasConstructor: true,");
    if (node.extends?.arguments.length)
      emitter.line(`parentArguments: () => [${node.extends.arguments.map(shape).join(", ")}],`);
    emitter.line("fields: () => [");
    emitter.indent();
    for (const [definition, { target, annotation, initializer }] of serialFields(emitter.resolver, node, format)) {
      const { name, storage, reference } = info.own.get(target as ast.Identifier)!;
      const places = ["attribute", "text"].filter((place) => serialOptions(definition, format, place)[0] === "true");
      const flags = [initializer && "optional", reference && "state", ...places].filter(Boolean);
      const options = flags.map((flag) => `, ${flag}: true`).join("");
      emitter.line(
        entry(
          storage ?? name,
          serialOptions(definition, format, "")[0] ?? name,
          `shape: ${shape(annotation)}${options}`,
        ),
      );
    }
    for (const { target, annotation, initializer, rest } of caseParameters(node)) {
      const { name } = target as ast.Identifier;
      const changes = serialOptions(node, format, "f");
      const key = changes.find((change) => change.startsWith(`${name}=`))?.slice(name.length + 1) ?? name;
      const options = changes.includes(`!${name}`)
        ? `shape: "*", skip: true${initializer ? "" : `, fallback: ${defaultCode(emitter, annotation, "undefined")}`}`
        : `shape: ${shape(annotation)}${initializer || rest ? ", optional: true" : ""}`;
      emitter.line(entry(name, key, `${options}${rest ? ", rest: true" : ""}`));
    }
    emitter.dedent();
    emitter.line("],");
    if (path || !(hasConstructor || node.extends)) return;
    const parent = emitter.fresh("parent");
    emitter.line(`blank: (${parent}) => class extends ${parent} `);
    emitter.braces(() => {
      for (const field of orderedFields(emitter, node))
        if (!field.member.static) emitField(emitter, field, info, false);
    });
  });
  emitter.write("); }");
}
