// `[Serial]` classes, their hierarchies, and algebraic enums.
import { at, deeper, expected, Failure, isData, own, put, show, within } from "./failure.js";
import type { Codec, Convert, Data } from "./failure.js";
import { customized, lazily } from "./methods.js";
import { caseCreatorOf, creatorOf, fieldsOf, hasKey, lineage, serialSchemas } from "./shapes.js";
import type { Field, Schema, Shape } from "./shapes.js";

type CodecOf = (shape: Shape) => Codec;
type Slot = Field & Codec & { isInherited: boolean };

export function schemaOfValue(value: object): Schema {
  // Through the constructor, since a hot update puts a new prototype behind the old one.
  const type = Object.getPrototypeOf(value)?.constructor as { name: string; prototype: object } | undefined;
  return (type && serialSchemas.get(type.prototype)) ?? notSerial(type?.name);
}

export function notSerial(name: string | undefined): never {
  throw new Failure(`${name || "the type"} is not a [Serial] class`, [], true);
}

function toJSONOf({ type }: Schema): unknown {
  const { toJSON } = type.prototype as Data;
  return typeof toJSON === "function" ? toJSON : undefined;
}

function withMethods(schema: Schema, usual: Codec, codecOf: CodecOf, writes: boolean): Codec {
  const { type } = schema;
  const fromJSON: Convert = (data) => {
    const value = (type as unknown as { fromJSON(data: unknown): unknown }).fromJSON(data);
    return value instanceof type ? value : expected(`${type.name}.fromJSON to give a ${type.name}`, value);
  };
  const toJSON: Convert = (value, depth) => codecOf("*").write((value as { toJSON(): unknown }).toJSON(), depth);
  return {
    read: Object.hasOwn(type, "fromJSON") ? customized(`${type.name}.fromJSON`, fromJSON, usual.read) : usual.read,
    write: writes ? customized(`${type.name}.toJSON`, toJSON, usual.write) : usual.write,
  };
}

function slotsOf(schema: Schema, fields: Field[], codecOf: CodecOf): Slot[] {
  const { type } = lineage(schema)[0];
  const parent = Object.getPrototypeOf(type) as { name: string };
  if (parent !== Function.prototype) notSerial(`${parent.name}, which ${type.name} extends,`);
  const keys = new Set([schema.tag]);
  return fields.map(
    ({ key, property, shape, optional = false, state = false, rest = false, skip = false, fallback }) => {
      if (!skip && keys.has(key)) throw new Failure(`${schema.type.name} uses the key ${show(key)} twice`, [], true);
      if (!skip) keys.add(key);
      const { read, write } = codecOf(shape);
      return { key, property, shape, optional, state, rest, skip, fallback, read, write, isInherited: key in {} };
    },
  );
}

function fieldWriter(slots: Slot[]): Convert {
  return (value, depth) => {
    const inner = deeper(depth);
    const data: Data = {};
    for (const { key, property, state, skip, write } of slots) {
      if (skip) continue;
      const held = (value as Data)[property];
      const written = at(key, write, state ? (held as Data).value : held, inner);
      if (written !== undefined) put(data, key, written);
    }
    return data;
  };
}

function instanceCodec(schema: Schema, slots: Slot[]): Codec {
  const create = creatorOf(schema);
  const read: Convert = (data, depth) => {
    if (!isData(data)) return expected("an object", data);
    const inner = deeper(depth);
    const instance = create() as Data;
    let index = 0;
    try {
      for (; index < slots.length; index++) {
        const slot = slots[index];
        const given = slot.isInherited ? own(data, slot.key) : data[slot.key];
        if (given === undefined && slot.optional) continue;
        if (slot.state) (instance[slot.property] as Data).value = slot.read(given, inner);
        else instance[slot.property] = slot.read(given, inner);
      }
    } catch (error) {
      throw within(slots[index].key, error);
    }
    return instance;
  };
  return { read, write: fieldWriter(slots) };
}

function caseCodec(schema: Schema, slots: Slot[]): Codec {
  const create = caseCreatorOf(schema);
  const [first] = slots;
  if (schema.tag === undefined && slots.length === 1 && !first.skip) {
    return {
      read: (data, depth) => create([first.read(data, depth)]),
      write: (value, depth) => first.write((value as Data)[first.property], depth) ?? null,
    };
  }
  const read: Convert = (data, depth) => {
    if (data === null && slots.length === 0) return create([]);
    if (!isData(data)) return expected("an object", data);
    const values = slots.map(({ key, skip, fallback, optional, read }) => {
      if (skip) return fallback;
      const given = own(data, key);
      return given === undefined && optional ? undefined : at(key, read, given, deeper(depth));
    });
    return create(values);
  };
  return { read, write: fieldWriter(slots) };
}

/** The codec of `declared.<…typeArguments>`. `isNamed`: the reader may expect an ancestor, so a subclass says its name. */
export function classCodec(declared: Schema, typeArguments: Shape[], codecOf: CodecOf, isNamed = false): Codec {
  const { tag, variants, type } = declared;
  // Each is made at its first use, since types may be recursive and subclasses may load later.
  const contents = new Map<Schema, Codec>();
  const contentOf = (schema: Schema): Codec => {
    let content = contents.get(schema);
    if (content) return content;
    content = lazily(() => {
      const slots = slotsOf(schema, fieldsOf(schema, declared, typeArguments), codecOf);
      return (schema.path ? caseCodec : instanceCodec)(schema, slots);
    });
    if (schema.parent) content = withMethods(schema, content, codecOf, toJSONOf(schema) !== toJSONOf(root));
    contents.set(schema, content);
    return content;
  };
  const [root] = lineage(declared);
  const ownContent = contentOf(declared);
  const concrete = (name: unknown): Schema | undefined => {
    const schema = variants.get(name as string);
    return schema?.abstract ? undefined : schema;
  };
  const choices = (): string => `one of ${[...variants.keys()].filter(concrete).map(show).join(", ")}`;
  const named: Convert = (name) => concrete(name) ?? expected(choices(), name);

  const readTagged: Convert = (data, depth) => {
    if (!isData(data)) return expected("an object", data);
    const name = own(data, tag!);
    const isImplied = name === undefined && variants.size === 1 && !declared.abstract;
    return contentOf(isImplied ? declared : (at(tag!, named, name, depth) as Schema)).read(data, depth);
  };
  const readWrapped: Convert = (data, depth) => {
    if (!declared.parent && !declared.abstract && variants.size === 1) return ownContent.read(data, depth);
    const keys = isData(data) ? Object.keys(data) : [];
    const schema = keys.length === 1 ? concrete(keys[0]) : undefined;
    const isWrapper = schema && (declared.abstract || declared.path || !hasKey(declared, keys[0]));
    if (isWrapper) return at(keys[0], contentOf(schema).read, (data as Data)[keys[0]], deeper(depth));
    if (!declared.abstract && !declared.path) return ownContent.read(data, depth);
    const bare = concrete(data);
    if (bare?.path && bare.fields().length === 0) return contentOf(bare).read(null, depth);
    return keys.length === 1
      ? expected(choices(), keys[0])
      : expected(`an object whose only key is ${choices()}`, data);
  };
  const write: Convert = (value, depth) => {
    if (!(value instanceof type)) return expected(`an instance of ${type.name}`, value);
    const schema = schemaOfValue(value);
    const isWrapped = schema.tag === undefined && (schema !== declared || schema.path || (isNamed && schema.parent));
    if (isWrapped) return { [schema.name]: at(schema.name, contentOf(schema).write, value, deeper(depth)) };
    const content = contentOf(schema).write(value, depth);
    if (schema.tag === undefined) return content;
    if (!isData(content)) return expected(`${schema.type.name}.toJSON to give an object`, content);
    return { [schema.tag]: schema.name, ...content };
  };
  const usual = { read: tag === undefined ? readWrapped : readTagged, write };
  // The methods at the root of a hierarchy also choose how its variants are told apart.
  const whole = withMethods(root, usual, codecOf, toJSONOf(root) !== undefined);
  return {
    read: declared === root ? whole.read : usual.read,
    write: (value, depth) => (value instanceof type ? whole : usual).write(value, depth),
  };
}
