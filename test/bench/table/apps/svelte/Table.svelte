<script module>
  class Row {
    constructor(id, label) {
      this.id = id;
      this.label = $state.raw(label);
    }
  }
</script>

<script>
  import { buildRows } from "../rows.js";

  let rows = $state.raw([]);
  let selectedId = $state.raw(0);

  const newRows = (count) => buildRows(count, (id, label) => new Row(id, label));
  const remove = (row) => (rows = rows.toSpliced(rows.indexOf(row), 1));

  function update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].label += " !!!";
  }

  function swap() {
    if (rows.length < 999) return;
    const swapped = [...rows];
    swapped[1] = rows[998];
    swapped[998] = rows[1];
    rows = swapped;
  }
</script>

<div class="page">
  <header>
    <h1>Svelte</h1>
    <button id="create" onclick={() => (rows = newRows(1000))}>Create 1,000 rows</button>
    <button id="create10k" onclick={() => (rows = newRows(10000))}>Create 10,000 rows</button>
    <button id="append" onclick={() => (rows = [...rows, ...newRows(1000)])}>Append 1,000 rows</button>
    <button id="update" onclick={update}>Update every 10th row</button>
    <button id="clear" onclick={() => (rows = [])}>Clear</button>
    <button id="swap" onclick={swap}>Swap two rows</button>
  </header>
  <table>
    <tbody>
      {#each rows as row (row)}
        <!-- Svelte keeps the white space between tags, and the other apps have none. -->
        <tr class={row.id === selectedId ? "selected" : null}
          ><td class="id">{row.id}</td
          ><td class="label"><a onclick={() => (selectedId = row.id)}>{row.label}</a></td
          ><td class="remove"><a onclick={() => remove(row)}><span class="cross" aria-hidden="true"></span></a></td
          ><td class="rest"></td
        ></tr>
      {/each}
    </tbody>
  </table>
</div>
