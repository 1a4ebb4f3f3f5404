// @vitest-environment jsdom
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { BindableReference, byReference, clone, equals, h, State } from "whack-ds";
import { range } from "../../support/dom.js";

class Point {
  constructor(
    public x,
    public y = 0,
  ) {}
}

class Shelf extends Map {
  label = "shelf";
}

class Vault {
  visible = 1;
  #code = 1;
  open() {
    return this.#code;
  }
}

class Ledger extends Map {
  #total = 0;
  get total() {
    return this.#total;
  }
}

const tag = Symbol("tag");

const byContent: [string, (n: number) => object][] = [
  ["an array", (n) => [0, [n]]],
  ["a plain object", (n) => ({ a: { b: n } })],
  ["a symbol key", (n) => ({ [tag]: n })],
  ["a null-prototype object", (n) => Object.assign(Object.create(null), { n })],
  ["keys named like methods", (n) => ({ equals: n, clone: n, constructor: n })],
  ["a key named __proto__", (n) => JSON.parse(`{"__proto__":{"n":${n}}}`)],
  ["a Map's values", (n) => new Map([["k", [n]]])],
  ["a Map's keys", (n) => new Map([[{ n }, 0]])],
  ["a Set", (n) => new Set([{ n }, "x"])],
  ["a Date", (n) => new Date(n === 1 ? NaN : n)],
  ["a RegExp", (n) => new RegExp("a", n === 1 ? "g" : "i")],
  ["a typed array", (n) => new Float64Array([9, NaN, n]).subarray(1)],
  ["a Buffer", (n) => Buffer.from([n])],
  ["an ArrayBuffer", (n) => new Uint8Array([n]).buffer],
  ["a DataView", (n) => new DataView(new Uint8Array([9, n]).buffer, 1)],
  ["a URL", (n) => new URL(`https://example.com/${n}`)],
  ["URLSearchParams", (n) => new URLSearchParams({ n: String(n) })],
  ["an instance", (n) => new Point([n])],
  ["a subclass's entries", (n) => new Shelf([[1, n]])],
  ["a subclass's fields", (n) => Object.assign(new Shelf(), { label: n })],
];

const Marked = byReference(class extends Point {});

const byIdentity: [string, () => unknown][] = [
  ["a function", () => () => {}],
  ["a node", () => h("p")],
  ["a State", () => new State(1)],
  ["a BindableReference", () => new BindableReference(1)],
  ["a DOM node", () => Object.assign(document.createElement("p"), { extra: 1 })],
  ["a promise", () => Promise.resolve()],
  ["an error", () => Object.assign(new Error("x"), { code: 1 })],
  ["a file", () => new File([], "a")],
  ["a host object with a clone method", () => new Response("a")],
  ["a WeakMap", () => new WeakMap()],
  ["an instance with private fields", () => new Vault()],
  ["a Map with private fields", () => new Ledger()],
  ["an instance with no fields", () => new (class {})()],
  ["a marked object", () => byReference({ a: 1 })],
  ["an instance of a marked class", () => new Marked(1)],
  ["an instance of its subclass", () => new (class extends Marked {})(1)],
];

test.each(byContent)("by content: %s", (_, make) => {
  const original = make(1);
  const copy = clone(original);
  expect([equals(original, make(1)), equals(original, make(2)), equals(copy, make(1))]).toEqual([true, false, true]);
  expect(copy === original).toBe(false);
  expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(original));
});

test.each(byIdentity)("by reference: %s", (_, make) => {
  const value = make();
  expect(clone([value])[0]).toBe(value);
  expect([equals([value], [value]), equals(value, make())]).toEqual([true, false]);
});

describe("equals", () => {
  test("compares primitives by Object.is", () => {
    expect([equals(NaN, NaN), equals(1n, 1n), equals(0, -0), equals(null, undefined)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test.each([
    [[], {}],
    [{ a: undefined }, { b: undefined }],
    [{}, { a: undefined }],
    [new Point(1), { x: 1, y: 0 }],
    [new Point(1), new (class extends Point {})(1)],
    [Math, JSON],
    [new Map(), new Shelf()],
    [new Uint8Array(1), new Int8Array(1)],
    [new Map([[1, undefined]]), new Map([[2, undefined]])],
    [new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ])("tells %o from %o", (a, b) => {
    expect([equals(a, b), equals(b, a)]).toEqual([false, false]);
  });

  test("ignores the order of keys and entries", () => {
    const entries = [
      ["a", 1],
      [{ key: 1 }, 2],
      [{ key: 1 }, 3],
    ];
    expect(equals({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe(true);
    expect(equals(new Map(entries), new Map(clone(entries).reverse()))).toBe(true);
    expect(equals(new Set(entries), new Set(clone(entries).reverse()))).toBe(true);
  });

  test("does not trust what it assumed while a match in a Set was failing", () => {
    const loop = (end) => {
      const outer = { inner: { outer: null }, deep: [[[end]]] };
      return (outer.inner.outer = outer);
    };
    const [one, two] = [loop(1), loop(2)];
    expect(equals([new Set([one, loop(2)]), one.inner], [new Set([two, loop(1)]), two.inner])).toBe(false);
  });

  test("asks a class's own method, with an argument of that class", () => {
    class Word {
      #text;
      constructor(text) {
        this.#text = text;
      }
      equals(other) {
        return this.#text.toLowerCase() === other.#text.toLowerCase();
      }
    }
    const word = new Word("a");
    expect([new Word("A"), new Word("b"), {}, null].map((other) => equals([word], [other]))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(equals(word, clone(word))).toBe(true);
  });
});

describe("clone", () => {
  test("shares nothing when deep, and the parts when not", () => {
    const original = { list: [1], bytes: Buffer.from([1]) };
    const copy = clone(original);
    copy.list.push(2);
    copy.bytes[0] = 2;
    expect([original.list, original.bytes[0]]).toEqual([[1], 1]);
    expect(clone(original, false).list).toBe(original.list);
  });

  test("keeps cycles and shared parts", () => {
    const part = new Set();
    const original = { first: part, second: part };
    const copy = clone((part.add(original), original));
    expect(copy.first).toBe(copy.second);
    expect(copy.first.has(copy)).toBe(true);
    expect(equals(copy, original)).toBe(true);
  });

  test("hands `deep` to a class's own method, which must keep the class", () => {
    const seen = [];
    class Copier {
      clone(deep) {
        seen.push(deep);
        return new Copier();
      }
    }
    clone([new Copier()]);
    clone(new Copier(), false);
    expect(seen).toEqual([true, false]);
    expect(() => clone(new (class Derived extends Copier {})())).toThrow(TypeError);
    expect(() => clone(new (class Derived extends Copier {})())).toThrow(/Derived/);
  });

  test("runs a constructor only if it takes no arguments", () => {
    const constructed = vi.fn();
    class Free {
      kept = 1;
      dropped? = 1;
      constructor() {
        constructed("free");
      }
    }
    class Needy {
      constructor(public value) {
        constructed("needy");
      }
    }
    const values = [new Free(), new Needy(1)];
    delete values[0].dropped;
    constructed.mockClear();
    expect(clone(values)).toStrictEqual(values);
    expect(constructed.mock.calls).toEqual([["free"]]);
  });

  test("skips a constructor that needed its inherited arguments, or that freezes", () => {
    class Named {
      constructor(name) {
        this.name = name.trim();
      }
    }
    class Frozen {
      constructor(public value = 0) {
        Object.freeze(this);
      }
    }
    const values = [new (class extends Named {})("a"), new Frozen(1)];
    expect(clone(values)).toStrictEqual(values);
  });
});

describe("large data", () => {
  test.each([
    [100_000, "objects", (next) => ({ next })],
    [10_000, "Sets", (next) => new Set([next])],
  ])("%i nested %s do not overflow the stack", (length, _, wrap) => {
    const chain = (last) => range(length).reduce(wrap, last);
    const original = chain(1);
    expect([equals(original, clone(original)), equals(original, chain(2))]).toEqual([true, false]);
  });

  test("a part that is reached in 2^200 ways is walked once", () => {
    const diamonds = range(200).reduce((below) => [below, below], []);
    expect(equals(diamonds, clone(diamonds))).toBe(true);
  });

  test("a reordered Set of records is not searched pair by pair", () => {
    let reads = 0;
    const record = (id) => new Proxy({ user: { id } }, { get: (target, key) => (reads++, target[key]) });
    expect(equals(new Set(range(1000).map(record)), new Set(range(1000).map(record).reverse()))).toBe(true);
    expect(reads).toBeLessThan(30_000);
  });
});

describe("any value", () => {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withObjectString: true,
    withSet: true,
    withTypedArray: true,
  });

  test("equals its clone, deep or shallow", () => {
    const property = fc.property(anything, fc.boolean(), (value, deep) => {
      const holder = [value, new Point(value)];
      holder.push(new Map([[holder, holder]]));
      return equals(holder, clone(holder, deep)) && equals(clone(value, deep), value);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("of JSON equals another exactly when their texts with sorted keys agree", () => {
    const { small } = fc.letrec((tie) => ({
      small: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(0, 1),
        fc.array(tie("small"), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom("a", "b"), tie("small")),
      ),
    }));
    const text = (value) => JSON.stringify(value, ["a", "b"]);
    const property = fc.property(small, small, (a, b) => equals(a, b) === (text(a) === text(b)));
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });
});
