// Definitions come in any order, and JavaScript runs them from the top. This moves up what an earlier step needs.
import type * as ast from "../syntax/ast.js";
import type { LocalBinding } from "./bindings.js";
import { boundNames } from "./declarations.js";
import type { Dependency, Step } from "./resolution.js";
import type { Resolver } from "./resolver.js";
import { isPrimitiveLiteral } from "./rules.js";

export function newStep(node: ast.Statement, statics = false): Step {
  return { node, statics, parents: new Set(), eager: new Set(), lazy: new Set(), calls: false, waitsFor: [] };
}

/** Work for later, or a finished step. The search keeps its own stack, since chains of definitions may be long. */
type Task = { run: Step } | { place: Step } | { mayRun: Step } | { explore: LocalBinding };

export function orderSteps(resolver: Resolver, steps: readonly Step[]): Step[] {
  return new Ordering(resolver, steps).order;
}

class Ordering {
  readonly order: Step[] = [];
  /** The step that defines each name and, for a class, then the one for its static fields. */
  private readonly stepsOf = new Map<Dependency, Step[]>();
  private readonly started = new Set<Step>();
  private readonly placed = new Set<Step>();
  private readonly explored = new Set<LocalBinding>();
  /** The definition that the source has come to is a package's, whose helpers can only stand after it. */
  private forPackage = false;

  constructor(
    private readonly resolver: Resolver,
    steps: readonly Step[],
  ) {
    for (const step of steps) {
      for (const binding of definedBy(resolver, step.node))
        this.stepsOf.set(binding, [...(this.stepsOf.get(binding) ?? []), step]);
    }
    const packageEnd = resolver.program.package?.end ?? -1;
    // Any store may convert to an enum of objects, also through an alias, so those come first.
    const enums = steps.filter(({ node, statics }) => "enum" in node && !statics);
    for (const step of [...enums, ...steps]) {
      this.forPackage =
        step.node.start < packageEnd &&
        "modifiers" in step.node &&
        (step.statics || definedBy(resolver, step.node)[0]?.exported);
      const tasks: Task[] = [{ run: step }];
      for (let task = tasks.pop(); task; task = tasks.pop()) {
        for (const next of this.perform(task).reverse()) tasks.push(next);
      }
    }
  }

  private perform(task: Task): Task[] {
    if ("explore" in task) return this.explore(task.explore);
    if ("mayRun" in task) return this.isMovable(task.mayRun) ? [{ run: task.mayRun }] : [];
    if ("run" in task) return this.run(task.run);
    this.order.push(task.place);
    this.placed.add(task.place);
    return [];
  }

  private run(step: Step): Task[] {
    if (this.started.has(step)) return [];
    this.started.add(step);
    const tasks: Task[] = [];
    for (const parent of step.parents)
      tasks.push(...(this.stepsOf.get(parent)?.slice(0, 1) ?? []).map((run) => ({ run })));
    for (const binding of step.eager) {
      if (binding.kind !== "local") continue;
      for (const run of this.stepsOf.get(binding) ?? [])
        if (!run.statics || !this.needsUnfinished(run)) tasks.push({ run });
      tasks.push({ explore: binding });
    }
    if (step.calls) this.addPossible(step.lazy, tasks);
    tasks.push({ place: step });
    return tasks;
  }

  /** Code of `binding` may run now, so what that code names is better there. */
  private explore(binding: LocalBinding): Task[] {
    if (this.explored.has(binding)) return [];
    this.explored.add(binding);
    const tasks: Task[] = [];
    for (const { parents, eager, lazy } of this.stepsOf.get(binding) ?? [])
      this.addPossible([...parents, ...eager, ...lazy], tasks);
    return tasks;
  }

  private addPossible(bindings: Iterable<Dependency>, tasks: Task[]): void {
    for (const binding of bindings) {
      if (binding.kind === "local")
        tasks.push(...(this.stepsOf.get(binding) ?? []).map((mayRun) => ({ mayRun })), { explore: binding });
    }
  }

  private stepsBefore(step: Step): Step[] {
    const parents = [...step.parents].flatMap((binding) => this.stepsOf.get(binding)?.slice(0, 1) ?? []);
    return [...parents, ...[...step.eager].flatMap((binding) => this.stepsOf.get(binding) ?? [])].filter(
      (other) => other !== step,
    );
  }

  /** Whether it needs one of the steps that are waiting for it. */
  private needsUnfinished(step: Step): boolean {
    if (this.started.has(step)) return false;
    return this.stepsBefore(step).some((other) => this.started.has(other) && !this.placed.has(other));
  }

  /** A step that is only possibly needed moves if that cannot change what the program does. */
  private isMovable(step: Step): boolean {
    if (this.started.has(step) || this.needsUnfinished(step)) return false;
    if (this.forPackage) return true;
    const variables = this.stepsBefore(step).filter((other) => other.node.kind === "VariableDefinition");
    if (step.node.kind === "VariableDefinition") return !step.calls && variables.every(isFixed);
    return variables.every((other) => this.placed.has(other) || (!other.calls && other.eager.size === 0));
  }
}

/** Whether a step defines only constants whose values nothing can change. */
function isFixed({ node }: Step): boolean {
  if (node.kind !== "VariableDefinition" || node.keyword !== "const") return false;
  return node.bindings.every(({ initializer }) => initializer && isPrimitiveLiteral(initializer));
}

export function definedBy({ result }: Pick<Resolver, "result">, node: ast.Statement): LocalBinding[] {
  if (!("modifiers" in node)) return [];
  const names =
    node.kind === "VariableDefinition" ? node.bindings.flatMap(({ target }) => boundNames(target)) : [node.name];
  return names.map((name) => result.bindings.get(name) as LocalBinding);
}
