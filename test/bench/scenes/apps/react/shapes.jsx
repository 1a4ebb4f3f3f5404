import { createContext, memo, useCallback, useContext, useMemo, useState } from "react";
import { liked, ticked } from "../changes.js";
import { load } from "../server.js";

const Card = memo(({ laneId, card, tick }) => (
  <li>
    <b>{card.title}</b>
    <p>
      {card.steps.map((step) => (
        <button key={step.id} className={step.done ? "done" : ""} onClick={() => tick(laneId, card.id, step.id)}>
          {step.title}
        </button>
      ))}
    </p>
  </li>
));

const Lane = memo(({ lane, tick }) => (
  <section>
    <h2>{lane.title}</h2>
    <ul>
      {lane.cards.map((card) => (
        <Card key={card.id} laneId={lane.id} card={card} tick={tick} />
      ))}
    </ul>
  </section>
));

export function Board() {
  const [lanes, setLanes] = useState(load);
  const tick = useCallback((...ids) => setLanes((lanes) => ticked(lanes, ...ids)), []);
  return (
    <div>
      {lanes.map((lane) => (
        <Lane key={lane.id} lane={lane} tick={tick} />
      ))}
    </div>
  );
}

const Host = memo(({ host }) => (
  <tr>
    <th>{host.name}</th>
    {host.cells.map((cell) => (
      <td key={cell.id} className={cell.level}>
        {cell.value}
      </td>
    ))}
  </tr>
));

export function Monitor() {
  const [hosts, setHosts] = useState(load);
  return (
    <div>
      <button onClick={() => setHosts(load())}>Go</button>
      <table>
        <tbody>
          {hosts.map((host) => (
            <Host key={host.id} host={host} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

const Post = memo(({ post, like }) => (
  <li>
    <button onClick={() => like(post.path)}>{post.likes}</button>
    <ul>
      {post.replies.map((reply) => (
        <Post key={reply.path} post={reply} like={like} />
      ))}
    </ul>
  </li>
));

export function Discussion() {
  const [root, setRoot] = useState(load);
  const like = useCallback((path) => setRoot((root) => liked(root, path)), []);
  return (
    <div>
      <ul>
        <Post post={root} like={like} />
      </ul>
    </div>
  );
}

const Field = memo(({ name, value, edit }) => (
  <p>
    <b>{name}</b>
    <input value={value} onChange={(event) => edit(name, event.target.value)} />
    <output>{value}</output>
  </p>
));

export function Form() {
  const [values, setValues] = useState(load);
  const edit = useCallback((name, text) => setValues((values) => ({ ...values, [name]: text })), []);
  return (
    <div>
      {Object.keys(values).map((name) => (
        <Field key={name} name={name} value={values[name]} edit={edit} />
      ))}
    </div>
  );
}

const Order = memo(({ order, parts, selected, select }) => (
  <li className={selected ? "selected" : ""} onClick={() => select(order.id)}>
    {parts[order.part].name}
  </li>
));

export function Orders() {
  const [{ orders, parts }] = useState(load);
  const [selectedId, select] = useState(-1);
  return (
    <div>
      <ul>
        {orders.map((order) => (
          <Order key={order.id} order={order} parts={parts} selected={order.id === selectedId} select={select} />
        ))}
      </ul>
    </div>
  );
}

const Currency = createContext({ code: "EUR", rate: 1 });

const Price = memo(({ amount }) => {
  const currency = useContext(Currency);
  return (
    <li>
      {amount * currency.rate} {currency.code}
    </li>
  );
});

const PriceList = memo(({ records }) => (
  <ul>
    {records.map((record) => (
      <Price key={record.id} amount={record.stock.count} />
    ))}
  </ul>
));

export function Prices() {
  const [records] = useState(load);
  const [rate, setRate] = useState(1);
  const currency = useMemo(() => ({ code: "EUR", rate }), [rate]);
  return (
    <div>
      <button onClick={() => setRate(rate + 1)}>Go</button>
      <Currency value={currency}>
        <PriceList records={records} />
      </Currency>
    </div>
  );
}

const Line = memo(({ line, add }) => (
  <li>
    <b>{line.quantity}</b>
    <i>{line.total.format()}</i>
    <button onClick={() => add(line.id)}>Go</button>
  </li>
));

export function Basket() {
  const [lines, setLines] = useState(load);
  const add = useCallback(
    (id) => setLines((lines) => lines.map((line) => (line.id === id ? line.withOneMore() : line))),
    [],
  );
  return (
    <div>
      <ul>
        {lines.map((line) => (
          <Line key={line.id} line={line} add={add} />
        ))}
      </ul>
    </div>
  );
}
