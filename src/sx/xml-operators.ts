// Operators whose operands may turn out to be XML. Loading whack-ds/xml replaces each, so other apps pay little.
import { compared } from "../reactive/tracking.js";

/** `left == right` */
export let isSame = (left: unknown, right: unknown): boolean => compared(right) === left;

/** `left + right` */
export let sum = (left: unknown, right: unknown): unknown => (left as string) + (right as string);

/** The value of `x.name` where it is not called, for the names that XML has methods of. */
export let asChildren = (value: unknown): unknown => value;

/** A value that is stored where a type such as "number", "string?" or "[string]" is declared. XML converts. */
export let unlessXml = (_type: string, value: unknown): unknown => value;

/** `key={value}` */
export let keyOf = (value: unknown): unknown => value;

/** What `element.@name` reads and writes. */
export let datasetOf = (element: HTMLElement | null | undefined): object | undefined => element?.dataset;

/** The same when `dataset` would spell the name otherwise than `meta:name` does. */
export let metadataOf = (element: Element | null | undefined): object | null | undefined => {
  const attribute = (name: string | symbol): string => `data-${String(name)}`;
  return (
    element &&
    new Proxy(
      {},
      {
        get: (_, name) => element.getAttribute(attribute(name)) ?? undefined,
        set(_, name, value) {
          element.setAttribute(attribute(name), String(value));
          return true;
        },
        deleteProperty(_, name) {
          element.removeAttribute(attribute(name));
          return true;
        },
      },
    )
  );
};

/** `case test:` in a `switch` on `subject`. */
export function caseFor(subject: unknown, test: unknown): unknown {
  return isSame(subject, test) ? subject : test;
}

interface Operators {
  isSame: typeof isSame;
  sum: typeof sum;
  asChildren: typeof asChildren;
  unlessXml: typeof unlessXml;
  keyOf: typeof keyOf;
  datasetOf: typeof datasetOf;
  metadataOf: typeof metadataOf;
}

export function wrapOperators(wrap: (usual: Operators) => Operators): void {
  const usual = { isSame, sum, asChildren, unlessXml, keyOf, datasetOf, metadataOf };
  ({ isSame, sum, asChildren, unlessXml, keyOf, datasetOf, metadataOf } = wrap(usual));
}
