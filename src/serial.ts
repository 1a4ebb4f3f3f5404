// whack-ds/serial, which is `sx.serial.json.*`: JSON to and from typed values, checked on the way.
import { codecOf } from "./serial/codecs.js";
import { run } from "./serial/failure.js";
import type { Parsed } from "./serial/parsed.js";
import type { Shape } from "./serial/shapes.js";

/**
 * Reads JSON text, or data that is parsed already, as a value of `type`: a class, an enum, `[Item]` or `[A, B]`.
 * What does not fit is a TypeError that gives its path. A generic class takes its arguments after it.
 */
export function parse<const Type extends object>(
  textOrData: unknown,
  type: Type,
  ...typeArguments: object[]
): Parsed<Type> {
  const data: unknown = typeof textOrData === "string" ? JSON.parse(textOrData.replace(/^\uFEFF/, "")) : textOrData;
  const shape: Shape = typeArguments.length > 0 ? { kind: "applied", value: type, parts: typeArguments } : type;
  return run(codecOf(shape).read, data) as Parsed<Type>;
}

/** The value as plain JSON data. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is `*`, as what `JSON.parse` gives is
export function object(value: unknown): any {
  return run(codecOf("*").write, value) ?? null;
}

/** The value as JSON text. */
export function stringify(value: unknown, options: { indent?: number | string } = {}): string {
  return JSON.stringify(object(value), null, options.indent);
}
