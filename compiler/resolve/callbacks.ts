// Which callbacks a component keeps alive, for the reason given in src/sx/callbacks.ts.
import type * as ast from "../syntax/ast.js";
import { takesProps } from "./functions.js";
import type { Resolver } from "./resolver.js";
import type { Activation } from "./scope.js";

const loopingMethod = /^(map|flatMap|filter|forEach|find(Last)?(Index)?|some|every|reduce(Right)?|sort|toSorted)$/;

/** Gives a function literal a slot in the component around it, if `call` runs it once for each item of a list. */
export function noteLoopCallback(resolver: Resolver, call: ast.Call, callback: ast.FunctionExpression): void {
  if (call.callee.kind !== "Member" || !loopingMethod.test(call.callee.name.name)) return;
  let component: Activation | undefined = resolver.activation;
  while (component && !takesProps(component)) component = component.parent;
  // The slots are declared in the body, where a parameter's default cannot see them.
  const body = component?.node!.body;
  if (!component || !body || callback.start < body.start) return;
  resolver.result.loopCallbacks.set(callback, { component: component.node!, slot: component.info.loopCallbacks++ });
}
