// What the operators of `.sx` do with XML. Apps with no XML ship none of this.
import { wrapCollectionHelpers } from "../sx/collections.js";
import { wrapTextOf } from "../sx/variant-texts.js";
import { wrapOperators } from "../sx/xml-operators.js";
import { assignKey, deleteKey } from "./assign.js";
import { selectionOf } from "./content.js";
import { looselyEquals } from "./methods.js";
import { textOf } from "./print.js";
import { has, select, type Selection } from "./select.js";
import { listOf, valueOf, xmlOf } from "./values.js";

function attributesOf(selection: Selection): object {
  return new Proxy(
    {},
    {
      get: (_, name) => valueOf(select(selection, `@${String(name)}`)),
      set: (_, name, value) => (assignKey(selection, `@${String(name)}`, value), true),
      deleteProperty: (_, name) => (deleteKey(selection, `@${String(name)}`), true),
    },
  );
}

const conversions: Record<string, (text: string) => unknown> = {
  string: String,
  number: Number,
  bigint: BigInt,
  boolean: (text) => /^(?:true|1)$/.test(text.trim()),
};

/** One function for XML, and the usual one for any other value. */
function split<Rest extends unknown[], Result>(
  forXml: (selection: Selection, ...rest: Rest) => Result,
  usual: (value: never, ...rest: Rest) => Result,
): (value: unknown, ...rest: Rest) => Result {
  return (value, ...rest) => {
    const selection = selectionOf(value);
    return selection ? forXml(selection, ...rest) : usual(value as never, ...rest);
  };
}

export function answerOperators(): void {
  wrapTextOf((usual) => split(({ items }): unknown => textOf(items), usual));
  wrapCollectionHelpers((usual) => ({
    valuesOf: split(({ items }): Iterable<unknown> => items.map(xmlOf), usual.valuesOf),
    keysOf: split(({ items }): Iterable<unknown> => items.keys(), usual.keysOf),
    filter: split(({ items }, test): unknown => listOf(items.filter((item) => test(xmlOf(item)))), usual.filter),
    isIn(item, container) {
      const [sought, holder] = [selectionOf(item), selectionOf(container)];
      if (holder) return has(holder, String(item));
      // `x.@lang in ["en", "pt"]`
      return usual.isIn(item, container) || (!!sought && usual.isIn(textOf(sought.items), container));
    },
  }));
  wrapOperators((usual) => ({
    datasetOf: split(attributesOf, usual.datasetOf),
    metadataOf: split(attributesOf, usual.metadataOf),
    asChildren: (value) => (typeof value === "function" && selectionOf(value) ? valueOf(selectionOf(value)!) : value),
    isSame(left, right) {
      if (usual.isSame(left, right)) return true;
      const selection = selectionOf(left);
      const other = selection ? undefined : selectionOf(right);
      return selection ? looselyEquals(selection, right) : !!other && looselyEquals(other, left);
    },
    sum(left, right) {
      const [first, second] = [selectionOf(left), selectionOf(right)];
      return first && second ? listOf([...first.items, ...second.items]) : usual.sum(left, right);
    },
    unlessXml(type, value) {
      const items = selectionOf(value)?.items;
      if (!items) return value;
      if (type[0] === "[") return items.map((item) => conversions[type.replace(/\W/g, "")](textOf([item])));
      return items.length === 0 && type.endsWith("?") ? null : conversions[type.replace("?", "")](textOf(items));
    },
    keyOf: (value) => (selectionOf(value)?.isList ? String(value) : value),
  }));
}
