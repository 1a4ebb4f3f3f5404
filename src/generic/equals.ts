import { bytesOf, fieldKeys, hasOwnClass, isBinary, isField, type Fields } from "./content.js";
import { isObject, kindOf, methodOf } from "./kinds.js";

/** Compares one level of two objects. It yields each pair of parts and is told their verdict, so depth costs no stack. */
type Comparison = Generator<[unknown, unknown], boolean, boolean>;

type Entry = [key: unknown, value: unknown];
type Collection = Map<unknown, unknown> | Set<unknown>;

/** Whether two values have the same content. The order of keys, and of the entries of a Map or Set, does not count. */
export function equals(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const verdicts = new Verdicts();
  const open = [{ steps: compare(a, b), mark: verdicts.assume(a, b) }];
  let verdict = true;
  while (open.length) {
    const { steps, mark } = open[open.length - 1];
    const step = steps.next(verdict);
    if (step.done) {
      verdict = step.value;
      if (!verdict) verdicts.refute(mark);
      open.pop();
      continue;
    }
    const [left, right] = step.value;
    verdict = Object.is(left, right);
    if (verdict || !isObject(left) || !isObject(right)) continue;
    const known = verdicts.get(left, right);
    if (known === undefined) open.push({ steps: compare(left, right), mark: verdicts.assume(left, right) });
    else verdict = known;
  }
  return verdict;
}

/** A pair counts as equal from the moment it is met. That ends cycles, and compares shared data once. */
class Verdicts {
  private readonly pairs = new Map<object, Map<object, boolean>>();
  private readonly assumed: [row: Map<object, boolean>, right: object][] = [];

  get(left: object, right: object): boolean | undefined {
    return this.pairs.get(left)?.get(right);
  }

  /** Returns the mark by which `refute` knows the pair. */
  assume(left: object, right: object): number {
    const row = this.pairs.get(left) ?? new Map<object, boolean>();
    this.pairs.set(left, row.set(right, true));
    return this.assumed.push([row, right]) - 1;
  }

  /** Records a difference, and forgets what was found equal on the strength of that pair. */
  refute(mark: number): void {
    const withdrawn = this.assumed.splice(mark);
    for (const [row, right] of withdrawn) row.delete(right);
    const [row, right] = withdrawn[0];
    row.set(right, false);
  }
}

function* compare(a: object, b: object): Comparison {
  const kind = kindOf(a);
  if (!kind || kind !== kindOf(b)) return false;
  if (hasOwnClass(a, kind) || hasOwnClass(b, kind)) {
    const method = methodOf(a, "equals");
    // The method may trust its argument to be of its class.
    if (method && method === methodOf(b, "equals")) return Boolean(method.call(a, b));
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  }
  if (!(yield* compareContents(a, b, kind))) return false;
  const keys = fieldKeys(a, kind);
  if (keys.length !== fieldKeys(b, kind).length) return false;
  for (const key of keys) if (!isField(b, key) || !(yield [(a as Fields)[key], (b as Fields)[key]])) return false;
  return true;
}

function* compareContents(a: object, b: object, kind: string): Comparison {
  if (kind === "Object" || kind === "Instance") return true;
  if (kind === "Array") return yield* compareArrays(a as unknown[], b as unknown[]);
  if (kind === "Map" || kind === "Set") return yield* compareCollections(a as Collection, b as Collection, kind);
  if (kind === "Date") return Object.is(Number(a), Number(b));
  if (!isBinary(a, kind)) return String(a) === String(b);
  const left = bytesOf(a);
  const right = bytesOf(b as typeof a);
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}

function* compareArrays(a: unknown[], b: unknown[]): Comparison {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!Object.is(a[index], b[index]) && !(yield [a[index], b[index]])) return false;
  }
  return true;
}

function hasContent(value: unknown): value is object {
  return isObject(value) && kindOf(value) !== undefined;
}

function* compareCollections(a: Collection, b: Collection, kind: string): Comparison {
  if (a.size !== b.size) return false;
  // A key with content cannot be looked up. Candidates are grouped, with the earliest last, to keep the search short.
  const groups = new Map<string, Entry[]>();
  for (const entry of [...b.entries()].reverse()) {
    if (!hasContent(entry[0])) continue;
    const name = outline(entry[0]);
    if (!groups.get(name)?.push(entry)) groups.set(name, [entry]);
  }
  for (const [key, value] of a.entries()) {
    if (hasContent(key)) {
      if (!(yield* takeMatch([key, value], groups.get(outline(key)) ?? []))) return false;
    } else if (!b.has(key) || (kind === "Map" && !(yield [value, (b as Map<unknown, unknown>).get(key)]))) {
      return false;
    }
  }
  return true;
}

function* takeMatch([key, value]: Entry, candidates: Entry[]): Comparison {
  for (let index = candidates.length; index--;) {
    if ((yield [key, candidates[index][0]]) && (yield [value, candidates[index][1]])) {
      candidates.splice(index, 1);
      return true;
    }
  }
  return false;
}

const OUTLINE_DEPTH = 2;
const OUTLINE_WIDTH = 16;

/** A short text on which equal values agree. */
function outline(value: unknown, depth = OUTLINE_DEPTH): string {
  if (!isObject(value)) return typeof value === "function" ? "" : String(value).slice(0, 100);
  const kind = depth ? kindOf(value) : undefined;
  if (!kind || methodOf(value, "equals")) return "";
  if (kind === "Date") return String(Number(value));
  if (Array.isArray(value)) {
    return Array.from({ length: Math.min(value.length, OUTLINE_WIDTH) }, (_, at) =>
      outline(value[at], depth - 1),
    ).join();
  }
  const names = fieldKeys(value, kind).filter((key) => typeof key === "string");
  return names
    .sort()
    .slice(0, OUTLINE_WIDTH)
    .map((name) => outline((value as Fields)[name], depth - 1))
    .join();
}
