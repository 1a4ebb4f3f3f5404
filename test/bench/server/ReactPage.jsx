// The same page with the attribute names of React.

function Row({ row, selected }) {
  return (
    <tr className={selected ? "selected" : "plain"}>
      <td className="id">{row.id}</td>
      <td className="label">
        <a href={`/orders/${row.id}`}>{row.label}</a>
      </td>
      <td className="remove">
        <button type="button">
          <span className="cross" aria-hidden="true" />
        </button>
      </td>
    </tr>
  );
}

export function Page({ rows, selectedId }) {
  return (
    <main className="orders">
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
