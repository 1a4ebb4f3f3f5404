// By the time that we see a module, Vite has made calls of its JSX. So the import source, whitespace, entities and
// TypeScript's own syntax have all been dealt with, just as they are with no plugin.
import type { ESTree } from "vite";
import type { Scopes } from "./scopes.js";
import { keyName, type Node } from "./tree.js";

export interface Prop {
  name: string;
  value: Node;
}

/** A call of the JSX runtime, or of `h`. */
export interface TagCall {
  call: ESTree.CallExpression;
  type: Node;
  /** The props that are written out, but not `key` and `children`. */
  props: Prop[];
  key: Node | undefined;
  children: Node[];
  /** Whether the fields above are all there is, and can be evaluated in their order with the key last. */
  isPlain: boolean;
  /** The props, `children` too, that no spread can replace. */
  certain: Prop[];
}

/** A key after a spread makes a call of `createElement`. */
export const classicCallee = /^(?:h|createElement)$/;

export function readTagCall(scopes: Scopes, call: Node): TagCall | undefined {
  if (call.type !== "CallExpression") return undefined;
  const callee = scopes.runtimeName(call.callee) ?? "";
  const isClassic = classicCallee.test(callee);
  const [type, object, ...rest] = call.arguments;
  if (!type || type.type === "SpreadElement" || !(isClassic || /^jsx(?:s|DEV)?$/.test(callee))) return undefined;

  const hasNone = !object || (object.type === "Literal" && object.value === null);
  let isPlain = hasNone || object.type === "ObjectExpression";
  let props: Prop[] = [];
  for (const property of object?.type === "ObjectExpression" ? object.properties : []) {
    if (isSourceNote(scopes, property)) continue;
    const isData = property.type === "Property" && property.kind === "init" && !property.method;
    const name = isData ? keyName(property.key, property.computed) : undefined;
    const isKnown = name !== undefined && name !== "__proto__" && !props.some((prop) => prop.name === name);
    if (!isKnown) [isPlain, props] = [false, []];
    if (isData && name !== undefined) props.push({ name, value: property.value });
  }
  const certain = props.filter(({ name }) => name !== "key");
  const keyProp = props.find(({ name }) => name === "key");
  const childrenProp = props.find(({ name }) => name === "children");
  const key = keyProp?.value ?? (isClassic || isUndefined(rest[0]) ? undefined : rest[0]);
  let children = childrenProp ? itemsOf(childrenProp.value) : [];
  if (isClassic && rest.length > 0) {
    children = rest;
    if (childrenProp) certain.splice(certain.indexOf(childrenProp), 1);
    if (rest.length === 1 && rest[0].type !== "SpreadElement") certain.push({ name: "children", value: rest[0] });
  }
  isPlain &&=
    rest.every((argument) => argument.type !== "SpreadElement") &&
    (!childrenProp || (childrenProp === props.at(-1) && children !== rest)) &&
    (!keyProp || (isClassic && isPath(keyProp.value)));
  props = props.filter((prop) => prop !== keyProp && prop !== childrenProp);
  return { call, type, props, key, children, isPlain, certain };
}

/** In development, the props of a `createElement` call also say where the tag stands. */
export function isSourceNote(scopes: Scopes, node: Node): boolean {
  if (node.type !== "Property" || !/^__(?:self|source)$/.test(keyName(node.key, node.computed) ?? "")) return false;
  const call = scopes.parents.get(scopes.parents.get(node)!);
  return call?.type === "CallExpression" && scopes.runtimeName(call.callee) === "createElement";
}

function isUndefined(node: Node | undefined): boolean {
  return node?.type === "UnaryExpression" && node.operator === "void" && node.argument.type === "Literal";
}

/** Whether an expression only reads. */
function isPath(node: Node): boolean {
  if (node.type === "MemberExpression") return !node.computed && isPath(node.object);
  return node.type === "Identifier" || node.type === "Literal" || node.type === "ThisExpression";
}

function itemsOf(children: Node): Node[] {
  const items = children.type === "ArrayExpression" ? children.elements : [];
  return items.length > 1 && items.every((item) => item && item.type !== "SpreadElement")
    ? (items as Node[])
    : [children];
}
