import { declarerOf } from "./classes.js";
import { defineType, type Type } from "./types.js";

interface Interface extends Type {
  /** A class that implements the interface has this on its prototype. */
  readonly brand: symbol;
  /** The interfaces that it extends, each after its own ancestors, and then itself. */
  readonly line: Interface[];
  /** The object that has its default methods. */
  defaults?: object;
}

export function interfaceType(name: string, ...parents: Interface[]): Interface {
  const brand = Symbol(name);
  const type: Interface = { ...defineType(name, (value) => brand in Object(value)), brand, line: lineOf(parents) };
  type.line.push(type);
  return type;
}

function lineOf(interfaces: Interface[]): Interface[] {
  return [...new Set(interfaces.flatMap(({ line }) => line))];
}

export function withDefaults(type: Interface, { prototype }: { prototype: object }): Interface {
  type.defaults = prototype;
  return type;
}

export function implement({ prototype }: { prototype: object }, ...interfaces: Interface[]): void {
  for (const type of lineOf(interfaces)) {
    Object.defineProperty(prototype, type.brand, { value: true });
    for (const key of Reflect.ownKeys(type.defaults ?? {})) {
      if (key !== "constructor" && takesDefault(prototype, key, type))
        Object.defineProperty(prototype, key, Object.getOwnPropertyDescriptor(type.defaults, key)!);
    }
  }
}

/** A default gives way to any method of the class, but replaces that of an interface which its own extends. */
function takesDefault(prototype: object, key: string | symbol, { line }: Interface): boolean {
  const declarer = declarerOf(prototype, key);
  const present = implementationOf(declarer, key);
  if (!Object.hasOwn(declarer, key) || declarer === Object.prototype) return true;
  return line.some(({ defaults }) => defaults && implementationOf(defaults, key) === present);
}

function implementationOf(holder: object, key: string | symbol): unknown {
  const { value, get, set } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
  return value ?? get ?? set ?? holder;
}
