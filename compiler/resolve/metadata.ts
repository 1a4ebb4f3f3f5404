import { didYouMean } from "../diagnostics/index.js";
import type * as ast from "../syntax/ast.js";
import { resolveExpression } from "./expressions.js";
import { splitName } from "./lookup.js";
import { warnIfUnknown } from "./markup.js";
import type { Resolver } from "./resolver.js";
import type { ReferenceKind } from "./summary.js";
import { hasSerialArguments } from "./serial.js";

export type MetadataPlace = "module" | "block" | "class";

interface Rule {
  /** What it may stand before, in words. */
  target: string;
  fits(node: ast.Definition, place: MetadataPlace): boolean;
  /** How its arguments are written, if it takes any. */
  usage?: string;
}

const onVariable = {
  target: "a variable or a field",
  fits: (node: ast.Definition) => node.kind === "VariableDefinition",
};

const serialRule = (name: string, fieldOptions: string): Rule => ({
  target: "a class, an enum, a variant or an instance field",
  fits: (node, place) =>
    node.kind === "VariableDefinition"
      ? place === "class" && !node.modifiers.static
      : node.kind === "ClassDefinition" || node.kind === "EnumDefinition",
  usage: `one \`[${name}]\`, with any of \`"name"\`, \`skip="true"\`${fieldOptions} on a field, \`tag="kind"\` on an algebraic enum or a base class, and \`f="a=b"\` or \`f="!a"\` for a parameter \`a\` of a variant`,
});

const rules = new Map<string, Rule>([
  ["State", { ...onVariable, usage: "`[State]` or `[State(frozen)]`" }],
  ["Bindable", onVariable],
  ["Flags", { target: "an enum", fits: (node) => node.kind === "ClassDefinition" && node.enum !== undefined }],
  [
    "Context",
    { ...onVariable, usage: '`[Context(Name)]` or `[Context("a.b.Name")]`, before one variable with no value' },
  ],
  [
    "Alias",
    { target: "a component class", fits: (node) => node.kind === "ClassDefinition", usage: '`[Alias("w::VGroup")]`' },
  ],
  [
    "Event",
    {
      target: "a class or an interface",
      fits: (node) => node.kind === "ClassDefinition" || node.kind === "InterfaceDefinition",
      usage: '`[Event(name="act", type="Event")]`',
    },
  ],
  [
    "Test",
    {
      target: "a top-level function, or a method of a `[TestSuite]` class",
      fits: (node, place) => node.kind === "FunctionDefinition" && node.role === "function" && place !== "block",
    },
  ],
  [
    "TestSuite",
    { target: "a top-level class", fits: (node, place) => node.kind === "ClassDefinition" && place === "module" },
  ],
  ["Serial", serialRule("Serial", "")],
  ["XS", serialRule("XS", ', `attribute="true"` or `text="true"`')],
  // It bounds a type parameter, so it asks nothing of the output.
  [
    "Limit",
    { target: "a generic definition", fits: (node) => "typeParameters" in node, usage: '`[Limit("T extends Bound")]`' },
  ],
]);

const unsupported = new Map([
  ..."int uint short byte long bigint float double decimal Number"
    .split(" ")
    .map((name): [string, string] => [name, "Enums with a numeric type"]),
  ["Annotation", "Meta-data of your own (`[Annotation]`)"],
]);

const referenceKinds = new Map<string, ReferenceKind>([
  ["State", "state"],
  ["Bindable", "bindable"],
  ["Context", "context"],
]);

export function findMetadata(node: ast.Annotated, name: string): ast.Metadata | undefined {
  return node.metadata.find((metadata) => metadata.name.name === name);
}

/** A definition's `[State]`, `[Bindable]` or `[Context]`. */
export function referenceMetadata(node: ast.Annotated): ast.Metadata | undefined {
  return node.metadata.find((metadata) => referenceKinds.has(metadata.name.name));
}

export function referenceKind(node: ast.Annotated): ReferenceKind | undefined {
  return node.metadata.length === 0 ? undefined : referenceKinds.get(referenceMetadata(node)?.name.name ?? "");
}

export function resolveMetadata(resolver: Resolver, node: ast.Definition, place: MetadataPlace): void {
  const { reporter } = resolver;
  for (const metadata of node.metadata) {
    const { name } = metadata.name;
    const rule = rules.get(name);
    if (unsupported.has(name)) {
      reporter.report("unsupported-feature", metadata, { feature: unsupported.get(name)! });
    } else if (!rule) {
      reporter.report("unknown-metadata", metadata.name, { name, suggestion: didYouMean(name, rules.keys()) });
    } else if (!rule.fits(node, place)) {
      reporter.report("misplaced-metadata", metadata, { name, target: rule.target });
    } else if (referenceKinds.has(name) && referenceMetadata(node) !== metadata) {
      reporter.report("conflicting-metadata", metadata, { name, earlier: referenceMetadata(node)!.name.name });
    } else if (!hasRightArguments(resolver, metadata, node, rule)) {
      reporter.report("metadata-arguments", metadata, { name, usage: rule.usage ?? `\`[${name}]\` alone` });
    } else if (name === "Context") {
      const context = metadataName(resolver, metadata)!;
      resolveExpression(resolver, context);
      warnIfUnknown(resolver, context);
    }
  }
}

function hasRightArguments(resolver: Resolver, metadata: ast.Metadata, node: ast.Definition, rule: Rule): boolean {
  switch (metadata.name.name) {
    case "State":
      return metadata.arguments.every(
        ({ key, value }, index) => index === 0 && !key && value.kind === "Identifier" && value.name === "frozen",
      );
    case "Context": {
      const { bindings } = node as ast.VariableDefinition;
      const isPlain = bindings.length === 1 && bindings[0].target.kind === "Identifier" && !bindings[0].initializer;
      return isPlain && metadataName(resolver, metadata) !== undefined;
    }
    case "Serial":
    case "XS":
      return hasSerialArguments(metadata, node);
    case "Alias":
      return metadataName(resolver, metadata) !== undefined;
    case "Event":
      return metadata.arguments.some(({ key, value }) => key?.name === "name" && value.kind === "StringLiteral");
    default:
      return metadata.arguments.length > 0 === (rule.usage !== undefined);
  }
}

const identifier = "[\\p{ID_Start}$_][\\p{ID_Continue}$]*";
const spelledName = new RegExp(`^(?:(${identifier})::?)?(${identifier}(?:\\.${identifier})*)$`, "u");

/** The name that is a meta-data's one argument. One that is spelled in a string gets that string's position. */
export function metadataName({ result }: Resolver, metadata: ast.Metadata): ast.Name | undefined {
  const [argument, ...others] = metadata.arguments;
  if (!argument || argument.key || others.length > 0) return undefined;
  const { value } = argument;
  const name = result.metadataNames.get(metadata) ?? (value.kind === "StringLiteral" ? readName(value) : asName(value));
  if (name) result.metadataNames.set(metadata, name);
  return name;
}

function asName(value: ast.Expression): ast.Name | undefined {
  const { kind } = splitName(value).root;
  return kind === "Identifier" || kind === "Qualified" ? (value as ast.Name) : undefined;
}

function readName({ value, start, end }: ast.StringLiteral): ast.Name | undefined {
  const [, qualifier, path] = spelledName.exec(value) ?? [];
  if (!path) return undefined;
  const [first, ...rest] = path.split(".").map((name): ast.Identifier => ({ kind: "Identifier", start, end, name }));
  let name: ast.Name = qualifier
    ? { kind: "Qualified", start, end, qualifier: { ...first, name: qualifier }, name: first }
    : first;
  for (const part of rest)
    name = { kind: "Member", start, end, object: name, qualifier: null, name: part, optional: false };
  return name;
}
