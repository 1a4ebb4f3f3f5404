import { createMemo, createSignal, For } from "solid-js";
import { createStore, reconcile } from "solid-js/store";
import { byName } from "../changes.js";
import { load } from "../server.js";

const Row = (props) => (
  <li>
    <b>{props.record.name}</b>
    <i>{props.record.stock.count}</i>
    <u>{props.record.stock.bins.join("/")}</u>
  </li>
);

const Window = (props) => (
  <ul>
    <For each={props.records.slice(props.first, props.first + 30)}>{(record) => <Row record={record} />}</For>
  </ul>
);

export function Scroller() {
  const [records] = createStore(load());
  const [first, setFirst] = createSignal(0);
  return (
    <div>
      <button onClick={() => setFirst(first() + 1)}>Go</button>
      <Window records={records} first={first()} />
    </div>
  );
}

const EditableRow = (props) => (
  <li>
    <b>{props.record.name}</b>
    <i>{props.record.stock.count}</i>
    <u>{props.record.stock.bins.join("/")}</u>
    <button onClick={() => props.restock()}>Go</button>
  </li>
);

const EditableRows = (props) => (
  <ul>
    <For each={props.records.slice(0, 30)}>
      {(record, index) => <EditableRow record={record} restock={() => props.restock(index())} />}
    </For>
  </ul>
);

export function Editor() {
  const [records, setRecords] = createStore(load());
  const restock = (index) => setRecords(index, "stock", "count", (count) => count + 1);
  return (
    <div>
      <EditableRows records={records} restock={restock} />
    </div>
  );
}

export function Search() {
  const [records] = createStore(load());
  const [text, setText] = createSignal("");
  return (
    <div>
      <input value={text()} onInput={(event) => setText(event.target.value)} />
      <output>{text()}</output>
      <Window records={records} first={0} />
    </div>
  );
}

function SortedRows(props) {
  const sorted = createMemo(() => props.records.toSorted(byName));
  return (
    <ul>
      <For each={sorted().slice(0, 30)}>{(record) => <Row record={record} />}</For>
    </ul>
  );
}

export function SortedSearch() {
  const [records] = createStore(load());
  const [text, setText] = createSignal("");
  return (
    <div>
      <input value={text()} onInput={(event) => setText(event.target.value)} />
      <output>{text()}</output>
      <SortedRows records={records} />
    </div>
  );
}

export function Inventory() {
  const [records, setRecords] = createStore(load());
  return (
    <div>
      <button onClick={() => setRecords(reconcile(load()))}>Go</button>
      <ul>
        <For each={records}>{(record) => <Row record={record} />}</For>
      </ul>
    </div>
  );
}

const WatchedRows = (props) => (
  <ul>
    <For each={props.watched}>
      {(id) => <EditableRow record={props.records[id]} restock={() => props.restock(id)} />}
    </For>
  </ul>
);

export function Watchlist() {
  // A store does not look into a Map.
  const [records, setRecords] = createStore(Object.fromEntries(load().records));
  const [watched] = createStore(load().watched);
  const restock = (id) => setRecords(id, "stock", "count", (count) => count + 1);
  return (
    <div>
      <WatchedRows records={records} watched={watched} restock={restock} />
    </div>
  );
}
