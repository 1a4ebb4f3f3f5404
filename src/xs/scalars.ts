// The types that are text. The checks are those of JSON's codecs.
import { expected, type Codec } from "../serial/failure.js";
import { choiceCodec, scalarCodec, variantCodec } from "../serial/scalars.js";
import type { Class } from "../serial/shapes.js";
import { Flags } from "../sx/enums.js";
import type { Item } from "../xml/tree.js";
import { isoOfRfc822 } from "./dates.js";
import { isNil, textIn, withText, type XsCodec } from "./elements.js";

/** `decode` gives what JSON would hold for the text. */
function asText({ read, write }: Codec, decode: (text: string) => unknown): XsCodec {
  return {
    isText: true,
    read: (item, depth) => read(isNil(item as Item) ? expected("a value", null) : decode(textIn(item as Item)), depth),
    write: (value, depth) => withText(String(write(value, depth))),
  };
}

const numeral = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const truths = /* @__PURE__ */ new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

/** XML also has "+1", ".5" and "5.". */
function jsonNumeral(text: string): string {
  return text
    .replace("+", "")
    .replace(/^(-?)\./, "$10.")
    .replace(/\.(?!\d)/, "");
}

function decoderOf(name: string): (text: string) => unknown {
  if (name === "string") return (text) => text;
  if (name === "boolean") return (text) => truths.get(text.trim()) ?? text;
  if (name === "bigint") return (text) => text.trim();
  if (name === "date") return (text) => isoOfRfc822(text.trim()) ?? text.trim();
  // It stays text, so that digits which a double would lose are noticed.
  if (name === "decimal") return (text) => (numeral.test(text.trim()) ? jsonNumeral(text.trim()) : text);
  return (text) => (numeral.test(text.trim()) ? Number(text) : text);
}

export function scalarTextCodec(name: string): XsCodec | undefined {
  const codec = scalarCodec(name);
  return codec && asText(codec, decoderOf(name));
}

export function choiceTextCodec(choices: unknown[]): XsCodec {
  const byText = new Map(choices.map((choice) => [String(choice), choice]));
  return asText(choiceCodec(choices), (text) => byText.get(text) ?? byText.get(text.trim()) ?? text);
}

/** A set of flags is their strings with commas. */
export function variantTextCodec(type: Class): XsCodec {
  const known = new Set(Array.from(type as unknown as Iterable<unknown>, String));
  const decode = (text: string): string => (known.has(text) ? text : text.trim());
  if (!(type.prototype instanceof Flags)) return asText(variantCodec(type), decode);
  return asText(variantCodec(type), (text) => (text.trim() ? text.split(",").map(decode) : []));
}
