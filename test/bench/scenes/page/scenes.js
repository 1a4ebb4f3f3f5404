// Each scene's `open(size)` gives the `data` that the app loads, and a model of the page that shares nothing with it:
// `step(n)` changes the model and says what the user does to change the app alike, and `markup()` is what must show.
// In a scene with a `size`, that is the number of records, of which few are shown and none is tracked.
import { makeLanes, makePost, makeReadings, makeRecord, Money, OrderLine, range } from "./data.js";

const each = (items, markup) => items.map(markup).join("");
const nth = (index) => `:nth-child(${index + 1})`;
const button = "<button>Go</button>";

function recordMarkup({ name, stock }, end = "") {
  return `<li><b>${name}</b><i>${stock.count}</i><u>${stock.bins.join("/")}</u>${end}</li>`;
}

const listMarkup = (records, end) => `<ul>${each(records, (record) => recordMarkup(record, end))}</ul>`;

function scroll(size) {
  let first = 0;
  return {
    data: range(size, makeRecord),
    step() {
      first++;
      return { click: "button" };
    },
    markup: () => button + listMarkup(range(30, (index) => makeRecord(first + index))),
  };
}

function restock(data, shown) {
  return {
    data,
    step(n) {
      const index = (n * 7) % shown.length;
      shown[index].stock.count++;
      return { click: `li${nth(index)} button` };
    },
    markup: () => listMarkup(shown, button),
  };
}

function search(data, shown) {
  let text = "";
  return {
    data,
    step: (n) => ({ type: "input", text: (text = `text ${n}`) }),
    markup: () => `<input><output>${text}</output>${listMarkup(shown)}`,
  };
}

function sortedSearch() {
  const sorted = range(5000, makeRecord).sort((a, b) => (a.name > b.name ? 1 : -1));
  return search(range(5000, makeRecord), sorted.slice(0, 30));
}

function board() {
  const lanes = makeLanes();
  const stepMarkup = ({ title, done }) => `<button${done ? ' class="done"' : ""}>${title}</button>`;
  const cardMarkup = ({ title, steps }) => `<li><b>${title}</b><p>${each(steps, stepMarkup)}</p></li>`;
  const laneMarkup = ({ title, cards }) => `<section><h2>${title}</h2><ul>${each(cards, cardMarkup)}</ul></section>`;
  return {
    data: makeLanes(),
    step(n) {
      const [lane, card, position] = [(n * 7) % 20, (n * 37) % 100, n % 3];
      const step = lanes[lane].cards[card].steps[position];
      step.done = !step.done;
      return { click: `section${nth(lane)} li${nth(card)} button${nth(position)}` };
    },
    markup: () => each(lanes, laneMarkup),
  };
}

function refetch() {
  const records = range(1000, makeRecord);
  const fetched = () => JSON.parse(JSON.stringify(records));
  return {
    data: fetched(),
    step(n) {
      records[(n * 371) % 1000].stock.count++;
      return { click: "button", answer: fetched() };
    },
    markup: () => button + listMarkup(records),
  };
}

function cells() {
  let tick = 0;
  const cellMarkup = ({ level, value }) => `<td class="${level}">${value}</td>`;
  const rowMarkup = ({ name, cells }) => `<tr><th>${name}</th>${each(cells, cellMarkup)}</tr>`;
  return {
    data: makeReadings(0),
    step: () => ({ click: "button", answer: makeReadings(++tick) }),
    markup: () => `${button}<table><tbody>${each(makeReadings(tick), rowMarkup)}</tbody></table>`,
  };
}

function discussion(depth, branches) {
  const root = makePost(depth, branches);
  const postMarkup = ({ likes, replies }) => `<li><button>${likes}</button><ul>${each(replies, postMarkup)}</ul></li>`;
  return {
    data: makePost(depth, branches),
    step(n) {
      const path = range(depth, (level) => 2 - ((n + level) % branches));
      path.reduce((post, position) => post.replies[position], root).likes++;
      return { click: `div > ul > li${each(path, (position) => ` > ul > li${nth(position)}`)} > button` };
    },
    markup: () => `<ul>${postMarkup(root)}</ul>`,
  };
}

function form() {
  const values = range(500, () => "");
  return {
    data: Object.fromEntries(range(500, (index) => [`field${index}`, ""])),
    step(n) {
      const index = (n * 37) % 500;
      values[index] = `text ${n}`;
      return { type: `p${nth(index)} input`, text: values[index] };
    },
    markup: () => each(values, (value, index) => `<p><b>field${index}</b><input><output>${value}</output></p>`),
  };
}

function shared() {
  const makeOrder = (id) => ({ id, part: id % 200 });
  let selected = -1;
  const orderMarkup = ({ id, part }) =>
    `<li${id === selected ? ' class="selected"' : ""}>${makeRecord(part).name}</li>`;
  return {
    data: { orders: range(1000, makeOrder), parts: range(200, makeRecord) },
    step: (n) => ({ click: `li${nth((selected = (n * 371) % 1000))}` }),
    markup: () => `<ul>${each(range(1000, makeOrder), orderMarkup)}</ul>`,
  };
}

function context() {
  let rate = 1;
  return {
    data: range(1000, makeRecord),
    step() {
      rate++;
      return { click: "button" };
    },
    markup: () =>
      `${button}<ul>${range(1000, (id) => `<li>${makeRecord(id).stock.count * rate} EUR</li>`).join("")}</ul>`,
  };
}

function instances() {
  const quantities = range(500, () => 1);
  return {
    data: range(500, (id) => new OrderLine(id, new Money(id * 100, "EUR"), 1)),
    step(n) {
      const index = (n * 37) % 500;
      quantities[index]++;
      return { click: `li${nth(index)} button` };
    },
    markup: () =>
      `<ul>${each(quantities, (count, id) => `<li><b>${count}</b><i>${count * id}.00 EUR</i>${button}</li>`)}</ul>`,
  };
}

function map() {
  const watched = range(100, (index) => index * 20);
  const records = new Map(range(2000, (id) => [id, makeRecord(id)]));
  return restock({ records, watched }, watched.map(makeRecord));
}

export const scenes = {
  scroll: {
    title: "a window of 30 moves by one over 50,000 records",
    component: "Scroller",
    size: 50_000,
    open: scroll,
  },
  edit: {
    title: "one of 10,000 records is edited; 30 are shown",
    component: "Editor",
    size: 10_000,
    open: (size) => restock(range(size, makeRecord), range(30, makeRecord)),
  },
  typing: {
    title: "a key is typed in a parent that passes 5,000 records down",
    component: "Search",
    size: 5000,
    open: (size) => search(range(size, makeRecord), range(30, makeRecord)),
  },
  sorted: { title: "the same, and the child derives a sorted list", component: "SortedSearch", open: sortedSearch },
  board: { title: "a step is ticked on a board of 20 lanes of 100 cards", component: "Board", open: board },
  refetch: { title: "1,000 shown records are fetched again; one differs", component: "Inventory", open: refetch },
  cells: { title: "100 rows of 7 cells all change", component: "Monitor", open: cells },
  tree: { title: "a leaf changes in a tree of 1,093 posts", component: "Discussion", open: () => discussion(6, 3) },
  deep: { title: "the last post changes in a thread 50 deep", component: "Discussion", open: () => discussion(50, 1) },
  wide: { title: "a key is typed in a form of 500 fields, held in one object", component: "Form", open: form },
  shared: { title: "one of 1,000 rows is selected; all get the same 200 records", component: "Orders", open: shared },
  context: { title: "a context with 1,000 consumers changes", component: "Prices", open: context },
  instances: { title: "one of 500 class instances is replaced", component: "Basket", open: instances },
  map: { title: "one entry changes in a Map of 2,000; 100 are shown", component: "Watchlist", open: map },
};
