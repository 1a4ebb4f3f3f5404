// From the shape of a type to the functions that read and write its JSON.
import { Variant } from "../sx/enums.js";
import { classCodec, notSerial, schemaOfValue } from "./classes.js";
import { arrayCodec, dictionaryCodec, mapCodec, mapItems, mapValues } from "./containers.js";
import { recordCodec, setCodec, tupleCodec } from "./containers.js";
import { expected, isData, missingArgument, type Codec, type Convert } from "./failure.js";
import { both, choiceCodec, isStringEnum, scalarCodec, scalarNameOf, variantCodec } from "./scalars.js";
import { isCompound, membersOf, serialSchemas } from "./shapes.js";
import type { Class, Compound, Schema, Shape } from "./shapes.js";
import { codecTable } from "./table.js";
import { unionCodec } from "./unions.js";

const { codecOf, cached } = /* @__PURE__ */ codecTable(namedCodec, compoundCodec);
export { codecOf };

function compoundCodec({ kind, value, keys = [], optional = [], parts = [] }: Compound): Codec {
  const codecs = parts.map(codecOf);
  switch (kind) {
    case "array":
      return arrayCodec(codecs[0]);
    case "tuple":
      return tupleCodec(codecs);
    case "record":
      return recordCodec(keys, codecs, optional);
    case "dictionary":
      return dictionaryCodec(codecs[0]);
    case "literal":
      return choiceCodec([value]);
    case "union":
      return anyOf(parts.flatMap(membersOf));
    case "nonNull":
      return present(codecs[0]);
    default:
      return namedCodec(value as Shape, parts);
  }
}

function present({ read, write }: Codec): Codec {
  return {
    read: (value, depth) => read(value ?? expected("a value", value), depth),
    write: (value, depth) => write(value ?? expected("a value", value), depth),
  };
}

function anyOf(shapes: Shape[]): Codec {
  const others = shapes.filter((shape) => shape !== "null" && shape !== "undefined");
  // These two also read numbers, which a numeric member should get first.
  const isLate = (shape: Shape): number => Number(shape === "bigint" || shape === "decimal");
  const members = others
    .sort((left, right) => isLate(left) - isLate(right))
    .map((shape) => ({ codec: codecOf(shape), schema: untaggedClass(shape) }));
  if (members.length === 0) return codecOf("null");
  const { read, write } = members.length === 1 ? members[0].codec : unionCodec(members);
  if (others.length === shapes.length) return { read, write };
  const absent = shapes.includes("null") ? null : undefined;
  return {
    read: (value, depth) => (value == null ? absent : read(value, depth)),
    write: (value, depth) => (value == null ? null : write(value, depth)),
  };
}

function untaggedClass(shape: Shape): Schema | undefined {
  const schema = serialSchemas.get(((isCompound(shape) ? shape.value : shape) as Class | undefined)?.prototype ?? {});
  return schema?.tag === undefined && !schema?.path ? schema : undefined;
}

function namedCodec(type: Shape, parts: Shape[]): Codec {
  const [first = "*", second = "*"] = parts;
  if (type === "*") return { read: readAny, write: writeAny };
  if (type === "unknown") return { read: missingArgument, write: writeAny };
  if (type === Object || type === "object") return present(codecOf("*"));
  if (type === Array) return arrayCodec(codecOf(first));
  if (type === Set) return setCodec(codecOf(first));
  if (type === Map) return mapCodec(codecOf(first), codecOf(second));
  const scalar = scalarCodec(scalarNameOf(type));
  if (scalar) return scalar;
  if (isStringEnum(type)) return choiceCodec(Object.values(type));
  const { prototype, name } = type as Class;
  if (prototype instanceof Variant) return variantCodec(type as Class);
  const schema = serialSchemas.get(prototype);
  return schema ? classCodec(schema, parts, codecOf) : both(() => notSerial(name));
}

const readAny: Convert = (value, depth) => {
  if (Array.isArray(value)) return mapItems(value, readAny, depth);
  return isData(value) ? mapValues(value, readAny, depth) : value;
};

const writeItem: Convert = (value, depth) => writeAny(value, depth) ?? null;

/** Where no type is declared, the value's own decides. */
const writeAny: Convert = (value, depth) => {
  if (value == null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" || typeof value === "bigint") return codecOf(typeof value).write(value, depth);
  if (typeof value !== "object") return expected("data", value);
  if (Array.isArray(value)) return mapItems(value, writeItem, depth);
  if (isData(value)) return mapValues(value, writeAny, depth);
  if (value instanceof Variant) return codecOf(value.constructor).write(value, depth);
  if (value instanceof Set) return mapItems([...value], writeItem, depth);
  for (const type of [Date, Map]) if (value instanceof type) return codecOf(type).write(value, depth);
  const schema = schemaOfValue(value);
  return cached(["named", schema], () => classCodec(schema, [], codecOf, true)).write(value, depth);
};
