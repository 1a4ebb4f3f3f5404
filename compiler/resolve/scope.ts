import type * as ast from "../syntax/ast.js";
import type { LocalBinding } from "./bindings.js";
import type { ClassInfo, FunctionInfo, FunctionNode } from "./resolution.js";

/** The declarations of one name in one scope. Declaring it again makes a new variable from that point on. */
export interface Slot {
  first: LocalBinding;
  /** The newest one that the walk has passed; functions and types count as passed from the start. */
  current: LocalBinding | undefined;
}

export interface EnclosingClass {
  binding: LocalBinding;
  info: ClassInfo;
}

export class Scope {
  /** Made on demand, since most blocks declare nothing. */
  slots: Map<string, Slot> | undefined;

  constructor(
    readonly parent: Scope | undefined,
    /** The code that runs in it. */
    readonly activation: Activation,
    /** Set on the scope that holds a class's members. */
    readonly enclosing?: EnclosingClass,
  ) {}
}

/** Code that runs as one piece: a module's top level, a function's body, or a field's initializer. */
export interface Activation {
  kind: "module" | "function" | "arrow" | "method" | "field" | "objectMethod";
  parent: Activation | undefined;
  node: FunctionNode | undefined;
  info: FunctionInfo;
  /** The class whose member this code is, or is nested in. */
  enclosing: EnclosingClass | undefined;
  /** That member is static. */
  static: boolean;
  /** It runs while the module loads. */
  eager: boolean;
  /** It is a constructor that has yet to call `super(…)`. */
  beforeSuper?: boolean;
  /** It is a handler or a callback, so no hooks run in it. */
  callback?: boolean;
  /** The walk has passed a `return` of its own. */
  hasReturned?: boolean;
  /** Of an object literal's method. */
  object?: ast.ObjectLiteral;
}

export function newFunctionInfo(): FunctionInfo {
  return { capturesThis: false, needsOwnFrame: false, usesThis: false, callsSuper: false, hasHooks: false };
}
