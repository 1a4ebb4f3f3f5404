import { checkMarkup } from "../../lib/page.js";
import { buildRows } from "../apps/rows.js";

/** What the table must show. Each app bundles its own copy of `buildRows`, which counts in step with this one. */
export const model = { rows: [], selectedId: 0 };

export const tableBody = () => document.querySelector("tbody");

const button = (id) => document.getElementById(id);
const linkIn = (index, cell) => tableBody().children[index].querySelector(`.${cell} a`);

/** Each action changes the model, and returns the element on which a click must change the table alike. */
export const actions = {
  create() {
    model.rows = buildRows(1000);
    return button("create");
  },
  create10k() {
    model.rows = buildRows(10000);
    return button("create10k");
  },
  append() {
    model.rows.push(...buildRows(1000));
    return button("append");
  },
  update() {
    for (let index = 0; index < model.rows.length; index += 10) model.rows[index].label += " !!!";
    return button("update");
  },
  clear() {
    model.rows = [];
    return button("clear");
  },
  swap() {
    const { rows } = model;
    [rows[1], rows[998]] = [rows[998], rows[1]];
    return button("swap");
  },
  select() {
    const index = model.rows[1].id === model.selectedId ? 4 : 1;
    model.selectedId = model.rows[index].id;
    return linkIn(index, "label");
  },
  remove() {
    model.rows.splice(3, 1);
    return linkIn(3, "remove");
  },
};

function rowMarkup({ id, label }) {
  return (
    `<tr${id === model.selectedId ? ' class="selected"' : ""}><td class="id">${id}</td>` +
    `<td class="label"><a>${label}</a></td>` +
    '<td class="remove"><a><span class="cross" aria-hidden="true"></span></a></td><td class="rest"></td></tr>'
  );
}

/** Throws unless the table is exactly the model. */
export function checkTable(when) {
  checkMarkup(tableBody(), model.rows.map(rowMarkup).join(""), when);
}

const idsByElement = new WeakMap();
let shownIds = new Set();

/** Throws unless each row that stayed since the last call kept its element, and each new row got a new one. */
export function checkKeyed(when) {
  [...tableBody().children].forEach((element, index) => {
    const { id } = model.rows[index];
    if (idsByElement.get(element) !== (shownIds.has(id) ? id : undefined)) {
      throw new Error(`Row ${id} is not in its own element after ${when}: the app is not keyed.`);
    }
    idsByElement.set(element, id);
  });
  shownIds = new Set(model.rows.map((row) => row.id));
}
