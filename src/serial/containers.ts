// Arrays, tuples, records, Sets and Maps, given the codecs of their parts.
import { dictionary } from "../sx/collections.js";
import { at, deeper, expected, Failure, isData, own, put, within } from "./failure.js";
import type { Codec, Convert, Data } from "./failure.js";

function eachWay(make: (way: keyof Codec) => Convert): Codec {
  return { read: make("read"), write: make("write") };
}

export function mapItems(items: unknown, convert: Convert, depth: number): unknown[] {
  if (!Array.isArray(items)) return expected("an array", items);
  const inner = deeper(depth);
  // `push` would give each short list room for 17 items.
  const result = new Array<unknown>(items.length);
  let index = 0;
  try {
    for (; index < items.length; index++) result[index] = convert(items[index], inner);
  } catch (error) {
    throw within(index, error);
  }
  return result;
}

export function mapValues(data: unknown, convert: Convert, depth: number, result: Data = {}): Data {
  if (!isData(data)) return expected("an object", data);
  const inner = deeper(depth);
  for (const key of Object.keys(data))
    if (data[key] !== undefined) put(result, key, at(key, convert, data[key], inner));
  return result;
}

export function arrayCodec(item: Codec): Codec {
  return eachWay((way) => (value, depth) => mapItems(value, item[way], depth));
}

export function tupleCodec(parts: Codec[]): Codec {
  return eachWay((way) => (value, depth) => {
    if (!Array.isArray(value)) return expected("an array", value);
    if (value.length !== parts.length) return expected(`${parts.length} items`, value.length);
    return parts.map((part, index) => at(index, part[way], value[index], deeper(depth)));
  });
}

export function recordCodec(keys: string[], parts: Codec[], optional: string[]): Codec {
  return eachWay((way) => (value, depth) => {
    // Any object with the fields is such a record to the program.
    const isRecord = way === "read" ? isData(value) : typeof value === "object" && value && !Array.isArray(value);
    if (!isRecord) return expected("an object", value);
    const inner = deeper(depth);
    const result: Data = {};
    keys.forEach((key, index) => {
      const given = key in Object.prototype ? own(value as Data, key) : (value as Data)[key];
      if (given === undefined && optional.includes(key)) return;
      const converted = at(key, parts[index][way], given, inner);
      if (converted !== undefined) put(result, key, converted);
    });
    return result;
  });
}

/** `Map.<string, V>`, which is a plain object. */
export function dictionaryCodec(item: Codec): Codec {
  return {
    read: (value, depth) => mapValues(value, item.read, depth, dictionary() as Data),
    write: (value, depth) => mapValues(value instanceof Map ? Object.fromEntries(value) : value, item.write, depth),
  };
}

export function setCodec(item: Codec): Codec {
  return {
    read: (value, depth) => new Set(mapItems(value, item.read, depth)),
    write: (value, depth) => mapItems(value instanceof Set ? [...value] : expected("a Set", value), item.write, depth),
  };
}

/** An object where its keys can be read back from text, and otherwise an array of pairs. */
export function mapCodec(key: Codec, item: Codec): Codec {
  const pairs = arrayCodec(tupleCodec([key, item]));
  const readKey: Convert = (text, depth) => {
    try {
      return key.read(text, depth);
    } catch (error) {
      if (String(Number(text)) !== text) throw error;
      return key.read(Number(text), depth);
    }
  };
  const takesText = (text: string): boolean => {
    try {
      key.read(text, 0);
      return true;
    } catch (error) {
      if (error instanceof Failure) return false;
      throw error;
    }
  };
  return {
    read(value, depth) {
      if (Array.isArray(value)) return new Map(pairs.read(value, depth) as [unknown, unknown][]);
      const entries = Object.entries(mapValues(value, item.read, depth));
      return new Map(entries.map(([text, held]) => [at(text, readKey, text, depth), held]));
    },
    write(value, depth) {
      if (!(value instanceof Map)) return expected("a Map", value);
      const written = pairs.write([...value], depth) as [unknown, unknown][];
      const isText = written.every(
        ([each]) => typeof each === "string" || (typeof each === "number" && !takesText(String(each))),
      );
      return isText ? Object.fromEntries(written) : written;
    },
  };
}
