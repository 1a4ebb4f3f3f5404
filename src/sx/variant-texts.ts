// All that code needs which may meet a variant, but defines no enum.

export const variantTexts = /* @__PURE__ */ new WeakMap<object, string>();

/** What is compared with a string literal: a variant's string, and any other value itself. */
export let textOf = (value: unknown): unknown => variantTexts.get(value as object) ?? value;

/** XML is compared by its text too. */
export function wrapTextOf(wrap: (usual: typeof textOf) => typeof textOf): void {
  textOf = wrap(textOf);
}

/** The first enum that is defined fills this in. It gives undefined where no variant is involved. */
export const variantSearch: { isIn?(item: unknown, container: unknown): boolean | undefined } = {};
