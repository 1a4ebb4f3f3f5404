// When files import each other, one of them runs before what it imports has. This finds the steps that must then wait.
import type { PackageBinding } from "./bindings.js";
import { resolveNames } from "./module.js";
import { findDefinition } from "./nested.js";
import type { Dependency, Step } from "./resolution.js";
import type { Resolver } from "./resolver.js";
import { isHookName } from "./summarize.js";

export function findWaits(resolver: Resolver): void {
  if (!resolver.workspace.files.host || !resolver.result.topLevel.some((binding) => binding.exported)) return;
  const needs = resolver.result.order.map((step) => neededAtOnce(resolver, step));
  const inCycle = importersAmong(resolver, needs.flat());
  resolver.result.order.forEach((step, index) => {
    const needed = needs[index].filter((binding) => inCycle.has(binding.path!));
    const functions = needed.filter(({ summary }) => summary.kind === "function");
    const values = [
      ...needed.filter((binding) => binding.summary.kind !== "function" || isPlainFunction(binding.name)),
      ...functions.flatMap((binding) => classesUsedBy(resolver, binding)),
    ];
    step.waitsFor = [...new Set(values)].filter((binding) => inCycle.has(binding.path!));
  });
}

/** Whether one of the files that the compiled one imports leads back to it. */
export function isInCycle(resolver: Resolver): boolean {
  return resolver.workspace.files.host !== undefined && importersAmong(resolver, importsOf(resolver)).size > 0;
}

/**
 * Not a component or a hook, which nothing calls while it loads. Only such a function's module says
 * when it has run.
 */
export function isPlainFunction(name: string): boolean {
  return !/^\p{Lu}/u.test(name) && !isHookName(name);
}

function isSource(binding: Dependency): binding is PackageBinding {
  return binding.kind === "package" && binding.path?.endsWith(".sx") === true;
}

/** The definitions of other files that a step reads as the module loads, itself or through this file's functions. */
function neededAtOnce(resolver: Resolver, step: Step): PackageBinding[] {
  const needed = [...step.parents, ...step.eager];
  const called = step.calls
    ? [...step.eager].flatMap((binding) => [...(resolver.functionSteps.get(binding)?.lazy ?? [])])
    : [];
  const classes = called.filter((binding) => isSource(binding) && binding.summary.kind === "class");
  return [...needed, ...classes].filter(isSource).filter((binding) => binding.summary.kind !== "type");
}

/** The definitions of other `.sx` files that a file names, other than in annotations. */
export function importsOf(module: Resolver | undefined): PackageBinding[] {
  if (!module) return [];
  resolveNames(module);
  return module.steps.flatMap(({ parents, eager, lazy }) => [...parents, ...eager, ...lazy]).filter(isSource);
}

/** Of the files that `roots` lead to, those that lead back to the compiled one. */
function importersAmong({ workspace, path }: Resolver, roots: readonly PackageBinding[]): Set<string> {
  const importers = new Map<string, string[]>();
  const reached = new Set(roots.map((binding) => binding.path!));
  for (const file of reached) {
    if (file === path) continue;
    for (const { path: imported } of importsOf(workspace.module(file))) {
      reached.add(imported!);
      if (importers.has(imported!)) importers.get(imported!)!.push(file);
      else importers.set(imported!, [file]);
    }
  }
  const leadingBack = new Set(importers.get(path));
  for (const file of leadingBack) for (const importer of importers.get(file) ?? []) leadingBack.add(importer);
  return leadingBack;
}

function classesUsedBy(resolver: Resolver, { path }: PackageBinding): PackageBinding[] {
  return importsOf(resolver.workspace.module(path!)).flatMap(({ qualifiedName, summary }) => {
    const binding =
      summary.kind === "class" || summary.kind === "enum" ? findDefinition(resolver, qualifiedName) : undefined;
    return binding?.kind === "package" ? [binding] : [];
  });
}
