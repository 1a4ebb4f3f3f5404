// Lists, records and dictionaries, given the codecs of their parts.
import { mapItems } from "../serial/containers.js";
import { at, deeper, expected, isData, own, put, type Codec, type Data } from "../serial/failure.js";
import { isName } from "../xml/edit.js";
import { addChild, localNameOf, prefixOf, type Item } from "../xml/tree.js";
import { blank, checkStructured, elementsOf, mark, markOf, type XsCodec } from "./elements.js";
import { readElements, readField, writeElements, writeField, type Slot } from "./fields.js";

/** `convert` goes between a value and an array with one entry for each element. */
function listCodec(convert: Codec, partAt: (index: number) => XsCodec, absent?: () => unknown): XsCodec {
  const through = (pick: (part: XsCodec) => Codec): Codec => {
    const each = (way: keyof Codec, items: unknown, depth: number): unknown[] => {
      let index = 0;
      return mapItems(items, (item) => pick(partAt(index++))[way](item, depth), 0);
    };
    return {
      read: (elements, depth) => convert.read(each("read", checkLength(elements), depth), depth),
      write: (value, depth) => each("write", checkLength(convert.write(value, depth)), depth),
    };
  };
  // Only a tuple has no value for "nothing", and it has a length.
  const checkLength = (items: unknown): unknown => (absent ? items : convert.write(items, 0));
  const inside = through((part) => part.alone ?? part);
  return {
    absent,
    repeated: through((part) => part),
    read(item, depth) {
      checkStructured(item as Item, "a list of elements");
      return inside.read(elementsOf(item as Item), deeper(depth));
    },
    write: (value, depth) => (inside.write(value, deeper(depth)) as Item[]).reduce(addChild, blank()),
  };
}

const same = (value: unknown): unknown => value;

export function arrayCodec(item: XsCodec): XsCodec {
  return listCodec(
    { read: same, write: same },
    () => item,
    () => [],
  );
}

export function tupleCodec(parts: XsCodec[]): XsCodec {
  const write = (value: unknown): unknown => {
    if (!Array.isArray(value)) return expected("an array", value);
    return value.length === parts.length ? value : expected(`${parts.length} items`, value.length);
  };
  return listCodec({ read: same, write }, (index) => parts[index]);
}

export function setCodec(item: XsCodec): XsCodec {
  const convert: Codec = {
    read: (items) => new Set(items as unknown[]),
    write: (value) => (value instanceof Set ? [...value] : expected("a Set", value)),
  };
  return listCodec(
    convert,
    () => item,
    () => new Set(),
  );
}

/** A list of elements that each hold a `key` and a `value`. */
export function mapCodec(key: XsCodec, item: XsCodec): XsCodec {
  const entry = recordCodec([
    { key: "key", codec: key },
    { key: "value", codec: item },
  ]);
  const convert: Codec = {
    read: (entries) => new Map((entries as Data[]).map(({ key, value }) => [key, value])),
    write: (map) => (map instanceof Map ? [...map].map(([key, value]) => ({ key, value })) : expected("a Map", map)),
  };
  return listCodec(
    convert,
    () => entry,
    () => new Map(),
  );
}

export function recordCodec(slots: Slot[]): XsCodec {
  return {
    read(item, depth) {
      checkStructured(item as Item, "elements");
      const record: Data = {};
      for (const slot of slots) {
        const value = readField(item as Item, slot, depth);
        if (!slot.optional || value !== undefined) put(record, slot.key, value);
      }
      return record;
    },
    write(value, depth) {
      if (typeof value !== "object" || !value || Array.isArray(value)) return expected("an object", value);
      const element = blank();
      for (const slot of slots) {
        const held = slot.key in Object.prototype ? own(value as Data, slot.key) : (value as Data)[slot.key];
        writeField(element, slot, held, depth);
      }
      return element;
    },
  };
}

/** Children named by their keys. A key that is no plain name is in an attribute. */
export function dictionaryCodec(item: XsCodec): XsCodec {
  const writeEntry = (value: unknown, depth: number): Item[] => {
    const elements = writeElements(item, value, depth);
    if (elements.length > 0) return elements;
    // With no `empty`, a null list would read as a list of one null.
    const element = item.repeated ? mark(blank(), "empty") : blank();
    return [value === null ? mark(element, "nil") : element];
  };
  return {
    read(given, depth) {
      const holder = given as Item;
      checkStructured(holder, "elements");
      const groups = new Map<string, Item[]>();
      for (const child of elementsOf(holder)) {
        const name = prefixOf(child.name) === prefixOf(holder.name) ? localNameOf(child.name) : child.name;
        const key = markOf(child, "key") ?? name;
        if (!groups.get(key)?.push(child)) groups.set(key, [child]);
      }
      const dictionary: Data = {};
      for (const [key, found] of groups)
        put(
          dictionary,
          key,
          at(key, () => readElements(item, found, depth), 0, 0),
        );
      return dictionary;
    },
    write(value, depth) {
      const entries =
        value instanceof Map ? value : isData(value) ? Object.entries(value) : expected("an object", value);
      const holder = blank();
      for (const [key, held] of entries as Iterable<[string, unknown]>) {
        for (const element of held === undefined ? [] : (at(key, writeEntry, held, depth) as Item[])) {
          const isPlain = isName(key) && !key.includes(":");
          element.name = isPlain ? key : "entry";
          addChild(holder, isPlain ? element : mark(element, "key", key));
        }
      }
      return holder;
    },
  };
}
