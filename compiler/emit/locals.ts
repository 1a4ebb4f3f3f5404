// Describes the components and hooks of a `.sx` file to the plan that tracks their locals.
import { LocalsPlan, type Facts, type Language } from "../locals/plan.js";
import { fixedHooks, isComponentName, tracksClosure, type Role } from "../locals/rules.js";
import type { Binding, LocalBinding } from "../resolve/bindings.js";
import { outcomes } from "../resolve/rules.js";
import type { Activation } from "../resolve/scope.js";
import { callsHook, isHookName } from "../resolve/summarize.js";
import type * as ast from "../syntax/ast.js";
import { leftOperand, walk, withoutParentheses } from "../syntax/walk.js";
import type { Emitter } from "./context.js";

type FunctionNode = NonNullable<Activation["node"]>;

export function planLocals(emitter: Emitter): LocalsPlan<ast.Node, LocalBinding> {
  const plan = new LocalsPlan(new SxLanguage(emitter), emitter.options.dev === true);
  const { runtimeCalls, componentTags } = emitter.resolution;
  for (const { call, name } of runtimeCalls) {
    const [first] = call.arguments;
    if (!first || suspends(call)) continue;
    const endsWithList = /^(?:Array|String)Literal$/.test(call.arguments.at(-1)!.kind);
    if (!name) plan.noteHookCall(call);
    else if (!tracksClosure(name, call.arguments.length, endsWithList) || first.kind === "Spread") continue;
    else if (isClosure(emitter, first)) plan.noteHookClosure(first, name);
    else plan.noteFunctionValue(first);
  }
  for (const { attributes, children } of componentTags) {
    const hasKey = attributes.some(({ name }) => name === "key");
    for (const value of [...attributes.map((attribute) => attribute.value), ...children]) {
      const expression =
        value?.kind === "XmlHandler" ? value.function : value?.kind === "XmlInterpolation" && value.expression;
      if (expression && isClosure(emitter, expression)) plan.noteInlineProp(expression, hasKey);
    }
  }
  return plan;
}

/** A method is one function for all instances, so it cannot carry what one render's closure mentions. */
function isClosure(emitter: Emitter, expression: ast.Expression): boolean {
  return emitter.isInlineFunction(expression) && emitter.binding(withoutParentheses(expression))?.kind !== "member";
}

/** Whether any node that runs as a part of `root`, and so is not in a function within it, passes `test`. */
function runs(root: ast.Node, test: (node: ast.Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => !(found ||= test(node)) && node.kind !== "FunctionExpression");
  return found;
}

/** Such an expression cannot move into a function of its own. */
function suspends(expression: ast.Node): boolean {
  return runs(expression, ({ kind }) => kind === "Await" || kind === "Yield");
}

const compoundKinds = /^(?:Call|New|TaggedTemplate|FunctionExpression|XmlElement|XmlFragment|Update|Assignment)$/;

/** The steps of a statement such as `ready && list.push(x)`. */
function stepsOf(expression: ast.Expression): ast.Expression[] {
  const node = withoutParentheses(expression);
  return node.kind === "Sequence" ? node.expressions.flatMap(stepsOf) : outcomes(node);
}

/** The default that a pattern gives to one of its names. */
function fallbackIn(pattern: ast.Node, name: ast.Node): ast.Node | undefined {
  let fallback: ast.Node | null = null;
  walk(pattern, (node) => {
    if ((node.kind === "PatternProperty" || node.kind === "PatternElement") && node.target === name)
      fallback = node.initializer;
  });
  return fallback && !suspends(fallback) ? fallback : undefined;
}

class SxLanguage implements Language<ast.Node, LocalBinding> {
  readonly text: string;
  private readonly uses: { start: number; binding: LocalBinding }[];
  private readonly untracked: ast.Span[];
  private readonly roles = new Map<Activation, Role | undefined>();
  private readonly runtimeNames: Map<ast.Node, string | undefined>;
  /** The names of the function literals that initialize a variable. */
  private readonly functionNames = new Map<ast.Node, string>();

  constructor(private readonly emitter: Emitter) {
    const { localUses, runtimeCalls } = emitter.resolution;
    this.text = emitter.text;
    this.untracked = runtimeCalls.filter(({ name }) => name === "untrack").map(({ call }) => call);
    this.runtimeNames = new Map(runtimeCalls.map(({ call, name }) => [call, name]));
    for (const { name, declaration } of emitter.resolver.locals) {
      if (declaration.kind === "VariableBinding" && declaration.initializer?.kind === "FunctionExpression")
        this.functionNames.set(declaration.initializer, name);
    }
    this.uses = localUses.toSorted((a, b) => a.start - b.start);
  }

  private roleOf(activation: Activation | undefined): Role | undefined {
    if (!activation?.node) return undefined;
    if (!this.roles.has(activation)) {
      const { node, parent } = activation;
      const role = this.ownRoleOf(node, activation);
      const isCallback = !role && (this.roleOf(parent) || this.onlyGivesMarkup(node));
      this.roles.set(activation, isCallback ? "callback" : role);
    }
    return this.roles.get(activation);
  }

  /** One with hooks inside it makes components, and its variables outlast their renders. */
  private onlyGivesMarkup({ body, start, end }: FunctionNode): boolean {
    const isMarkup = (result: ast.Expression | null): boolean =>
      !!result && outcomes(result).some(({ kind }) => kind === "XmlElement" || kind === "XmlFragment");
    const givesMarkup =
      body?.kind === "Block" ? runs(body, (node) => node.kind === "Return" && isMarkup(node.argument)) : isMarkup(body);
    const isHookInside = ([call, name]: [ast.Node, string | undefined]): boolean =>
      call.start >= start && call.end <= end && (!name || isHookName(name));
    return givesMarkup && ![...this.runtimeNames].some(isHookInside);
  }

  private functionName(node: FunctionNode): string {
    return this.functionNames.get(node) ?? node.name?.name ?? "";
  }

  private ownRoleOf(node: FunctionNode, { info, enclosing }: Activation): Role | undefined {
    if (node.kind === "FunctionDefinition" && node.role === "constructor")
      return enclosing?.info.summary.component === true ? "component" : undefined;
    const name = this.functionName(node);
    if (isComponentName(name)) return "component";
    // A function with no name and with hooks is a component that some other function returns.
    return isHookName(name) || (info.hasHooks && name) ? "hook" : info.hasHooks ? "component" : undefined;
  }

  variablesIn(node: ast.Node): LocalBinding[] {
    return [...this.freeVariablesIn(node)].filter(({ activation }) => this.roleOf(activation));
  }

  isOfCallback({ activation }: LocalBinding): boolean {
    return this.roleOf(activation) === "callback";
  }

  latePropsIn(closure: ast.Node): string[] {
    if (closure.kind !== "FunctionExpression") return [];
    let suspension = Infinity;
    walk(closure.body, (node) => {
      if (node.kind === "Await") suspension = Math.min(suspension, node.end);
      return node.kind !== "FunctionExpression" && node.kind !== "FunctionDefinition";
    });
    const codes = new Set<string>();
    const callees = new Set<ast.Node>();
    walk(closure.body, (node) => {
      if (node.kind === "Call") callees.add(node.callee);
      const isLateRead = node.kind === "Member" && node.start >= suspension && !callees.has(node);
      const holder = isLateRead && this.propsCode(this.emitter.binding(node.object));
      if (holder) codes.add(`${holder}.${node.name.name}`);
      return this.runtimeNames.get(node) !== "untrack";
    });
    return [...codes];
  }

  private propsCode(binding: Binding | undefined): string | undefined {
    if (binding?.kind === "member") return binding.name === "props" ? "this.props" : undefined;
    if (binding?.kind !== "local" || this.roleOf(binding.activation) !== "component") return undefined;
    return binding.activation.node!.parameters[0]?.target === binding.identifier ? binding.outputName : undefined;
  }

  private *freeVariablesIn({ start, end }: ast.Node): Iterable<LocalBinding> {
    const { uses } = this;
    let [low, high] = [0, uses.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (uses[middle].start < start) low = middle + 1;
      else high = middle;
    }
    const untracked = this.untracked.filter((call) => call.start >= start && call.end <= end);
    for (let index = low; index < uses.length && uses[index].start < end; index++) {
      const { start: at, binding } = uses[index];
      const isOwn = binding.identifier.start >= start && binding.identifier.start < end;
      if (!isOwn && !untracked.some((call) => at >= call.start && at < call.end)) yield binding;
    }
  }

  factsOf(variable: LocalBinding): Facts<ast.Node> {
    const { declaration, activation, written: isAssigned } = variable;
    const owner = activation.node!;
    if (variable.reference) return { kind: "fixed" };
    if (declaration.kind === "Parameter") {
      const { target } = declaration;
      // A function with no name may as well be a hook that another function makes.
      const mayBeHook = target.kind === "Identifier" && !this.functionName(owner);
      if (this.roleOf(activation) !== "component" || mayBeHook) return { kind: "argument", owner, isAssigned };
      if (target.kind !== "ObjectPattern") return { kind: declaration === owner.parameters[0] ? "fixed" : "plain" };
      const own = target.properties.find((property) => property.target === variable.identifier);
      if (!own?.initializer || own.key.kind !== "Identifier" || own.computed) return { kind: "plain" };
      return this.isSimple(own.initializer)
        ? { kind: "plain" }
        : { kind: "defaulted", owner, prop: own.key.name, isAssigned };
    }
    const isTopLevel = (): boolean =>
      owner.body?.kind === "Block" &&
      owner.body.body.some(
        (node) =>
          node === declaration || (node.kind === "VariableDefinition" && node.bindings.includes(declaration as never)),
      );
    if (declaration.kind === "FunctionDefinition")
      return { kind: "function", owner, node: declaration, isTopLevel: isTopLevel() };
    if (declaration.kind !== "VariableBinding") return { kind: variable.form === "parameter" ? "plain" : "fixed" };

    const { initializer, target } = declaration;
    if (!initializer || suspends(initializer)) return { kind: "plain" };
    const value = withoutParentheses(initializer);
    if (target.kind === "Identifier" && !isAssigned) {
      if (value.kind === "FunctionExpression")
        return { kind: "function", owner, node: value, isTopLevel: isTopLevel() };
      if (fixedHooks.has(this.runtimeNames.get(value) ?? "")) return { kind: "fixed" };
    }
    return { kind: "made", owner, initializer, isAssigned, fallback: fallbackIn(target, variable.identifier) };
  }

  nameOf(variable: LocalBinding): string {
    return variable.outputName;
  }

  onlyReads(expression: ast.Node): boolean {
    return !runs(expression, ({ kind }) => compoundKinds.test(kind));
  }

  isSimple(expression: ast.Node): boolean {
    return !runs(expression, (node) => {
      const binding = this.emitter.binding(node);
      if (!binding) return compoundKinds.test(node.kind);
      return binding.kind === "local"
        ? !this.roleOf(binding.activation)
        : binding.kind !== "member" && binding.name !== "undefined";
    });
  }

  hasHiddenInputs(expression: ast.Node): boolean {
    return runs(expression, (node) => {
      const binding = this.emitter.binding(node);
      if (binding?.kind === "member")
        return (
          binding.member.kind === "field" &&
          !binding.member.static &&
          !binding.member.reference &&
          binding.name !== "props"
        );
      return node.kind === "Call" && callsHook(this.emitter.resolver, node);
    });
  }

  changesOf(variable: LocalBinding, owner: ast.Node): ast.Node[] {
    const isVariable = (node: ast.Node): boolean => this.emitter.binding(node) === variable;
    const startsWithVariable = (node: ast.Node): boolean => {
      let start = node as ast.Expression;
      for (let left; (left = leftOperand(start));) start = left;
      return start !== node && isVariable(start);
    };
    const isChange = (step: ast.Expression): boolean => {
      if (step.kind === "Call")
        return !this.runtimeNames.has(step) && (startsWithVariable(step.callee) || step.arguments.some(isVariable));
      if (step.kind === "Unary") return step.operator === "delete" && startsWithVariable(step.argument);
      return (step.kind === "Assignment" || step.kind === "Update") && startsWithVariable(step.target);
    };
    const changes: ast.Node[] = [];
    walk(owner, (node) => {
      // What these hold runs after the render.
      if (node.kind === "XmlElement" || this.runtimeNames.has(node)) return false;
      if (node.kind === "With" && isVariable(node.subject)) changes.push(node);
      const statement =
        node.kind === "ExpressionStatement" ? node.expression : node.kind === "FunctionExpression" && node.body;
      if (statement && statement.kind !== "Block") changes.push(...stepsOf(statement).filter(isChange));
    });
    return changes;
  }

  helper(name: string): string {
    return this.emitter.helper(name);
  }

  fresh(hint: string): string {
    return this.emitter.fresh(hint);
  }
}
