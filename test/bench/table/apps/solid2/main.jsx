import { createProjection, createSignal, For } from "solid-js";
import { render } from "@solidjs/web";
import { buildRows } from "../rows.js";

function reactiveRow(id, text) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

function Table() {
  const [rows, setRows] = createSignal([]);
  const [selectedId, setSelectedId] = createSignal(0);
  const selected = createProjection((draft) => {
    for (const id of Object.keys(draft)) delete draft[id];
    draft[selectedId()] = true;
  }, {});
  const append = () => setRows([...rows(), ...buildRows(1000, reactiveRow)]);
  const remove = (row) => setRows(rows().toSpliced(rows().indexOf(row), 1));

  function update() {
    const list = rows();
    for (let index = 0; index < list.length; index += 10) list[index].setLabel((label) => label + " !!!");
  }

  function swap() {
    const list = rows();
    if (list.length < 999) return;
    const swapped = [...list];
    swapped[1] = list[998];
    swapped[998] = list[1];
    setRows(swapped);
  }

  return (
    <div class="page">
      <header>
        <h1>Solid 2</h1>
        <button id="create" onClick={() => setRows(buildRows(1000, reactiveRow))}>Create 1,000 rows</button>
        <button id="create10k" onClick={() => setRows(buildRows(10000, reactiveRow))}>Create 10,000 rows</button>
        <button id="append" onClick={append}>Append 1,000 rows</button>
        <button id="update" onClick={update}>Update every 10th row</button>
        <button id="clear" onClick={() => setRows([])}>Clear</button>
        <button id="swap" onClick={swap}>Swap two rows</button>
      </header>
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              // A plain variable tells Solid's compiler that the id needs no tracking.
              const { id } = row;
              return (
                <tr class={selected[id] ? "selected" : undefined}>
                  <td class="id" textContent={id} />
                  <td class="label">
                    <a onClick={[setSelectedId, id]} textContent={row.label()} />
                  </td>
                  <td class="remove">
                    <a onClick={[remove, row]}>
                      <span class="cross" aria-hidden="true" />
                    </a>
                  </td>
                  <td class="rest" />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    </div>
  );
}

render(Table, document.getElementById("main"));
