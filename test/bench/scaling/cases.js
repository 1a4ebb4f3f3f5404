/** `growth` is what ten times the size may cost: "linear", or "constant" for an update that must not depend on it. */
export const cases = {
  list: { title: "every row gets the whole list", size: 1000, growth: "linear" },
  tree: { title: "a recursive tree, one leaf changed", size: 1000, growth: "linear" },
  nested: { title: "one field of a large nested state", size: 1000, growth: "linear" },
  context: { title: "a context with many consumers", size: 10_000, growth: "linear" },
  typing: { title: "typing beside a large unrelated state", size: 10_000, growth: "constant" },
  passing: { title: "typing in a component that also passes that state down", size: 10_000, growth: "linear" },
};
