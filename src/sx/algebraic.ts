// Algebraic enums. Each variant is a subclass, behind a function that needs no `new`.
import { equals } from "../generic/equals.js";
import { wrapOperators } from "./xml-operators.js";

type Subclass = new (...values: unknown[]) => object;
type Declared = [path: string, subclass: Subclass, parameters: number];

interface Kept {
  prototype: object;
  only: object | undefined;
}

const casePrototypes = /* @__PURE__ */ new WeakSet<object>();
let answersEquality = false;

function isCase(value: unknown): boolean {
  return typeof value === "object" && value !== null && casePrototypes.has(Object.getPrototypeOf(value));
}

/** `==` goes by content also where a file does not show that a value is of an enum. */
function answerEquality(): void {
  answersEquality = true;
  wrapOperators((usual) => ({
    ...usual,
    isSame: (left, right) => (isCase(left) && isCase(right) ? equals(left, right) : usual.isSame(left, right)),
  }));
}

/** Gives an enum's class its variants. The dev server passes `kept`, so that values outlive an edit. */
export function defineCases(type: object, name: string, declared: Declared[], kept = new Map<string, Kept>()): void {
  if (!answersEquality) answerEquality();
  for (const [path, subclass, parameters] of declared) {
    const prototype = subclass.prototype as object;
    casePrototypes.add(prototype);
    const earlier = kept.get(path);
    if (earlier) forward(earlier.prototype, prototype);
    // An object with no fields has no content to compare, so there is only one.
    const only = parameters === 0 ? (earlier?.only ?? new subclass()) : undefined;
    kept.set(path, { prototype, only });

    // No arrow, so that `new` does no harm.
    const create = function (...values: unknown[]): object {
      return only ?? new subclass(...values);
    };
    // `instanceof` goes by this.
    Object.defineProperty(create, "prototype", { value: prototype, writable: false });
    for (const named of [create, subclass]) Object.defineProperty(named, "name", { value: `${name}.${path}` });
    const words = path.split(".");
    const last = words.pop()!;
    define(words.reduce(groupIn, type), last, create);
  }
}

function define(holder: object, name: string, value: object): object {
  Object.defineProperty(holder, name, { value, enumerable: true });
  return value;
}

function groupIn(holder: object, name: string): object {
  const own = Object.getOwnPropertyDescriptor(holder, name);
  return own?.enumerable ? (own.value as object) : define(holder, name, {});
}

/** Makes the instances of a replaced class count as those of its successor. */
function forward(older: object, newer: object): void {
  for (const key of Reflect.ownKeys(older)) Reflect.deleteProperty(older, key);
  Object.setPrototypeOf(older, newer);
}
