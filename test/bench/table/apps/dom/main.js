import { buildRows } from "../rows.js";

const main = document.getElementById("main");
main.innerHTML =
  '<div class="page"><header><h1>Hand-written DOM</h1>' +
  '<button id="create">Create 1,000 rows</button><button id="create10k">Create 10,000 rows</button>' +
  '<button id="append">Append 1,000 rows</button><button id="update">Update every 10th row</button>' +
  '<button id="clear">Clear</button><button id="swap">Swap two rows</button>' +
  "</header><table><tbody></tbody></table></div>";
const body = main.querySelector("tbody");

const rowTemplate = document.createElement("tr");
rowTemplate.innerHTML =
  '<td class="id"> </td><td class="label"><a> </a></td>' +
  '<td class="remove"><a><span class="cross" aria-hidden="true"></span></a></td><td class="rest"></td>';

let rows = [];
let selectedElement = null;

function renderRow(id, label) {
  const element = rowTemplate.cloneNode(true);
  const idCell = element.firstChild;
  const labelText = idCell.nextSibling.firstChild.firstChild;
  idCell.firstChild.data = id;
  labelText.data = label;
  body.appendChild(element);
  return { label, element, labelText };
}

function clear() {
  body.textContent = "";
  rows = [];
  selectedElement = null;
}

function create(count) {
  clear();
  rows = buildRows(count, renderRow);
}

function update() {
  for (let index = 0; index < rows.length; index += 10) {
    const row = rows[index];
    row.labelText.data = row.label += " !!!";
  }
}

function swap() {
  if (rows.length < 999) return;
  const first = rows[1];
  const second = rows[998];
  const afterSecond = second.element.nextSibling;
  body.insertBefore(second.element, first.element);
  body.insertBefore(first.element, afterSecond);
  rows[1] = second;
  rows[998] = first;
}

function select(element) {
  if (selectedElement) selectedElement.className = "";
  element.className = "selected";
  selectedElement = element;
}

function remove(element) {
  const index = rows.findIndex((row) => row.element === element);
  rows.splice(index, 1);
  element.remove();
}

const actions = {
  create: () => create(1000),
  create10k: () => create(10000),
  append: () => rows.push(...buildRows(1000, renderRow)),
  update,
  clear,
  swap,
};
for (const [id, action] of Object.entries(actions)) document.getElementById(id).addEventListener("click", action);

body.addEventListener("click", (event) => {
  const cell = event.target.closest("a")?.parentNode;
  if (cell?.className === "label") select(cell.parentNode);
  else if (cell) remove(cell.parentNode);
});
