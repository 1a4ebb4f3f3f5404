// The page for Whack DS and Preact, each built with its own JSX runtime.

function Row({ row, selected }) {
  return (
    <tr class={selected ? "selected" : "plain"}>
      <td class="id">{row.id}</td>
      <td class="label">
        <a href={`/orders/${row.id}`}>{row.label}</a>
      </td>
      <td class="remove">
        <button type="button">
          <span class="cross" aria-hidden="true" />
        </button>
      </td>
    </tr>
  );
}

export function Page({ rows, selectedId }) {
  return (
    <main class="orders">
      <h1>Orders</h1>
      <table>
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} row={row} selected={row.id === selectedId} />
          ))}
        </tbody>
      </table>
    </main>
  );
}
