import { memo, useCallback, useMemo, useState } from "react";
import { byName, restocked, withOneMore } from "../changes.js";
import { load } from "../server.js";

const Row = memo(({ record }) => (
  <li>
    <b>{record.name}</b>
    <i>{record.stock.count}</i>
    <u>{record.stock.bins.join("/")}</u>
  </li>
));

const Window = memo(({ records, first }) => (
  <ul>
    {records.slice(first, first + 30).map((record) => (
      <Row key={record.id} record={record} />
    ))}
  </ul>
));

export function Scroller() {
  const [records] = useState(load);
  const [first, setFirst] = useState(0);
  return (
    <div>
      <button onClick={() => setFirst(first + 1)}>Go</button>
      <Window records={records} first={first} />
    </div>
  );
}

const EditableRow = memo(({ record, restock }) => (
  <li>
    <b>{record.name}</b>
    <i>{record.stock.count}</i>
    <u>{record.stock.bins.join("/")}</u>
    <button onClick={() => restock(record.id)}>Go</button>
  </li>
));

const EditableRows = memo(({ records, restock }) => (
  <ul>
    {records.slice(0, 30).map((record) => (
      <EditableRow key={record.id} record={record} restock={restock} />
    ))}
  </ul>
));

export function Editor() {
  const [records, setRecords] = useState(load);
  const restock = useCallback((id) => setRecords((records) => restocked(records, id)), []);
  return (
    <div>
      <EditableRows records={records} restock={restock} />
    </div>
  );
}

export function Search() {
  const [records] = useState(load);
  const [text, setText] = useState("");
  return (
    <div>
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <output>{text}</output>
      <Window records={records} first={0} />
    </div>
  );
}

const SortedRows = memo(({ records }) => {
  const sorted = useMemo(() => records.toSorted(byName), [records]);
  return (
    <ul>
      {sorted.slice(0, 30).map((record) => (
        <Row key={record.id} record={record} />
      ))}
    </ul>
  );
});

export function SortedSearch() {
  const [records] = useState(load);
  const [text, setText] = useState("");
  return (
    <div>
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <output>{text}</output>
      <SortedRows records={records} />
    </div>
  );
}

export function Inventory() {
  const [records, setRecords] = useState(load);
  return (
    <div>
      <button onClick={() => setRecords(load())}>Go</button>
      <ul>
        {records.map((record) => (
          <Row key={record.id} record={record} />
        ))}
      </ul>
    </div>
  );
}

const WatchedRows = memo(({ records, watched, restock }) => (
  <ul>
    {watched.map((id) => (
      <EditableRow key={id} record={records.get(id)} restock={restock} />
    ))}
  </ul>
));

export function Watchlist() {
  const [records, setRecords] = useState(() => load().records);
  const [watched] = useState(() => load().watched);
  const restock = useCallback(
    (id) => setRecords((records) => new Map(records).set(id, withOneMore(records.get(id)))),
    [],
  );
  return (
    <div>
      <WatchedRows records={records} watched={watched} restock={restock} />
    </div>
  );
}
