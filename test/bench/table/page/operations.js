/**
 * The nine keyed operations of js-framework-benchmark, with its weights.
 * Each starts from a painted table of `rows` rows, runs the unmeasured `before` action if any, and measures `action`.
 * One with a `cost` is slow to set up and paint, and gets that many times fewer samples.
 */
export const operations = {
  create: { title: "create 1,000 rows", weight: 0.643, cost: 2, rows: 0, action: "create" },
  replace: { title: "replace 1,000 rows", weight: 0.561, cost: 2, rows: 1000, action: "create" },
  update: { title: "update every 10th row", weight: 0.564, rows: 1000, action: "update" },
  select: { title: "select a row", weight: 0.193, rows: 1000, before: "select", action: "select" },
  swap: { title: "swap two rows", weight: 0.132, rows: 1000, action: "swap" },
  remove: { title: "remove a row", weight: 0.528, rows: 1000, action: "remove" },
  create10k: { title: "create 10,000 rows", weight: 0.564, cost: 6, rows: 0, action: "create10k" },
  append: { title: "append 1,000 rows", weight: 0.551, cost: 2, rows: 1000, action: "append" },
  clear: { title: "clear 1,000 rows", weight: 0.423, cost: 2, rows: 1000, action: "clear" },
};
