// The two checks whose level a project chooses.
import type { Severity } from "../diagnostics/index.js";
import type { Level } from "../options.js";
import type * as ast from "../syntax/ast.js";
import { findMetadata } from "./metadata.js";
import { dotted, type Resolver } from "./resolver.js";
import { packageOf } from "./workspace.js";

function severityOf(level: Level): Severity {
  return level === "error" ? "error" : "warning";
}

/** What may follow a jump: definitions that are hoisted, and the `break` that other languages need. */
const harmless = new Set(["FunctionDefinition", "TypeDefinition", "InterfaceDefinition", "Empty", "Jump"]);

export function checkReachable({ workspace, reporter }: Resolver, statements: readonly ast.Statement[]): void {
  const level = workspace.options.unreachableCode ?? "warn";
  if (level === "allow" || statements.length < 2) return;
  const exit = statements.findIndex(alwaysLeaves);
  const dead =
    exit < 0 ? undefined : statements.find((statement, index) => index > exit && !harmless.has(statement.kind));
  if (dead) reporter.reportAs(severityOf(level), "unreachable-code", dead);
}

function alwaysLeaves(node: ast.Statement | undefined): boolean {
  if (node?.kind === "Block") return alwaysLeaves(node.body.at(-1));
  if (node?.kind === "If")
    return (
      node.otherwise !== null && alwaysLeaves(node.otherwise) && node.branches.every(({ body }) => alwaysLeaves(body))
    );
  return node?.kind === "Return" || node?.kind === "Throw" || node?.kind === "Jump";
}

export function checkUnused(resolver: Resolver): void {
  const level = resolver.workspace.options.unused ?? "allow";
  // Code that is not compiled now may be the user.
  if (level === "allow" || [...resolver.result.conditions.values()].includes(false)) return;
  const report = (node: ast.Span, name: string): void =>
    resolver.reporter.reportAs(severityOf(level), "unused", node, { name });

  const inEvents = eventTypeNames(resolver);
  for (const { form, name, identifier, declaration, used, exported } of resolver.locals) {
    if (used || exported || !name || name.startsWith("_") || form === "parameter" || form === "typeParameter") continue;
    const isTest =
      "metadata" in declaration && (findMetadata(declaration, "Test") ?? findMetadata(declaration, "TestSuite"));
    const isNestedType = form === "type" && !resolver.moduleScope.slots?.has(name);
    if (!isTest && !isNestedType && !inEvents.has(name) && declaration.kind !== "FunctionExpression")
      report(identifier, name);
  }

  const usedPackages = new Set<string>();
  for (const [binding] of resolver.freeNames.values())
    if ("qualifiedName" in binding) usedPackages.add(packageOf(binding.qualifiedName));
  for (const node of resolver.statements) {
    if (node.kind !== "PackageImport") continue;
    const packageName = dotted(node.path);
    const given = (node.alias ?? node.name)?.name;
    if (node.name) {
      if (!resolver.freeNames.has(given!) && !inEvents.has(given!)) report(node, given!);
    } else if (given) {
      if (!resolver.usedImports.has(node)) report(node, given);
    } else if (!usedPackages.has(packageName) && inEvents.size === 0 && !packageName.startsWith("org.")) {
      report(node, `${packageName}.*`);
    }
  }
}

/** `[Event(type="…")]` names a class in a string. */
function eventTypeNames({ statements }: Resolver): Set<string> {
  const metadata = statements.flatMap((node) => ("metadata" in node ? node.metadata : []));
  const values = metadata.filter(({ name }) => name.name === "Event").flatMap((event) => event.arguments);
  return new Set(
    values.flatMap(({ key, value }) =>
      key?.name === "type" && value.kind === "StringLiteral" ? value.value.split(/[^\p{ID_Continue}$]+/u) : [],
    ),
  );
}
