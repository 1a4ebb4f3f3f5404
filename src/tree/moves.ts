/**
 * Picks the items that stay where they are: those in rising old order with the most DOM nodes between them.
 * `sources` has each item's old position, or -1 for a new one; `weights` has the node count of each old item.
 * It is the heaviest increasing subsequence, found with a Fenwick tree in O(n log n).
 */
export function findStaying(sources: number[], weights: number[]): Uint8Array {
  const limit = weights.length;
  // Items are numbered from 1 here, so that 0 is "none" and weighs nothing.
  const totals = new Int32Array(sources.length + 1);
  const previous = new Int32Array(sources.length + 1);
  const heaviestEnds = new Int32Array(limit + 1);
  let last = 0;
  for (let item = 1; item <= sources.length; item++) {
    const source = sources[item - 1];
    if (source < 0) continue;
    let best = 0;
    for (let range = source; range; range -= range & -range) {
      if (totals[heaviestEnds[range]] > totals[best]) best = heaviestEnds[range];
    }
    previous[item] = best;
    const total = (totals[item] = totals[best] + weights[source]);
    for (let range = source + 1; range <= limit; range += range & -range) {
      if (total > totals[heaviestEnds[range]]) heaviestEnds[range] = item;
    }
    if (total > totals[last]) last = item;
  }
  const staying = new Uint8Array(sources.length);
  for (; last; last = previous[last]) staying[last - 1] = 1;
  return staying;
}
