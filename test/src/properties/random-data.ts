// Random values of every kind that memoization tells apart, with a model of what each holds.
import fc from "fast-check";

class Box {
  constructor(public content) {}
}

/** A function with state that only it can see. */
function counter(id: number) {
  let count = 0;
  return Object.assign(() => count, { id, step: () => count++ });
}

class Gauge {
  level = 0;
  dom = document.createElement("i");
  constructor(public id: number) {}
}

/** Plans are plain data, so that a failing case prints well and can be built again. */
export const { plan } = fc.letrec((tie) => {
  const items = fc.array(tie("plan"), { maxLength: 2 });
  const nested = ["array", "frozen", "set", "object", "map", "box", "long", "frozen long", "wide"];
  return {
    plan: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(fc.constantFrom("number", "number", "date", "function", "live"), fc.nat(1)),
      fc.tuple(fc.constantFrom(...nested), items),
      fc.tuple(fc.constantFrom(...nested), items),
    ),
  };
});

/** More than a render's comparison reads. */
const padding = Array.from({ length: 320 }, () => 0);

export class Builder {
  readonly functions = [counter(0), counter(1)];
  readonly gauges = [new Gauge(0), new Gauge(1)];

  /** A Box that reached a function or a gauge would be live itself, so it gets numbers in their place. */
  build([kind, content], inBox = false) {
    if (kind === "date") return new Date(content);
    if (typeof content === "number")
      return inBox || kind === "number" ? content : (kind === "live" ? this.gauges : this.functions)[content];
    const parts = content.map((part) => this.build(part, inBox || kind === "box"));
    const entries = parts.map((part, index) => ["ab"[index], part]);
    return {
      array: () => parts,
      frozen: () => Object.freeze(parts),
      long: () => [...padding, ...parts],
      "frozen long": () => Object.freeze([...padding, ...parts]),
      set: () => new Set(parts),
      object: () => Object.fromEntries(entries),
      wide: () => Object.fromEntries([...padding.entries(), ...entries]),
      map: () => new Map(entries),
      box: () => new Box(parts),
    }[kind]();
  }
}

const isData = (value) => typeof value === "object" && !(value instanceof Gauge);

function entriesOf(value): [unknown, unknown][] {
  if (!isData(value)) return [];
  if (value instanceof Set) return [...value].map((part, at) => [at, part]);
  return value instanceof Map ? [...value] : Object.entries(value);
}

/** The parts that are worth a component of their own. */
export const partsOf = (value) => entriesOf(value).filter(([, part]) => typeof part !== "number");

export const objectsIn = (value) =>
  isData(value) ? [value, ...partsOf(value).flatMap(([, part]) => objectsIn(part))] : [];

/** A value's content. With `hidden`, also what its functions and live objects would show. */
export function print(value, hidden = false): string {
  if (typeof value === "function") return `f${value.id}${hidden ? `=${value()}` : ""}`;
  if (value instanceof Gauge) return `g${value.id}${hidden ? `=${value.level}` : ""}`;
  if (!isData(value) || value instanceof Date) return `${typeof value} ${Number(value)}`;
  const entries = entriesOf(value);
  const shown = entries.filter(([, part]) => part !== 0).map(([key, part]) => `${key}:${print(part, hidden)}`);
  const keys = Array.isArray(value) ? "" : entries.slice(-3).map(([key]) => key);
  return `${value.constructor.name}${entries.length}${keys}(${shown})`;
}

/** An equal value in other objects. */
export function copy(value) {
  if (!isData(value)) return value;
  if (value instanceof Date) return new Date(value);
  if (value instanceof Box) return Object.setPrototypeOf(copy({ ...value }), Box.prototype);
  if (value instanceof Set) return new Set(copy([...value]));
  if (value instanceof Map) return new Map(copy([...value]));
  return Array.isArray(value) ? value.map(copy) : Object.fromEntries(copy(Object.entries(value)));
}

export function changeInPlace(target, key, part) {
  if (Object.isFrozen(target)) return;
  if (target instanceof Date) target.setTime(1 - target.getTime());
  else if (target instanceof Map) void (target.delete(key) || target.set(key, part));
  else if (target instanceof Set) void (target.delete([...target][0]) || target.add(part));
  else if (Array.isArray(target)) void (key === "a" ? target.push(part) : target.reverse().pop());
  else if (key in target && !(target instanceof Box && Object.keys(target).length < 2)) delete target[key];
  else target[key] = part;
}

/** Replaces one part of an array or a record by an equal copy. */
export function renewInPlace(target) {
  const [key, part] = partsOf(target)[0] ?? [];
  if (part && !Object.isFrozen(target) && !(target instanceof Set || target instanceof Map)) target[key] = copy(part);
}
