import fc from "fast-check";

/** What a tree is rendered from. `d` is the data in scope, and `store` what a `Stored` part reads by itself. */
interface Environment {
  d: Data;
  store: Data;
  tone: unknown;
  /** The branches and keys that lead here. An element with the same path in two renders must be the same element. */
  path: string;
  /** Collects the path of each keyed element, in document order. */
  keyed: string[];
}

/** A piece of markup, with a model of what it renders that owes nothing to the runtime. */
export interface Tree {
  markup: string;
  expected(environment: Environment): string;
}

const tuple = <T>(item: fc.Arbitrary<T>, length: number) => fc.array(item, { minLength: length, maxLength: length });

export const data = fc.record({
  flags: tuple(fc.boolean(), 2),
  texts: tuple(fc.constantFrom("a", "b", "", " ", 0, null, false), 2),
  lists: tuple(fc.uniqueArray(fc.nat(4), { maxLength: 4 }), 2),
  spread: fc.dictionary(fc.constantFrom("id", "lang"), fc.constantFrom("x", "y", null)),
});

type Data = typeof data extends fc.Arbitrary<infer T> ? T : never;

const slot = fc.nat(1);
const textOf = (value) => (value === null || value === false ? "" : String(value));
const attributeOf = (name, value) =>
  value === null || value === false ? "" : ` ${name}${value === "" ? "" : `="${value}"`}`;
const tagOf = (tag, attributes, inner) => `<${tag}${attributes}${inner ? `>${inner}</${tag}>` : "/>"}`;
const within = (environment, step) => ({ ...environment, path: `${environment.path}/${step}` });

function sequence(trees: Tree[]): Tree {
  return {
    markup: trees.map(({ markup }) => markup).join(""),
    expected: (environment) => trees.map((tree, index) => tree.expected(within(environment, index))).join(""),
  };
}

const leaves = fc.oneof(
  fc.constantFrom("x", " y ").map((text): Tree => ({ markup: text, expected: () => text })),
  slot.map((at): Tree => ({ markup: `{d.texts[${at}]}`, expected: ({ d }) => textOf(d.texts[at]) })),
  slot.map((at): Tree => ({ markup: `<Show value={d.lists[${at}]} />`, expected: ({ d }) => d.lists[at].join("") })),
  fc.constant<Tree>({ markup: `<Consumer />`, expected: ({ tone }) => textOf(tone) }),
);

const attributes = fc.constantFrom<Tree>(
  { markup: ``, expected: () => "" },
  { markup: ` title="t"`, expected: () => ` title="t"` },
  { markup: ` title={d.texts[0]}`, expected: ({ d }) => attributeOf("title", d.texts[0]) },
  { markup: ` class={{ on: d.flags[0] }}`, expected: ({ d }) => (d.flags[0] ? ` class="on"` : "") },
  {
    markup: ` {...d.spread}`,
    expected: ({ d }) => ["id", "lang"].map((name) => attributeOf(name, d.spread[name] ?? null)).join(""),
  },
);

const keyedTag = (environment, item, inner: Tree) => {
  environment.keyed.push(environment.path);
  return tagOf("div", ` data-item="${item}"`, inner.expected(environment));
};

/** Each takes a slot of the data, and two pieces to arrange. */
const shapes: ((at: number, first: Tree, second: Tree) => Tree)[] = [
  (_, inner) => ({ ...inner, markup: `<>${inner.markup}</>` }),
  (_, inner) => ({ ...inner, markup: `<Pass>${inner.markup}</Pass>` }),
  (_, inner) => ({ ...inner, markup: `<Boundary fallback={(error) => String(error)}>${inner.markup}</Boundary>` }),
  (at, inner) => ({
    markup: `<Tone value={d.texts[${at}]}>${inner.markup}</Tone>`,
    expected: (environment) => inner.expected({ ...environment, tone: environment.d.texts[at] }),
  }),
  (_, inner) => ({
    markup: `<Stored draw={(d) => <>${inner.markup}</>} />`,
    expected: (environment) => inner.expected({ ...environment, d: environment.store }),
  }),
  (at, first, second) => ({
    markup: `{d.flags[${at}] ? <>${first.markup}</> : <Pass>${second.markup}</Pass>}`,
    expected(environment) {
      const flag = environment.d.flags[at];
      return (flag ? first : second).expected(within(environment, flag));
    },
  }),
  (at, first, second) => ({
    markup: `{d.flags[${at}] ? <span>${first.markup}</span> : <span>${second.markup}</span>}`,
    expected(environment) {
      const flag = environment.d.flags[at];
      return tagOf("span", "", (flag ? first : second).expected(within(environment, flag)));
    },
  }),
  (at, inner) => ({
    markup: `{d.flags[${at}] && <>${inner.markup}</>}`,
    expected: (environment) => (environment.d.flags[at] ? inner.expected(environment) : ""),
  }),
  (at, inner) => ({
    markup: `{d.lists[${at}].map((item) => <div key={item} meta:item={item}>${inner.markup}</div>)}`,
    expected: (environment) =>
      environment.d.lists[at].map((item) => keyedTag(within(environment, item), item, inner)).join(""),
  }),
  (at, first, second) => ({
    markup: `{d.lists[${at}].map((item) => <Pass key={item}>${first.markup}{item % 2 === 0 && <div meta:item={item}>${second.markup}</div>}</Pass>)}`,
    expected: (environment) =>
      environment.d.lists[at]
        .map((item) => {
          const before = first.expected(within(environment, `${item}/before`));
          return before + (item % 2 ? "" : keyedTag(within(environment, item), item, second));
        })
        .join(""),
  }),
  (at, inner) => ({
    markup: `{d.lists[${at}].map((item) => <>{item}${inner.markup}</>)}`,
    expected: (environment) =>
      environment.d.lists[at].map((item, index) => item + inner.expected(within(environment, index))).join(""),
  }),
  (at, inner) => ({
    markup: `<><Pass key={"k" + d.flags[${at}]}><div meta:item="one">${inner.markup}</div></Pass></>`,
    expected: (environment) => keyedTag(within(environment, environment.d.flags[at]), "one", inner),
  }),
];

function trees(depth: number): fc.Arbitrary<Tree> {
  if (!depth) return leaves;
  const children = fc.array(trees(depth - 1), { maxLength: 3 }).map(sequence);
  const element = fc.tuple(fc.constantFrom("div", "span"), attributes, children).map(([tag, written, inner]): Tree => ({
    markup: `<${tag}${written.markup}>${inner.markup}</${tag}>`,
    expected: (environment) => tagOf(tag, written.expected(environment), inner.expected(environment)),
  }));
  const shape = fc
    .tuple(fc.constantFrom(...shapes), slot, children, children)
    .map(([make, ...parts]) => make(...parts));
  return fc.oneof({ withCrossShrink: true }, leaves, element, { arbitrary: shape, weight: 4 });
}

export const tree = fc
  .array(trees(3), { minLength: 1, maxLength: 3 })
  .map(sequence)
  .map(({ markup, expected }): Tree => ({ markup: `<>${markup}</>`, expected, [fc.toStringMethod]: () => markup }));
