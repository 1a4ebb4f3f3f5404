import { Component, render } from "preact";
import { useReducer } from "preact/hooks";
import { initialState, reducer } from "../reducer.js";
import { buildRows } from "../rows.js";

// A class, because Preact's memo() would bring in the size and the overhead of preact/compat.
class Row extends Component {
  shouldComponentUpdate(next) {
    return next.row !== this.props.row || next.selected !== this.props.selected;
  }

  render({ row, selected, dispatch }) {
    return (
      <tr class={selected ? "selected" : undefined}>
        <td class="id">{row.id}</td>
        <td class="label">
          <a onClick={() => dispatch({ type: "select", id: row.id })}>{row.label}</a>
        </td>
        <td class="remove">
          <a onClick={() => dispatch({ type: "remove", id: row.id })}>
            <span class="cross" aria-hidden="true" />
          </a>
        </td>
        <td class="rest" />
      </tr>
    );
  }
}

function Table() {
  const [{ rows, selectedId }, dispatch] = useReducer(reducer, initialState);
  const replace = (count) => dispatch({ type: "replace", rows: buildRows(count) });
  const append = () => dispatch({ type: "append", rows: buildRows(1000) });

  return (
    <div class="page">
      <header>
        <h1>Preact</h1>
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

render(<Table />, document.getElementById("main"));
