// Describes the components and hooks of a JavaScript module to the plan that tracks their locals.
import type { ESTree } from "vite";
import { LocalsPlan, type Facts, type Language } from "../locals/plan.js";
import { fixedHooks, isComponentName, tracksClosure, type Role } from "../locals/rules.js";
import { isHookName } from "../resolve/summarize.js";
import type { Scopes, Variable } from "./scopes.js";
import { readTagCall } from "./tags.js";
import {
  isFunction,
  keyName,
  lastName,
  outcomes,
  runs,
  walk,
  withoutParentheses,
  type FunctionNode,
  type Node,
} from "./tree.js";

type Names = Pick<Language<Node, Variable>, "text" | "helper" | "fresh">;

export function callsHook(scopes: Scopes, node: Node): boolean {
  if (node.type !== "CallExpression") return false;
  return isHookName(lastName(node.callee)) || isHookName(scopes.importOf(node.callee)?.name ?? "");
}

/** Whether the value is a function that each render makes anew: a literal, or a nested function. */
export function isInlineFunction(scopes: Scopes, expression: Node): boolean {
  const node = withoutParentheses(expression);
  const variable = scopes.uses.get(node);
  if (!variable) return isFunction(node);
  return !!variable.owner && !isComponentName(variable.name) && isFunction(scopes.valueOf(variable));
}

export function planLocals(scopes: Scopes, names: Names, isDevelopment: boolean): LocalsPlan<Node, Variable> {
  const plan = new LocalsPlan(new ScriptLanguage(scopes, names), isDevelopment);
  for (const call of scopes.calls) {
    const [first] = call.arguments;
    if (!first || !callsHook(scopes, call) || !scopes.functionAround(call) || suspends(call)) continue;
    const name = scopes.runtimeName(call.callee);
    const endsWithList = /^(?:ArrayExpression|Literal)$/.test(call.arguments.at(-1)!.type);
    if (!name) {
      // A link of an optional chain cannot be taken out of it.
      if (!runs(call.callee, (node) => "optional" in node && !!node.optional) && !call.optional)
        plan.noteHookCall(call);
    } else if (!tracksClosure(name, call.arguments.length, endsWithList) || first.type === "SpreadElement") continue;
    else if (isInlineFunction(scopes, first)) plan.noteHookClosure(first, name);
    else plan.noteFunctionValue(first);
  }
  return plan;
}

/** The calls of hooks that follow a `return` of their function. */
export function hooksAfterReturn(scopes: Scopes): ESTree.CallExpression[] {
  return scopes.calls.filter((call) => {
    const body = callsHook(scopes, call) && scopes.functionAround(call)?.body;
    return body && runs(body, (node) => node.type === "ReturnStatement" && node.end <= call.start);
  });
}

/** Such an expression cannot move into a function of its own. */
function suspends(expression: Node): boolean {
  return runs(expression, ({ type }) => type === "AwaitExpression" || type === "YieldExpression");
}

const compoundTypes = /^(?:Call|New|TaggedTemplate|Function|ArrowFunction|Class|Import|Update|Assignment)Expression$/;

/** The steps of a statement such as `ready && list.push(x)`. */
function stepsOf(expression: Node): Node[] {
  const node = withoutParentheses(expression);
  if (node.type === "SequenceExpression") return node.expressions.flatMap(stepsOf);
  return outcomes(node).map((step) => (step.type === "ChainExpression" ? step.expression : step));
}

class ScriptLanguage implements Language<Node, Variable> {
  readonly text: string;
  private readonly withHooks = new Set<Node | undefined>();
  private readonly roles = new Map<FunctionNode, Role | undefined>();

  constructor(
    private readonly scopes: Scopes,
    private readonly names: Names,
  ) {
    this.text = names.text;
    for (const call of scopes.calls) if (callsHook(scopes, call)) this.withHooks.add(scopes.functionAround(call));
  }

  private roleOf(owner: FunctionNode | undefined): Role | undefined {
    if (!owner) return undefined;
    if (!this.roles.has(owner)) {
      const role = this.ownRoleOf(owner);
      const isCallback = !role && (this.roleOf(this.scopes.functionAround(owner)) || this.onlyGivesMarkup(owner));
      this.roles.set(owner, isCallback ? "callback" : role);
    }
    return this.roles.get(owner);
  }

  /** One with hooks inside it makes components, and its variables outlast their renders. */
  private onlyGivesMarkup({ body, start, end }: FunctionNode): boolean {
    const isMarkup = (result: Node | null): boolean =>
      !!result && outcomes(result).some((node) => readTagCall(this.scopes, node));
    return (
      (isMarkup(body) ||
        (!!body && runs(body, (node) => node.type === "ReturnStatement" && isMarkup(node.argument)))) &&
      ![...this.withHooks].some((inner) => inner && inner.start >= start && inner.end <= end)
    );
  }

  private placeOf(owner: FunctionNode): { parent: Node; name: string } {
    const { parents } = this.scopes;
    let parent = parents.get(owner)!;
    while (parent.type === "ParenthesizedExpression") parent = parents.get(parent)!;
    const holder = parent.type === "VariableDeclarator" ? parent.id : "key" in parent ? parent.key : owner.id;
    return { parent, name: holder ? lastName(holder) : "" };
  }

  private ownRoleOf(owner: FunctionNode): Role | undefined {
    const { parents } = this.scopes;
    const { parent, name } = this.placeOf(owner);
    if (parent.type === "MethodDefinition" && parent.kind === "constructor")
      return (parents.get(parents.get(parent)!) as ESTree.Class).superClass ? "component" : undefined;
    if (isComponentName(name)) return "component";
    if (isHookName(name)) return "hook";
    // What a module exports as its default may be either. Taken for a hook, a component still has its props tracked.
    if (this.withHooks.has(owner)) return name || parent.type === "ExportDefaultDeclaration" ? "hook" : "component";
    return !name && parent.type === "ExportDefaultDeclaration" ? "component" : undefined;
  }

  variablesIn(root: Node): Variable[] {
    return this.freeVariablesIn(root).filter(({ owner }) => this.roleOf(owner));
  }

  isOfCallback({ owner }: Variable): boolean {
    return this.roleOf(owner) === "callback";
  }

  latePropsIn(closure: Node): string[] {
    if (!isFunction(closure) || !closure.body) return [];
    const { scopes } = this;
    let suspension = Infinity;
    walk(closure.body, (node) => {
      if (node.type === "AwaitExpression") suspension = Math.min(suspension, node.end);
      return !isFunction(node);
    });
    const codes = new Set<string>();
    walk(closure.body, (node) => {
      if (node.type === "CallExpression") return scopes.runtimeName(node.callee) !== "untrack";
      if (node.type !== "MemberExpression" || node.computed || node.start < suspension) return;
      const parent = scopes.parents.get(node)!;
      const isCalled = parent.type === "CallExpression" && parent.callee === node;
      if (!isCalled && this.isProps(node.object, closure)) codes.add(this.text.slice(node.start, node.end));
    });
    return [...codes];
  }

  private isProps(node: Node, closure: FunctionNode): boolean {
    if (node.type === "MemberExpression")
      return (
        node.object.type === "ThisExpression" &&
        lastName(node) === "props" &&
        closure.type === "ArrowFunctionExpression"
      );
    const variable = this.scopes.uses.get(node);
    return this.roleOf(variable?.owner) === "component" && variable!.owner!.params[0] === variable!.identifier;
  }

  private freeVariablesIn(root: Node): Variable[] {
    const variables: Variable[] = [];
    walk(root, (node) => {
      if (node.type === "CallExpression" && this.scopes.runtimeName(node.callee) === "untrack") return false;
      const variable = this.scopes.uses.get(node);
      if (!variable?.owner) return;
      const { start } = variable.identifier;
      if (start < root.start || start >= root.end) variables.push(variable);
    });
    return variables;
  }

  factsOf(variable: Variable): Facts<Node> {
    const { declaration, isAssigned } = variable;
    const owner = variable.owner!;
    if (variable.isParameter) return this.factsOfParameter(variable, owner);
    const value = this.scopes.valueOf(variable);
    if (isFunction(value) || value?.type === "ClassDeclaration") {
      const { parents } = this.scopes;
      const statement = declaration === value ? declaration : parents.get(declaration)!;
      return { kind: "function", owner, node: value, isTopLevel: parents.get(statement) === owner.body };
    }
    if (declaration.type !== "VariableDeclarator") return { kind: isAssigned ? "plain" : "fixed" };
    if (!declaration.init || suspends(declaration.init)) return { kind: "plain" };
    if (value?.type === "CallExpression" && fixedHooks.has(this.scopes.runtimeName(value.callee) ?? ""))
      return { kind: "fixed" };
    const part = this.scopes.parents.get(variable.identifier);
    const fallback = part?.type === "AssignmentPattern" && !suspends(part.right) ? part.right : undefined;
    return { kind: "made", owner, initializer: declaration.init, isAssigned, fallback };
  }

  private factsOfParameter({ declaration, identifier, isAssigned }: Variable, owner: FunctionNode): Facts<Node> {
    const target = declaration.type === "AssignmentPattern" ? declaration.left : declaration;
    // A function with no name may as well be a hook that another function makes.
    const mayBeHook = target === identifier && !this.placeOf(owner).name;
    if (this.roleOf(owner) !== "component" || mayBeHook) return { kind: "argument", owner, isAssigned };
    if (target.type !== "ObjectPattern")
      return { kind: declaration === owner.params[0] && target === identifier && !isAssigned ? "fixed" : "plain" };
    for (const property of target.properties) {
      if (property.type !== "Property" || property.value.type !== "AssignmentPattern") continue;
      const prop = keyName(property.key, property.computed);
      if (property.value.left === identifier && prop && !this.isSimple(property.value.right))
        return { kind: "defaulted", owner, prop, isAssigned };
    }
    return { kind: "plain" };
  }

  nameOf(variable: Variable): string {
    return variable.name;
  }

  onlyReads(expression: Node): boolean {
    return !runs(expression, ({ type }) => compoundTypes.test(type));
  }

  isSimple(expression: Node): boolean {
    const { scopes } = this;
    return !runs(expression, (node) => {
      if (node.type !== "Identifier") return compoundTypes.test(node.type);
      const variable = scopes.uses.get(node);
      return variable ? !this.roleOf(variable.owner) : scopes.globals.has(node) && node.name !== "undefined";
    });
  }

  hasHiddenInputs(expression: Node): boolean {
    const { scopes } = this;
    return runs(expression, (node) => {
      if (node.type !== "MemberExpression" || node.object.type !== "ThisExpression") return callsHook(scopes, node);
      // Props and references are tracked where they are read, and a method is no input.
      const parent = scopes.parents.get(node)!;
      const isCalled = parent.type === "CallExpression" && parent.callee === node;
      return lastName(node) !== "props" && lastName(parent) !== "value" && !isCalled;
    });
  }

  changesOf(variable: Variable, owner: Node): Node[] {
    const { scopes } = this;
    const isVariable = (node: Node): boolean => scopes.uses.get(node) === variable;
    const startsWithVariable = (node: Node): boolean => {
      const left = node.type === "MemberExpression" ? node.object : node.type === "CallExpression" && node.callee;
      return !!left && (isVariable(left) || startsWithVariable(left));
    };
    const runsLater = (node: Node): boolean =>
      node.type === "CallExpression" && (callsHook(scopes, node) || !!scopes.runtimeName(node.callee));
    const isChange = (step: Node): boolean => {
      if (step.type === "CallExpression")
        return !runsLater(step) && (startsWithVariable(step.callee) || step.arguments.some(isVariable));
      if (step.type === "AssignmentExpression") return startsWithVariable(step.left);
      const isWrite =
        step.type === "UpdateExpression" || (step.type === "UnaryExpression" && step.operator === "delete");
      return isWrite && startsWithVariable(step.argument);
    };
    const changes: Node[] = [];
    walk(owner, (node) => {
      // What markup and hooks hold runs after the render.
      if (runsLater(node)) return false;
      const statement =
        node.type === "ExpressionStatement" ? node.expression : node.type === "ArrowFunctionExpression" && node.body;
      if (statement) changes.push(...stepsOf(statement).filter(isChange));
    });
    return changes;
  }

  helper(name: string): string {
    return this.names.helper(name);
  }

  fresh(hint: string): string {
    return this.names.fresh(hint);
  }
}
