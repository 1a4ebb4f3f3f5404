import { didYouMean } from "../diagnostics/index.js";
import { heldReference, type Binding, type MemberBinding, type PackageBinding } from "../resolve/bindings.js";
import { runtimeModule, tagElements } from "../resolve/builtins.js";
import { isEnvironment } from "../resolve/names.js";
import type * as ast from "../syntax/ast.js";
import type { Emitter } from "./context.js";
import { quoted } from "./markup/pieces.js";

/** The code that reads a name: `count.value`, `this.total`, `Cart`. */
export function nameCode(emitter: Emitter, node: ast.Expression, binding = emitter.binding(node)): string {
  if (!binding) return node.kind === "Qualified" ? constantCode(emitter, node) : "undefined";
  const code = holderCode(emitter, node, binding);
  const kind = heldReference(binding);
  if (!kind) return code;
  const use = emitter.referenceUses.get(node);
  if (!use) return `${code}.value`;
  return use === "own" || kind === "context" ? code : `${emitter.helper("referenceOf")}(${code})`;
}

/** The code of what a name holds, which for a `[State]` variable is its reference. `span` is for errors. */
export function holderCode(emitter: Emitter, span: ast.Span, binding: Binding): string {
  switch (binding.kind) {
    case "local":
      if (binding.form === "esImport") emitter.usedImports.add(binding);
      else if (binding.form === "type" || binding.form === "typeParameter") break;
      return binding.outputName;
    case "member":
      if (binding.member.kind === "type") break;
      return `${ownerCode(emitter, binding)}.${binding.member.storage ?? binding.name}`;
    case "global":
      return binding.name;
    case "open":
      return `${emitter.helper("holderOf")}(${emitter.instance}, "${binding.name}").${binding.name}`;
    case "package":
      if (binding.summary.kind === "type") break;
      return importedCode(emitter, binding);
    case "builtin":
      if (binding.target) return binding.module ? emitter.importName(binding.module, binding.target) : binding.target;
      if (binding.name !== "Embed" && binding.name !== "reference") break;
      emitter.reporter.report("must-be-called", span, { name: binding.qualifiedName });
      return "undefined";
  }
  emitter.reporter.report("type-as-value", span, { name: binding.name });
  return "undefined";
}

function importedCode(emitter: Emitter, { specifier, exportName, name }: PackageBinding): string {
  const [root, ...path] = exportName.split(".");
  return [emitter.importName(specifier, root, path.length > 0 ? root : name), ...path].join(".");
}

/** The code of a global as a type, if it is one that only stands for the elements of a `w:` tag. */
export function tagTypeCode(emitter: Emitter, binding: Binding | undefined): string | undefined {
  const tags = binding?.kind === "global" ? tagElements.get(binding.name) : undefined;
  return tags && `${emitter.helper("tagType")}(${[binding!.name, ...tags].map(quoted).join(", ")})`;
}

function ownerCode(emitter: Emitter, { member, owner }: MemberBinding): string {
  return member.static ? owner.outputName : emitter.instance;
}

/** The code that a write to a name goes to. */
export function targetCode(emitter: Emitter, node: ast.Expression, binding: Binding): string {
  if (binding.kind === "open") return `${emitter.instance}.${binding.name}`;
  if (
    binding.kind === "member" &&
    binding.member.static &&
    binding.member.kind === "field" &&
    isInherited(emitter, binding)
  ) {
    return `${emitter.helper("declarerOf")}(${binding.owner.outputName}, "${binding.name}").${binding.name}`;
  }
  return nameCode(emitter, node, binding);
}

function isInherited({ resolution }: Emitter, { member, owner }: MemberBinding): boolean {
  return resolution.classes.get(owner.declaration as ast.ClassDefinition)!.inherited.includes(member);
}

/** An export of the runtime's main entry. */
export function runtimeName(emitter: Emitter, name: string): string {
  return emitter.importName(runtimeModule, name);
}

/** `Env::NAME`, or a configuration constant. */
function constantCode(emitter: Emitter, node: ast.Qualified): string {
  const { reporter, options, resolver } = emitter;
  if (!isEnvironment(node)) {
    const { constants } = resolver.workspace;
    // Any other qualifier has been reported.
    const value = constants.isConstant(node) ? constants.require(node, reporter)?.value : undefined;
    if (typeof value === "number") return `(${value})`;
    return typeof value === "string" ? quoted(value) : String(value);
  }
  const { name } = node.name;
  const env = options.env ?? {};
  if (Object.hasOwn(env, name)) return quoted(env[name]);
  reporter.report("unknown-env", node, { name, suggestion: didYouMean(name, Object.keys(env)) });
  return "undefined";
}
