// `[XS]` classes, their hierarchies, and algebraic enums.
import { at, deeper, expected, Failure, show, type Codec, type Convert, type Data } from "../serial/failure.js";
import { customized, lazily } from "../serial/methods.js";
import { caseCreatorOf, creatorOf, fieldsOf, hasKey, lineage, xsSchemas } from "../serial/shapes.js";
import type { Field, Schema, Shape } from "../serial/shapes.js";
import { selectionOf } from "../xml/content.js";
import { matcher } from "../xml/select.js";
import { addAttribute, addChild, copyOf, isElement, localNameOf, type Item } from "../xml/tree.js";
import { xmlOf } from "../xml/values.js";
import {
  blank,
  checkStructured,
  dataAttributesOf,
  elementsOf,
  isNil,
  named,
  withText,
  type XsCodec,
} from "./elements.js";
import { readField, unread, writeField, type Slot } from "./fields.js";

type CodecOf = (shape: Shape) => XsCodec;

export function notXs(name: string | undefined): never {
  throw new Failure(`${name || "the type"} is not an [XS] class`, [], true);
}

export function schemaOfValue(value: object): Schema {
  // Through the constructor, since a hot update puts a new prototype behind the old one.
  const type = Object.getPrototypeOf(value)?.constructor as { name: string; prototype: object } | undefined;
  return (type && xsSchemas.get(type.prototype)) ?? notXs(type?.name);
}

function toXMLOf({ type }: Schema): unknown {
  const { toXML } = type.prototype as Data;
  return typeof toXML === "function" ? toXML : undefined;
}

function withMethods({ type, name }: Schema, usual: Codec, writes: boolean): Codec {
  const fromXML: Convert = (item) => {
    const value = (type as unknown as { fromXML(xml: object): unknown }).fromXML(xmlOf(item as Item));
    return value instanceof type ? value : expected(`${type.name}.fromXML to give a ${type.name}`, value);
  };
  const toXML: Convert = (value) => {
    const given = (value as { toXML(): unknown }).toXML();
    const items = selectionOf(given)?.items;
    if (items?.length === 1 && isElement(items[0])) return copyOf(items[0]);
    const isText = typeof given === "string" || items?.length === 1;
    return isText ? named(withText(String(given)), name) : expected(`${type.name}.toXML to give XML`, given);
  };
  return {
    read: Object.hasOwn(type, "fromXML") ? customized(`${type.name}.fromXML`, fromXML, usual.read) : usual.read,
    write: writes ? customized(`${type.name}.toXML`, toXML, usual.write) : usual.write,
  };
}

function slotsOf(schema: Schema, fields: Field[], codecOf: CodecOf): (Field & Slot)[] {
  const { type } = lineage(schema)[0];
  const parent = Object.getPrototypeOf(type) as { name: string };
  if (parent !== Function.prototype) notXs(`${parent.name}, which ${type.name} extends,`);
  const keys = new Set([`@${schema.tag}`]);
  for (const field of fields.filter(({ skip }) => !skip)) {
    const key = field.text ? "its text" : field.attribute ? `@${field.key}` : field.key;
    if (keys.has(key)) throw new Failure(`${schema.type.name} uses ${field.text ? key : show(key)} twice`, [], true);
    keys.add(key);
  }
  return fields.map((field) => ({ ...field, codec: codecOf(field.shape) }));
}

function contentCodec(schema: Schema, slots: (Field & Slot)[]): Codec {
  const hasText = slots.some(({ text }) => text);
  const create = schema.path ? caseCreatorOf(schema) : undefined;
  const construct = schema.path ? undefined : creatorOf(schema);
  return {
    read(item, depth) {
      if (isNil(item as Item)) return expected("a value", null);
      if (!hasText && dataAttributesOf(item as Item).length === 0) checkStructured(item as Item, "elements");
      const values = slots.map((slot) => (slot.skip ? slot.fallback : readField(item as Item, slot, depth)));
      if (create) return create(values.map((value) => (value === unread ? undefined : value)));
      const instance = construct!() as Data;
      slots.forEach(({ property, state }, index) => {
        if (values[index] === unread) return;
        if (state) (instance[property] as Data).value = values[index];
        else instance[property] = values[index];
      });
      return instance;
    },
    write(value, depth) {
      const element = blank();
      for (const slot of slots) {
        const held = (value as Data)[slot.property];
        if (!slot.skip) writeField(element, slot, slot.state ? (held as Data).value : held, depth);
      }
      return element;
    },
  };
}

/** The class that an element's name says. */
export function variantNamed(item: Item, { variants }: Schema): Schema | undefined {
  const schema =
    variants.get(item.name) ??
    variants.get(localNameOf(item.name)) ??
    [...variants.values()].find(({ name }) => name[0] === "{" && matcher(name, item)(item));
  return schema?.abstract ? undefined : schema;
}

/** The only child, if it is named as a class that may stand for `declared`. */
export function wrappedVariant(item: Item, declared: Schema): Item | undefined {
  const [child] = item.children;
  return item.children.length === 1 && isElement(child) && variantNamed(child, declared) ? child : undefined;
}

export function wrapper(alone: Codec, value: unknown, depth: number): Item {
  return addChild(blank(), alone.write(value, deeper(depth)) as Item);
}

/** The codec of `declared.<…typeArguments>`. `isNamed`: the reader may expect an ancestor, so a subclass says its name. */
export function classCodec(declared: Schema, typeArguments: Shape[], codecOf: CodecOf, isNamed = false): XsCodec {
  const { tag, variants, type } = declared;
  const [root] = lineage(declared);
  // Each is made at its first use, since types may be recursive and subclasses may load later.
  const contents = new Map<Schema, Codec>();
  const contentOf = (schema: Schema): Codec => {
    let content = contents.get(schema);
    if (content) return content;
    content = lazily(() => contentCodec(schema, slotsOf(schema, fieldsOf(schema, declared, typeArguments), codecOf)));
    if (schema.parent) content = withMethods(schema, content, toXMLOf(schema) !== toXMLOf(root));
    contents.set(schema, content);
    return content;
  };
  const choices = (): string =>
    `one of ${[...variants.values()].flatMap(({ name, abstract }) => (abstract ? [] : show(name))).join(", ")}`;

  const tagged: Convert = (name) => {
    const schema = name === undefined && variants.size === 1 ? declared : variants.get(name as string);
    return schema && !schema.abstract ? schema : expected(choices(), name);
  };
  const schemaOf = (item: Item): Schema => {
    if (tag !== undefined) return at(tag, tagged, item.attributes?.get(tag)?.text, 0) as Schema;
    const schema = variantNamed(item, declared) ?? (declared.abstract ? undefined : declared);
    return schema ?? expected(`an element named ${choices()}`, (item.parent && elementsOf(item)[0]?.name) ?? item.name);
  };
  const usual: Codec = {
    read: (item, depth) => contentOf(schemaOf(item as Item)).read(item, depth),
    write(value, depth) {
      if (!(value instanceof type)) return expected(`an instance of ${type.name}`, value);
      const schema = schemaOfValue(value);
      const element = contentOf(schema).write(value, depth) as Item;
      return tag === undefined
        ? named(element, schema.name)
        : addAttribute(named(element, root.name), tag, schema.name);
    },
  };
  // The methods at the root of a hierarchy also choose how its variants are told apart.
  const whole = withMethods(root, usual, toXMLOf(root) !== undefined);
  const alone: Codec = {
    read: declared === root ? whole.read : usual.read,
    write: (value, depth) => (value instanceof type ? whole : usual).write(value, depth),
  };

  // A field's element has the field's name, so the name of a variant needs another element inside it.
  const mayWrap = (): boolean => tag === undefined && (variants.size > 1 || !!declared.parent);
  const read: Convert = (item, depth) => {
    const inner = mayWrap() ? wrappedVariant(item as Item, declared) : undefined;
    const isWrapper = inner && (declared.abstract || declared.path || !hasKey(declared, inner.name));
    return isWrapper ? at(inner.name, alone.read, inner, deeper(depth)) : alone.read(item, depth);
  };
  const write: Convert = (value, depth) => {
    const element = alone.write(value, mayWrap() ? deeper(depth) : depth) as Item;
    const schema = mayWrap() ? variantNamed(element, declared) : undefined;
    const isWrapped = schema && (schema !== declared || schema.path || (isNamed && schema.parent));
    return isWrapped ? addChild(blank(), element) : element;
  };
  return { read, write, alone, schema: declared };
}
