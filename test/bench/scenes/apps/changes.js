// The immutable updates that the Whack and React apps share.

/** How long `restocked` has spent copying the list, for the figures that leave an app's own copying aside. */
export const copying = { time: 0 };

export function withOneMore(record) {
  return { ...record, stock: { ...record.stock, count: record.stock.count + 1 } };
}

export function restocked(records, id) {
  const start = performance.now();
  const copy = records.map((record) => (record.id === id ? withOneMore(record) : record));
  copying.time += performance.now() - start;
  return copy;
}

const changeOne = (items, id, change) => items.map((item) => (item.id === id ? change(item) : item));

export function ticked(lanes, laneId, cardId, stepId) {
  const tickStep = (step) => ({ ...step, done: !step.done });
  const tickCard = (card) => ({ ...card, steps: changeOne(card.steps, stepId, tickStep) });
  return changeOne(lanes, laneId, (lane) => ({ ...lane, cards: changeOne(lane.cards, cardId, tickCard) }));
}

/** `path` holds the position of a reply at each level. */
export function liked(post, [position, ...rest]) {
  if (position === undefined) return { ...post, likes: post.likes + 1 };
  return { ...post, replies: post.replies.with(position, liked(post.replies[position], rest)) };
}

export const byName = (a, b) => (a.name < b.name ? -1 : 1);
