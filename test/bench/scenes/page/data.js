export const range = (length, make) => Array.from({ length }, (_, index) => make(index));

/** The names are all different, and in another order than the ids. */
export function makeRecord(id) {
  return { id, name: `part ${(id * 7919) % 1_000_003}`, stock: { count: id % 97, bins: [id % 7, id % 11] } };
}

export function makeLanes() {
  const makeSteps = () => range(3, (id) => ({ id, title: `step ${id}`, done: false }));
  const makeCards = (lane) => range(100, (id) => ({ id, title: `card ${lane}.${id}`, steps: makeSteps() }));
  return range(20, (id) => ({ id, title: `lane ${id}`, cards: makeCards(id) }));
}

/** A post whose last `branches` replies of three have replies of their own, down to `depth` levels. */
export function makePost(depth, branches, path = []) {
  const makeReply = (position) => makePost(position < 3 - branches ? 0 : depth - 1, branches, [...path, position]);
  return { path: path.join(""), likes: 0, replies: depth === 0 ? [] : range(3, makeReply) };
}

export function makeReadings(tick) {
  const makeCell = (row, id) => ({
    id,
    value: tick * 1000 + row * 7 + id,
    level: (tick + row + id) % 2 ? "high" : "low",
  });
  return range(100, (row) => ({ id: row, name: `host ${row}`, cells: range(7, (id) => makeCell(row, id)) }));
}

export class Money {
  constructor(cents, currency) {
    this.cents = cents;
    this.currency = currency;
  }

  times(factor) {
    return new Money(this.cents * factor, this.currency);
  }

  format() {
    return `${(this.cents / 100).toFixed(2)} ${this.currency}`;
  }
}

export class OrderLine {
  constructor(id, price, quantity) {
    this.id = id;
    this.price = price;
    this.quantity = quantity;
  }

  get total() {
    return this.price.times(this.quantity);
  }

  withOneMore() {
    return new OrderLine(this.id, this.price, this.quantity + 1);
  }
}
