// What lowered code calls where ShockScript has no counterpart in TypeScript. None of it ever runs.
/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is what ShockScript's `*` means */
import type { AriaTable } from "../../src/jsx/aria.js";
import type { JSX } from "../../src/jsx/index.js";
import type { BindableReference, ContextReference, State } from "../../src/reactive/references.js";
import type { Context } from "../../src/hooks/context.js";
import type { decimal } from "../../src/sx/decimals.js";
import type { XML, XMLList } from "../../src/xml/classes.js";
import type { Flags, FlagsLike, Variant } from "../../src/sx/enums.js";

declare const held: unique symbol;

// With this, TypeScript infers from the two classes only, and not from any object that has a `value`.
declare module "../../src/reactive/references.js" {
  interface State<T> {
    [held]: T;
  }

  interface BindableReference<T> {
    [held]: T;
  }
}

declare module "../../src/xml/types.js" {
  interface Dialect {
    untyped: true;
  }
}

export declare const anything: any;

/** What a `[State]` or `[Bindable]` variable holds after it is given a value or a reference. */
export declare function stored<T>(given: T | { [held]: T }): T;
export declare function provided<T>(context: Context<T>): T;

export declare function state<T>(variable: T): State<T>;
export declare function bindable<T>(variable: T): BindableReference<T>;
export declare function context<T>(variable: T): ContextReference<T>;
/** A component only writes to its `bind`, so a variable of a wider type than the one that is wanted serves too. */
export declare function bound<T, Wanted extends T = T>(variable: T): State<Wanted> & BindableReference<Wanted>;

/** A cast to `BindableReference` is how a component reaches its `bind`, which is always given null in the end. */
export interface BindTarget<T> extends BindableReference<T> {
  get value(): T;
  set value(given: T | null);
}

export declare function is<T>(value: unknown): value is T;
/** A number that is not an `int` is a number still. */
export declare function isWhole(value: number): boolean;
export declare function isWhole(value: unknown): value is number;
export declare function as<T>(value: unknown): T | null;
export declare function cast<T>(value: unknown): T;
/** `Name(value)`, where only TypeScript can tell whether the name is a class or a function. */
export declare function castOrCall<Value, Result>(type: { meta$invoke(value: Value): Result }, value: Value): Result;
export declare function castOrCall<T extends Variant>(type: { from(value: never): T }, value: unknown): T;
export declare function castOrCall<Text extends string>(plainEnum: Record<string, Text>, value: unknown): Text;
export declare function castOrCall<T>(
  type: (abstract new (...values: never) => unknown) & { prototype: T },
  value: unknown,
): T;
export declare function castOrCall<Value, Result>(callee: (value: Value) => Result, value: Value): Result;
export declare function has<T extends object | string, Item = unknown>(
  item: NoInfer<Item>,
  collection: T & { meta$has?(item: Item): unknown },
): boolean;

/** `==` with a list, a record or `**` on one side. Only a set of flags can equal one. */
export declare function hasFlags<Text extends string>(
  set: Flags<Text> | null | undefined,
  flags: NoInfer<FlagsLike<Flags<Text>, Text>>,
): boolean;
export declare function areFlagsOf<Text extends string>(
  flags: NoInfer<FlagsLike<Flags<Text>, Text>>,
  set: Flags<Text> | null | undefined,
): boolean;

/** A value that has matched a variant. If it was known to be of that enum, it keeps its type arguments. */
export declare function matched<Variants, Path extends keyof Variants>(
  value: { $variants: Variants } | null | undefined,
  path: Path,
  variant: unknown,
): Variants[Path];
export declare function matched<T>(value: unknown, path: string, variant: { prototype: T }): T;

interface NumericType<T> {
  (value: unknown): T;
  readonly MIN_VALUE: T;
  readonly MAX_VALUE: T;
}

/** Decimal arithmetic gives a decimal, also to a function or a record that declares no type for it. */
export declare function decimalResult<T>(value: T): T extends string ? string : decimal;

export declare const toNumber: NumericType<number>;
export declare const toBigInt: NumericType<bigint>;

export declare function withEquals<T extends { equals(other: never): boolean }>(value: T): T;
export declare function withEquals(value: unknown): { equals(other: unknown): boolean };
export declare function withChars(value: string): { chars(): Iterable<number> & { length(): number } };
export declare function withChars<T>(value: T): T;
export declare function withNamespaces<T>(value: T): { class(): any; clone(deep?: boolean): T };
export declare function withMetadata(element: XML | XMLList): Record<string, any>;
/** An event's `target` is an element while it is being handled, whatever its type says. */
export declare function withMetadata<T extends EventTarget | null>(
  element: EventTarget extends T ? T : NonNullable<T>,
): Record<string, any>;

/** XML fits any primitive type that its own file declares for it. */
export declare function unlessXml<T>(value: T): T extends XML | XMLList ? any : T;

export declare function entryOfMap<Key, Value>(map: Map<Key, Value>, key: NoInfer<Key>): { value: Value };
export declare function entryOfSet<Key>(set: Set<Key>, key: NoInfer<Key>): { value: boolean };

/** The items that `for each` and a filter go through. Those of `*` are `*`. */
type ValueIn<T> = 0 extends 1 & T
  ? any
  : T extends XML | XMLList
    ? XML
    : T extends ReadonlyMap<unknown, infer Value>
      ? Value
      : T extends Flags<string>
        ? T
        : T extends Iterable<infer Value> | AsyncIterable<infer Value>
          ? Value
          : T extends { values(): infer Values }
            ? Listed<Values>
            : T extends object
              ? T[keyof T]
              : never;

type KeyIn<T> = 0 extends 1 & T
  ? any
  : T extends ReadonlyMap<infer Key, unknown> | ReadonlySet<infer Key>
    ? Key
    : T extends readonly unknown[] | ArrayBufferView | XML | XMLList
      ? number
      : T extends null | undefined
        ? never
        : T extends { keys(): infer Keys }
          ? Listed<Keys>
          : string;

/** The items of what a class's `values()` or `keys()` gives. */
type Listed<T> = 0 extends 1 & T
  ? any
  : T extends ReadonlyMap<unknown, infer Value>
    ? Value
    : T extends Iterable<infer Item> | AsyncIterable<infer Item>
      ? Item
      : T[keyof T];

export declare function values<T extends object | string | null | undefined>(collection: T): ValueIn<T>[];
export declare function keys<T extends object | string | null | undefined>(collection: T): KeyIn<T>[];

export declare function filter<T extends object>(collection: T, test: (item: ValueIn<T>) => unknown): Filtered<T>;

type Filtered<T> = 0 extends 1 & T
  ? any
  : T extends XML | XMLList
    ? XMLList
    : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? T
      : T extends Iterable<infer Item>
        ? Item[]
        : T;

/** In a class that extends a TypeScript class, a name is a member if there is one, and else a global. */
export declare function inScope<T>(instance: T): T & Omit<typeof globalThis, keyof T>;

export declare function constructed<T>(instance: T, fields: NoInfer<Partial<T>>): T;
export declare function aria(name: keyof AriaTable): object;
export declare function sheets(...links: JSX.Element[]): any;
export declare function ComputedTag(props: any): JSX.Element;
