// What goes wrong in a document, and where.
import { describe } from "../sx/types.js";

/** How deep arrays and objects may nest. */
export const maxDepth = 500;

export type Convert = (value: unknown, depth: number) => unknown;

/** The two directions of one type. Both check what they are given. */
export interface Codec {
  read: Convert;
  write: Convert;
}

/** Thrown in place of an Error, whose stack trace would make trying a union's members slow. */
export class Failure {
  constructor(
    readonly problem: string,
    readonly path: readonly (string | number)[] = [],
    /** No other member of a union would do better. */
    readonly isFinal = false,
    readonly cause?: unknown,
  ) {}

  toError(): TypeError {
    const steps = this.path.map((key) =>
      typeof key === "string" && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? `.${key}` : `[${show(key)}]`,
    );
    if (steps.length > 40) steps.splice(30, steps.length - 40, "…");
    const place = steps.join("").replace(/^\./, "") || "(root)";
    return new TypeError(`${place}: ${this.problem}.`, this.cause === undefined ? {} : { cause: this.cause });
  }
}

export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  return isData(value) ? "an object" : describe(value);
}

export function expected(what: string, value: unknown): never {
  throw new Failure(`expected ${what}, found ${value === undefined ? "nothing" : show(value)}`);
}

/** The error as seen from one level further out. */
export function within(key: string | number, error: unknown): unknown {
  if (!(error instanceof Failure)) return error;
  return new Failure(error.problem, [key, ...error.path], error.isFinal, error.cause);
}

export function at(key: string | number, convert: Convert, value: unknown, depth: number): unknown {
  try {
    return convert(value, depth);
  } catch (error) {
    throw within(key, error);
  }
}

export function run(convert: Convert, value: unknown): unknown {
  try {
    return convert(value, 0);
  } catch (error) {
    throw error instanceof Failure ? error.toError() : error;
  }
}

export function missingArgument(): never {
  throw new Failure("its type is a type parameter that was given no argument", [], true);
}

export function deeper(depth: number): number {
  if (depth < maxDepth) return depth + 1;
  throw new Failure(`nested more than ${maxDepth} levels deep, or circular`, [], true);
}

export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  if (typeof value !== "object" || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function own(data: Data, key: string): unknown {
  return Object.hasOwn(data, key) ? data[key] : undefined;
}

export function put(data: Data, key: string, value: unknown): void {
  if (key !== "__proto__") data[key] = value;
  else Object.defineProperty(data, key, { value, writable: true, enumerable: true, configurable: true });
}
