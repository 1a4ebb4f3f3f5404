import type { ESTree } from "vite";
import { childrenOf, isFunction, keyName, withoutParentheses, type FunctionNode, type Node } from "./tree.js";

export interface Variable {
  readonly name: string;
  readonly identifier: Node;
  /** A declarator, a function, a class, an import's specifier, a catch clause, or a whole parameter. */
  readonly declaration: Node;
  /** The function whose local or parameter it is. */
  readonly owner: FunctionNode | undefined;
  readonly isParameter: boolean;
  isAssigned: boolean;
}

interface Scope {
  readonly variables: Map<string, Variable>;
  readonly outer: Scope | undefined;
  readonly owner: FunctionNode | undefined;
  /** Whether a `var` stops here. */
  readonly holdsVars: boolean;
}

export interface Import {
  source: string;
  /** "*" for a namespace. */
  name: string;
}

const blockTypes = /^(?:BlockStatement|For(?:In|Of)?Statement|SwitchStatement|CatchClause|ClassExpression)$/;

/** The identifiers that a pattern declares or assigns to. */
function targetsOf(pattern: Node | null): Node[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => targetsOf(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap(targetsOf);
    case "AssignmentPattern":
      return targetsOf(pattern.left);
    case "RestElement":
      return targetsOf(pattern.argument);
    case "ParenthesizedExpression":
      return targetsOf(pattern.expression);
    default:
      return [];
  }
}

/** Whether an identifier is a label or the name of a property, and so no variable. */
function isMereName(node: Node, parent: Node): boolean {
  if (parent.type === "MemberExpression") return parent.property === node && !parent.computed;
  if ("key" in parent && parent.key === node) {
    const { computed, shorthand } = parent as ESTree.ObjectProperty;
    return !computed && !shorthand;
  }
  return "label" in parent || /^(?:MetaProperty|Import\w*Specifier|ExportAllDeclaration)$/.test(parent.type);
}

/** What each name in a JavaScript module means. */
export class Scopes {
  readonly parents = new Map<Node, Node>();
  /** The identifiers that use a variable, in source order. */
  readonly uses = new Map<Node, Variable>();
  readonly globals = new Set<Node>();
  /** Every name that the module spells. */
  readonly names = new Set<string>();
  /** In source order. */
  readonly calls: ESTree.CallExpression[] = [];
  readonly topLevel = new Map<string, Variable>();
  private readonly declared = new Set<Node>();
  private readonly assigned = new Set<Node>();
  private readonly pending: [ESTree.IdentifierReference, Scope][] = [];

  constructor(readonly program: ESTree.Program) {
    this.visit(program, { variables: this.topLevel, outer: undefined, owner: undefined, holdsVars: true });
    // A name may be used above its declaration.
    for (const [identifier, innermost] of this.pending) {
      let scope: Scope | undefined = innermost;
      while (scope && !scope.variables.has(identifier.name)) scope = scope.outer;
      const variable = scope?.variables.get(identifier.name);
      if (!variable) this.globals.add(identifier);
      if (!variable || this.declared.has(identifier)) continue;
      this.uses.set(identifier, variable);
      variable.isAssigned ||= this.assigned.has(identifier);
    }
  }

  private declare(pattern: Node | null, declaration: Node, scope: Scope, isParameter = false): void {
    for (const identifier of targetsOf(pattern)) {
      const { name } = identifier as ESTree.BindingIdentifier;
      const known = scope.variables.get(name);
      this.declared.add(identifier);
      if (known) known.isAssigned = true;
      else
        scope.variables.set(name, {
          name,
          identifier,
          declaration,
          owner: scope.owner,
          isParameter,
          isAssigned: false,
        });
    }
  }

  private visit(node: Node, outer: Scope): void {
    const parent = this.parents.get(node)!;
    const nested = (owner: Scope["owner"], holdsVars: boolean, around = outer): Scope => {
      return { variables: new Map(), outer: around, owner, holdsVars };
    };
    let scope = outer;
    if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") this.declare(node.id, node, outer);
    if (isFunction(node)) {
      // A function expression's own name is no local of any render.
      if (node.type === "FunctionExpression") this.declare(node.id, node, (scope = nested(undefined, false)));
      scope = nested(node, true, scope);
      for (const parameter of node.params) this.declare(parameter, parameter, scope, true);
    } else if (node.type === "StaticBlock") {
      scope = nested(undefined, true);
    } else if (blockTypes.test(node.type) && !(node.type === "BlockStatement" && isFunction(parent))) {
      scope = nested(node.type === "ClassExpression" ? undefined : outer.owner, false);
    }
    this.note(node, parent, scope);
    for (const child of childrenOf(node)) {
      this.parents.set(child, node);
      this.visit(child, node.type === "SwitchStatement" && child === node.discriminant ? outer : scope);
    }
  }

  private note(node: Node, parent: Node, scope: Scope): void {
    const assign = (target: Node): void => targetsOf(target).forEach((identifier) => this.assigned.add(identifier));
    switch (node.type) {
      case "Identifier":
        this.names.add(node.name);
        if (!isMereName(node, parent)) this.pending.push([node as ESTree.IdentifierReference, scope]);
        return;
      case "VariableDeclaration":
        while (node.kind === "var" && !scope.holdsVars) scope = scope.outer!;
        return node.declarations.forEach((declarator) => this.declare(declarator.id, declarator, scope));
      case "ImportDeclaration":
        return node.specifiers.forEach((specifier) => this.declare(specifier.local, specifier, scope));
      case "CatchClause":
        return this.declare(node.param, node, scope);
      case "ClassExpression":
        return this.declare(node.id, node, scope);
      case "CallExpression":
        return void this.calls.push(node);
      case "UpdateExpression":
        return assign(node.argument);
      case "AssignmentExpression":
      case "ForInStatement":
      case "ForOfStatement":
        return assign(node.left);
    }
  }

  /** The import that an expression stands for, also as a member of a namespace. */
  importOf(node: Node): Import | undefined {
    if (node.type === "MemberExpression") {
      const whole = this.importOf(node.object);
      const name = keyName(node.property, node.computed);
      return whole?.name === "*" && name ? { source: whole.source, name } : undefined;
    }
    const specifier = this.uses.get(node)?.declaration;
    const statement = specifier && this.parents.get(specifier);
    if (statement?.type !== "ImportDeclaration") return undefined;
    const wholeName = specifier!.type === "ImportDefaultSpecifier" ? "default" : "*";
    const name = specifier!.type === "ImportSpecifier" ? keyName(specifier!.imported, false)! : wholeName;
    return { source: statement.source.value, name };
  }

  /** The name under which the runtime exports what an expression stands for. */
  runtimeName(node: Node): string | undefined {
    const imported = this.importOf(node);
    return imported && /^whack-ds(?:\/|$)/.test(imported.source) ? imported.name : undefined;
  }

  /** The function, class or initializer that a variable holds for good. */
  valueOf({ declaration, identifier, isAssigned, isParameter }: Variable): Node | undefined {
    if (isAssigned || isParameter) return undefined;
    if (declaration.type !== "VariableDeclarator") return declaration;
    return declaration.id === identifier && declaration.init ? withoutParentheses(declaration.init) : undefined;
  }

  functionAround(node: Node): FunctionNode | undefined {
    let outer = this.parents.get(node);
    while (outer && !isFunction(outer)) outer = this.parents.get(outer);
    return outer;
  }
}
