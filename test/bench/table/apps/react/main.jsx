import { memo, useReducer } from "react";
import { createRoot } from "react-dom/client";
import { initialState, reducer } from "../reducer.js";
import { buildRows } from "../rows.js";

const Row = memo(function Row({ row, selected, dispatch }) {
  return (
    <tr className={selected ? "selected" : undefined}>
      <td className="id">{row.id}</td>
      <td className="label">
        <a onClick={() => dispatch({ type: "select", id: row.id })}>{row.label}</a>
      </td>
      <td className="remove">
        <a onClick={() => dispatch({ type: "remove", id: row.id })}>
          <span className="cross" aria-hidden="true" />
        </a>
      </td>
      <td className="rest" />
    </tr>
  );
});

function Table() {
  const [{ rows, selectedId }, dispatch] = useReducer(reducer, initialState);
  const replace = (count) => dispatch({ type: "replace", rows: buildRows(count) });
  const append = () => dispatch({ type: "append", rows: buildRows(1000) });

  return (
    <div className="page">
      <header>
        <h1>React</h1>
        <button id="create" onClick={() => replace(1000)}>Create 1,000 rows</button>
        <button id="create10k" onClick={() => replace(10000)}>Create 10,000 rows</button>
        <button id="append" onClick={append}>Append 1,000 rows</button>
        <button id="update" onClick={() => dispatch({ type: "update" })}>Update every 10th row</button>
        <button id="clear" onClick={() => replace(0)}>Clear</button>
        <button id="swap" onClick={() => dispatch({ type: "swap" })}>Swap two rows</button>
      </header>
      <table>
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} row={row} selected={row.id === selectedId} dispatch={dispatch} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

createRoot(document.getElementById("main")).render(<Table />);
