// Stand-ins for the target of an assignment, for where JavaScript wants a property but the store must do more.

type Convert = (value: unknown) => unknown;

/** A target in a pattern: writing its `value` calls `store`. */
export function sink(store: (value: unknown) => void): { value: unknown } {
  return {
    set value(value: unknown) {
      store(value);
    },
  };
}

class FieldSlot {
  constructor(
    private readonly object: Record<string, unknown>,
    private readonly name: string,
    private readonly convert: Convert | undefined,
  ) {}

  get value(): unknown {
    return this.object[this.name];
  }

  set value(value: unknown) {
    this.object[this.name] = this.convert ? this.convert(value) : value;
  }
}

/** `object.name` as a target, where some classes of the file declare a numeric field of that name. */
export function fieldSlot(
  object: Record<string, unknown>,
  name: string,
  ...fields: [owner: abstract new () => object, convert: Convert][]
): { value: unknown } {
  return new FieldSlot(object, name, fields.find(([owner]) => object instanceof owner)?.[1]);
}
