// From the shape of a type to the functions that read and write its XML.
import { expected, Failure, isData, missingArgument, type Convert } from "../serial/failure.js";
import { both, isStringEnum, scalarNameOf } from "../serial/scalars.js";
import { membersOf, xsSchemas, type Class, type Compound, type Shape } from "../serial/shapes.js";
import { codecTable } from "../serial/table.js";
import { Variant } from "../sx/enums.js";
import { XML, XMLList } from "../xml/classes.js";
import { contentOf, selectionOf } from "../xml/content.js";
import { setContent } from "../xml/edit.js";
import { isSimple } from "../xml/print.js";
import { copyOf, type Item } from "../xml/tree.js";
import { listOf, xmlOf } from "../xml/values.js";
import { classCodec, notXs, schemaOfValue } from "./classes.js";
import { arrayCodec, dictionaryCodec, mapCodec, recordCodec, setCodec, tupleCodec } from "./containers.js";
import { blank, dataAttributesOf, isNil, mark, markOf, textIn, type XsCodec } from "./elements.js";
import { choiceTextCodec, scalarTextCodec, variantTextCodec } from "./scalars.js";
import { nullableCodec, unionCodec } from "./unions.js";

const { codecOf, cached } = /* @__PURE__ */ codecTable(namedCodec, compoundCodec);
export { codecOf };

function compoundCodec({ kind, value, keys = [], optional = [], parts = [] }: Compound): XsCodec {
  const codecs = parts.map(codecOf);
  switch (kind) {
    case "array":
      return arrayCodec(codecs[0]);
    case "tuple":
      return tupleCodec(codecs);
    case "record":
      return recordCodec(
        keys.map((key, index) =>
          optional.includes(key)
            ? { key, optional: true, codec: anyOf([...presentMembersOf(parts[index]), "undefined"]) }
            : { key, codec: codecs[index] },
        ),
      );
    case "dictionary":
      return dictionaryCodec(codecs[0]);
    case "literal":
      return choiceTextCodec([value]);
    case "union":
      return anyOf(parts.flatMap(membersOf));
    case "nonNull":
      return anyOf(presentMembersOf(parts[0]));
    default:
      return namedCodec(value as Shape, parts);
  }
}

function isNullish(shape: Shape): boolean {
  return shape === "null" || shape === "undefined";
}

function presentMembersOf(shape: Shape): Shape[] {
  return membersOf(shape).filter((member) => !isNullish(member));
}

function anyOf(shapes: Shape[]): XsCodec {
  // Any text is a string, so the other members get it first.
  const isLate = (shape: Shape): number => Number(scalarNameOf(shape) === "string");
  const members = shapes.filter((shape) => !isNullish(shape)).sort((left, right) => isLate(left) - isLate(right));
  const onlyNull = both(() => expected("null", "something"));
  const codec = members.length > 1 ? unionCodec(members.map(codecOf)) : members[0] ? codecOf(members[0]) : onlyNull;
  return members.length === shapes.length ? codec : nullableCodec(codec, shapes.includes("null") ? null : undefined);
}

function namedCodec(type: Shape, parts: Shape[]): XsCodec {
  const [first = "*", second = "*"] = parts;
  if (isNullish(type)) return anyOf([type]);
  if (type === "*") return nullableCodec(codecOf(Object), null);
  if (type === Object || type === "object") return { read: readAny, write: writeAny };
  if (type === "unknown") return nullableCodec(byValueCodec(), null);
  if (type === Array) return arrayCodec(codecOf(first));
  if (type === Set) return setCodec(codecOf(first));
  if (type === Map) return mapCodec(codecOf(first), codecOf(second));
  if (type === XML || type === XMLList) return markupCodec(type === XMLList);
  const scalar = scalarTextCodec(scalarNameOf(type));
  if (scalar) return scalar;
  if (isStringEnum(type)) return choiceTextCodec(Object.values(type));
  const { prototype, name } = type as Class;
  if (prototype instanceof Variant) return variantTextCodec(type as Class);
  const schema = xsSchemas.get(prototype);
  return schema ? classCodec(schema, parts, codecOf) : both(() => notXs(name));
}

/** A field of XML holds what is inside its element. */
function markupCodec(isList: boolean): XsCodec {
  return {
    read(item) {
      const copies = (item as Item).children.map(copyOf);
      if (isList) return listOf(copies);
      return copies.length > 1 ? expected("one child", copies.length) : copies[0] ? xmlOf(copies[0]) : XML();
    },
    write(value) {
      const count = selectionOf(value)?.items.length;
      if (count === undefined || (!isList && count !== 1)) return expected(isList ? "an XMLList" : "XML", value);
      const element = blank();
      setContent(element, contentOf(value));
      return element;
    },
  };
}

/** Where no type is declared, the value's own decides. `part` is the type of what it holds. */
export function codecOfValue(value: unknown, part: "*" | "unknown"): XsCodec {
  if (selectionOf(value)) return codecOf(XMLList);
  if (/^(?:string|number|boolean|bigint)$/.test(typeof value)) return codecOf(typeof value);
  if (typeof value !== "object" || !value) return expected("data", value);
  if (isData(value)) return codecOf({ kind: "dictionary", parts: [part] });
  if (value instanceof Variant) return codecOf(value.constructor);
  for (const type of [Array, Set, Map, Date])
    if (value instanceof type) return codecOf({ kind: "applied", value: type, parts: [part, part] });
  const schema = schemaOfValue(value);
  return cached(["named", schema], () => classCodec(schema, [], codecOf, true));
}

/** For a type parameter: what it writes reads back once the argument is given. */
function byValueCodec(): XsCodec {
  const codecFor = (value: unknown): XsCodec => codecOfValue(value, "unknown");
  const write: Convert = (value, depth) => codecFor(value).write(value, depth);
  return {
    read: missingArgument,
    write,
    alone: { read: missingArgument, write: (value, depth) => (codecFor(value).alone?.write ?? write)(value, depth) },
    repeated: {
      read: missingArgument,
      write: (value, depth) => codecFor(value).repeated?.write(value, depth) ?? [write(value, depth)],
    },
  };
}

/** What `*` can say of a value, since XML has only text. */
const anyTypes = /* @__PURE__ */ new Map<string, Shape>([
  ["number", "number"],
  ["boolean", "boolean"],
  ["array", ["*"]],
  ["object", { kind: "dictionary", parts: ["*"] }],
]);

function readAny(given: unknown, depth: number): unknown {
  const item = given as Item;
  if (isNil(item)) return expected("a value", null);
  const type = markOf(item, "type");
  if (type === "xml") return codecOf(XMLList).read(item, depth);
  if (type !== undefined && !anyTypes.has(type)) throw new Failure(`the type ${JSON.stringify(type)} is unknown`);
  if (type !== undefined) return codecOf(anyTypes.get(type)!).read(item, depth);
  return isSimple([item]) && dataAttributesOf(item).length === 0 ? textIn(item) : xmlOf(copyOf(item));
}

function writeAny(value: unknown, depth: number): Item {
  const element = codecOfValue(value, "*").write(value, depth) as Item;
  const isList = Array.isArray(value) || value instanceof Set || value instanceof Map;
  const type = selectionOf(value) ? "xml" : isList ? "array" : isData(value) ? "object" : typeof value;
  const isInstance = type === "object" && !isData(value);
  return type === "xml" || (anyTypes.has(type) && !isInstance) ? mark(element, "type", type) : element;
}
