// The classes whose instances a load's result may hold, since the browser can make them again.

export interface Sendable {
  /** The same on the server and in the browser. */
  id: string;
  pack(instance: object): unknown[];
  unpack(parts: unknown[]): unknown;
}

const byClass = /* @__PURE__ */ new WeakMap<object, Sendable>();
/** Null for an id that several classes have. */
const byId = /* @__PURE__ */ new Map<string, Sendable | null>();

export function makeSendable(type: object, sendable: Sendable): void {
  byClass.set(type, sendable);
  byId.set(sendable.id, byId.has(sendable.id) ? null : sendable);
}

/** For devalue's `stringify`. The id comes last, so that the other side can tell whether it has the whole. */
export const reducers = {
  Instance(value: unknown): unknown[] | undefined {
    // The children of XML that are named like a method are a function too.
    const sendable = Object(value) === value && byClass.get(Object.getPrototypeOf(value)?.constructor);
    return sendable ? [...sendable.pack(value as object), sendable.id] : undefined;
  },
};

/** For devalue's `unflatten`. It throws if the class is not known here, or the instance contains itself. */
export const revivers = {
  Instance(parts: unknown[]): unknown {
    const sendable = byId.get(parts.at(-1) as string);
    if (!sendable) throw new TypeError("An instance in a result cannot be made again.");
    return sendable.unpack(parts.slice(0, -1));
  },
};
