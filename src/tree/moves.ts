/**
 * Picks the items that stay where they are: those in rising old order with the most DOM nodes between them.
 * `sources` has each item's old position, or -1 for a new one; `weights` has the node count of each old item.
 * It is the heaviest increasing subsequence, found with a Fenwick tree in O(n log n).
 */
export function findStaying(sources: number[], weights: number[]): number[] {
  const limit = weights.length;
  const zeros = (): number[] => new Array<number>(limit + sources.length).fill(0);
  // Items are numbered from 1 here, so that 0 is "none" and weighs nothing.
  const totals = zeros();
  const previous = zeros();
  const heaviestEnds = zeros();
  const staying = zeros();
  let last = 0;
  for (let item = 1; item <= sources.length; item++) {
    const source = sources[item - 1];
    if (source < 0) continue;
    // Old neighbours stay or move together, so only the two ends of such a run need the tree.
    let best = item > 1 && source && sources[item - 2] === source - 1 ? item - 1 : 0;
    for (let range = best ? 0 : source; range; range -= range & -range) {
      if (totals[heaviestEnds[range]] > totals[best]) best = heaviestEnds[range];
    }
    previous[item] = best;
    const total = (totals[item] = totals[best] + weights[source]);
    if (sources.at(item) === source + 1) continue;
    for (let range = source + 1; range <= limit; range += range & -range) {
      if (total > totals[heaviestEnds[range]]) heaviestEnds[range] = item;
    }
    if (total > totals[last]) last = item;
  }
  for (; last; last = previous[last]) staying[last - 1] = 1;
  return staying;
}
