import type * as ast from "../syntax/ast.js";
import type { LocalBinding, LocalForm } from "./bindings.js";
import { declareImport } from "./imports.js";
import { referenceKind } from "./metadata.js";
import { declareNested } from "./nested.js";
import type { Resolver } from "./resolver.js";

/** Declares the top level of a file, which is all that its importers need. */
export function declareModule(resolver: Resolver): void {
  if (resolver.phase !== "parsed") return;
  resolver.phase = "declared";
  const { package: block, body } = resolver.program;
  const inPackage = resolver.active(block?.body ?? []);
  const outside = resolver.active(body);
  for (const statement of inPackage) declareStatement(resolver, statement, true);
  for (const statement of outside) {
    const isPublic = "modifiers" in statement && statement.modifiers.visibility === "public";
    declareStatement(resolver, statement, isPublic && !block);
  }
  resolver.statements = [...inPackage, ...outside].flatMap((node) => [node, ...declareNested(resolver, node)]);
}

/** Declares what a statement defines, before any statement of its block is resolved. */
export function declareStatement(resolver: Resolver, node: ast.Statement, exported = false): void {
  switch (node.kind) {
    case "VariableDefinition":
      for (const variable of node.bindings) {
        for (const name of boundNames(variable.target)) {
          const binding = declare(resolver, name, node.keyword === "const" ? "const" : "var", variable, exported);
          binding.reference = referenceKind(node);
          if (name === variable.target) binding.type = variable.annotation ?? undefined;
        }
      }
      return;
    case "ClassDefinition":
    case "InterfaceDefinition":
      resolver.classScopes.set(node, resolver.scope);
      return hoist(resolver, declare(resolver, node.name, definitionForms[node.kind], node, exported));
    case "FunctionDefinition":
    case "EnumDefinition":
    case "TypeDefinition":
      return hoist(resolver, declare(resolver, node.name, definitionForms[node.kind], node, exported));
    case "ModuleImport":
      for (const { local } of node.specifiers) hoist(resolver, declare(resolver, local, "esImport", node));
      return;
    case "PackageImport":
      return declareImport(resolver, node);
  }
}

const definitionForms = {
  ClassDefinition: "class",
  FunctionDefinition: "function",
  InterfaceDefinition: "interface",
  EnumDefinition: "enum",
  TypeDefinition: "type",
} as const;

/** Adds a name to the present scope. It means this binding once `reach` has been called. */
export function declare(
  resolver: Resolver,
  identifier: ast.Identifier,
  form: LocalForm,
  declaration: ast.Node,
  exported = false,
): LocalBinding {
  const { name } = identifier;
  const topLevel = resolver.scope === resolver.moduleScope;
  const binding: LocalBinding = {
    kind: "local",
    form,
    name,
    outputName: name,
    identifier,
    declaration,
    type: undefined,
    reference: undefined,
    topLevel,
    activation: resolver.activation,
    exported,
    used: false,
    written: false,
  };
  const slots = (resolver.scope.slots ??= new Map());
  const earlier = slots.get(name)?.first;
  if (!earlier) slots.set(name, { first: binding, current: undefined });
  else if (name && conflicts(earlier, binding)) resolver.reporter.report("duplicate-definition", identifier, { name });
  else resolver.clashing.add(binding);

  resolver.result.bindings.set(identifier, binding);
  resolver.locals.push(binding);
  if (topLevel) resolver.result.topLevel.push(binding);
  return binding;
}

/** Variables and functions may be declared again. What other files or types know by name may not. */
function conflicts(earlier: LocalBinding, later: LocalBinding): boolean {
  const repeatable = ({ form, exported }: LocalBinding): boolean =>
    !exported && (form === "var" || form === "const" || form === "function" || form === "parameter");
  if (earlier.form === "typeParameter") return later.form === "typeParameter";
  return later.form === "parameter" || !repeatable(earlier) || !repeatable(later);
}

/** From here on, its name means this binding. */
export function reach(resolver: Resolver, binding: LocalBinding): void {
  resolver.scope.slots!.get(binding.name)!.current = binding;
}

/** A definition can be named before it stands, unless an earlier statement of its block has that name. */
function hoist(resolver: Resolver, binding: LocalBinding): void {
  const { first } = resolver.scope.slots!.get(binding.name)!;
  if (first === binding) reach(resolver, binding);
}

export function declared(resolver: Resolver, identifier: ast.Identifier): LocalBinding {
  return resolver.result.bindings.get(identifier) as LocalBinding;
}

/** The names that a declaration's pattern declares, in order. */
export function boundNames(pattern: ast.Pattern, names: ast.Identifier[] = []): ast.Identifier[] {
  if (pattern.kind === "Identifier") names.push(pattern);
  if (pattern.kind === "ArrayPattern" || pattern.kind === "ObjectPattern") {
    for (const part of pattern.kind === "ArrayPattern" ? pattern.elements : pattern.properties) {
      if (part) boundNames(part.target, names);
    }
    if (pattern.rest) boundNames(pattern.rest, names);
  }
  return names;
}
