/** The value below which `fraction` of the values lie, interpolating between neighbours. */
export function percentile(values, fraction) {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  return below + (above - below) * (position % 1);
}

/** The figure that every suite reports: interference only ever adds time, so the low samples are the steady ones. */
export function lowerQuartile(values) {
  return percentile(values, 0.25);
}

/** Takes `[value, weight]` pairs. */
export function weightedGeometricMean(pairs) {
  let logSum = 0;
  let weightSum = 0;
  for (const [value, weight] of pairs) {
    logSum += weight * Math.log(value);
    weightSum += weight;
  }
  return Math.exp(logSum / weightSum);
}

export function shuffled(items) {
  return items
    .map((item) => ({ item, rank: Math.random() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
