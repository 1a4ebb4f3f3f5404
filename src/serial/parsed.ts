/** What `parse` gives for a type as TypeScript spells it. */
export type Parsed<Type> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends BigIntConstructor
        ? bigint
        : Type extends readonly [infer Item]
          ? Parsed<Item>[]
          : Type extends readonly unknown[]
            ? { -readonly [Index in keyof Type]: Parsed<Type[Index]> }
            : Type extends abstract new (...values: never) => infer Instance
              ? Instance
              : Type extends (...values: never) => infer Variant
                ? Variant
                : Type extends { prototype: infer Instance }
                  ? Instance
                  : Extract<Type[keyof Type], string>;
