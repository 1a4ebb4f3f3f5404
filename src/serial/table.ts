// The codecs of one format, each made once.
import { isCompound, type Compound, type Shape } from "./shapes.js";

/** Codecs by the steps of their shapes, so that a recursive generic type has one and not one for each level. */
interface Cache {
  codec?: unknown;
  byName?: Map<unknown, Cache>;
  byObject?: WeakMap<object, Cache>;
}

function stepInto(node: Cache, step: unknown): Cache {
  const steps: Pick<Map<unknown, Cache>, "has" | "get"> & { set(step: unknown, next: Cache): unknown } =
    Object(step) === step ? (node.byObject ??= new WeakMap()) : (node.byName ??= new Map());
  if (!steps.has(step)) steps.set(step, {});
  return steps.get(step) as Cache;
}

interface Table<Codec> {
  codecOf(shape: Shape): Codec;
  cached(steps: unknown[], make: () => Codec): Codec;
}

export function codecTable<Codec>(
  named: (type: Shape, parts: Shape[]) => Codec,
  compound: (shape: Compound) => Codec,
): Table<Codec> {
  const cache: Cache = {};
  const cached = (steps: unknown[], make: () => Codec): Codec =>
    (steps.reduce(stepInto, cache).codec ??= make()) as Codec;
  const codecOf = (shape: Shape): Codec => {
    if (Array.isArray(shape)) return codecOf({ kind: shape.length === 1 ? "array" : "tuple", parts: shape });
    if (shape == null) throw new TypeError(`Expected a type, found ${shape}.`);
    if (!isCompound(shape)) return cached([shape], () => named(shape, []));
    const { kind, value, keys, optional, parts = [] } = shape;
    return cached([kind, value, JSON.stringify([keys, optional]), ...parts.map(codecOf)], () => compound(shape));
  };
  return { codecOf, cached };
}
