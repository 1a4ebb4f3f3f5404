import { mount, useState } from "whack-ds";
import { buildRows } from "../rows.js";

interface RowData {
  id: number;
  label: string;
}

function Row(props: { row: RowData; selected: boolean; select: () => void; remove: () => void }) {
  return (
    <tr class={props.selected ? "selected" : null}>
      <td class="id">{props.row.id}</td>
      <td class="label">
        <a click={() => props.select()}>{props.row.label}</a>
      </td>
      <td class="remove">
        <a click={() => props.remove()}>
          <span class="cross" aria-hidden="true" />
        </a>
      </td>
      <td class="rest" />
    </tr>
  );
}

function Table() {
  const rows = useState<RowData[]>([]);
  const selectedId = useState(0);

  function update() {
    rows.value = rows.value.map((row, index) => (index % 10 === 0 ? { ...row, label: row.label + " !!!" } : row));
  }

  function swap() {
    if (rows.value.length < 999) return;
    const swapped = [...rows.value];
    swapped[1] = rows.value[998];
    swapped[998] = rows.value[1];
    rows.value = swapped;
  }

  return (
    <div class="page">
      <header>
        <h1>Whack DS in TSX</h1>
        <button id="create" click={() => (rows.value = buildRows(1000))}>Create 1,000 rows</button>
        <button id="create10k" click={() => (rows.value = buildRows(10000))}>Create 10,000 rows</button>
        <button id="append" click={() => (rows.value = [...rows.value, ...buildRows(1000)])}>Append 1,000 rows</button>
        <button id="update" click={() => update()}>Update every 10th row</button>
        <button id="clear" click={() => (rows.value = [])}>Clear</button>
        <button id="swap" click={() => swap()}>Swap two rows</button>
      </header>
      <table>
        <tbody>
          {rows.value.map((row) => (
            <Row
              key={row.id}
              row={row}
              selected={row.id === selectedId.value}
              select={() => (selectedId.value = row.id)}
              remove={() => (rows.value = rows.value.filter((other) => other.id !== row.id))}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}

mount(<Table />, document.getElementById("main")!);
