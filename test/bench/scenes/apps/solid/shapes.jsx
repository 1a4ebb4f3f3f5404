import { createContext, createSelector, createSignal, For, Index, useContext } from "solid-js";
import { createStore, reconcile } from "solid-js/store";
import { load } from "../server.js";

const Card = (props) => (
  <li>
    <b>{props.card.title}</b>
    <p>
      <For each={props.card.steps}>
        {(step, index) => (
          <button classList={{ done: step.done }} onClick={() => props.tick(index())}>
            {step.title}
          </button>
        )}
      </For>
    </p>
  </li>
);

const Lane = (props) => (
  <section>
    <h2>{props.lane.title}</h2>
    <ul>
      <For each={props.lane.cards}>
        {(card, index) => <Card card={card} tick={(step) => props.tick(index(), step)} />}
      </For>
    </ul>
  </section>
);

export function Board() {
  const [lanes, setLanes] = createStore(load());
  const tick = (lane, card, step) => setLanes(lane, "cards", card, "steps", step, "done", (done) => !done);
  return (
    <div>
      <For each={lanes}>{(lane, index) => <Lane lane={lane} tick={(card, step) => tick(index(), card, step)} />}</For>
    </div>
  );
}

const Host = (props) => (
  <tr>
    <th>{props.host.name}</th>
    <For each={props.host.cells}>{(cell) => <td class={cell.level}>{cell.value}</td>}</For>
  </tr>
);

export function Monitor() {
  const [hosts, setHosts] = createStore(load());
  return (
    <div>
      <button onClick={() => setHosts(reconcile(load()))}>Go</button>
      <table>
        <tbody>
          <For each={hosts}>{(host) => <Host host={host} />}</For>
        </tbody>
      </table>
    </div>
  );
}

const Post = (props) => (
  <li>
    <button onClick={() => props.like(props.post.path)}>{props.post.likes}</button>
    <ul>
      <For each={props.post.replies}>{(reply) => <Post post={reply} like={props.like} />}</For>
    </ul>
  </li>
);

export function Discussion() {
  const [root, setRoot] = createStore(load());
  const like = (path) =>
    setRoot(...[...path].flatMap((position) => ["replies", position]), "likes", (likes) => likes + 1);
  return (
    <div>
      <ul>
        <Post post={root} like={like} />
      </ul>
    </div>
  );
}

const Field = (props) => (
  <p>
    <b>{props.name}</b>
    <input value={props.value} onInput={(event) => props.edit(event.target.value)} />
    <output>{props.value}</output>
  </p>
);

export function Form() {
  const [values, setValues] = createStore(load());
  return (
    <div>
      <For each={Object.keys(values)}>
        {(name) => <Field name={name} value={values[name]} edit={(text) => setValues(name, text)} />}
      </For>
    </div>
  );
}

const Order = (props) => (
  <li classList={{ selected: props.selected }} onClick={() => props.select()}>
    {props.parts[props.order.part].name}
  </li>
);

export function Orders() {
  const [store] = createStore(load());
  const [selectedId, select] = createSignal(-1);
  const isSelected = createSelector(selectedId);
  return (
    <div>
      <ul>
        <For each={store.orders}>
          {(order) => (
            <Order order={order} parts={store.parts} selected={isSelected(order.id)} select={() => select(order.id)} />
          )}
        </For>
      </ul>
    </div>
  );
}

const Currency = createContext({ code: "EUR", rate: 1 });

function Price(props) {
  const currency = useContext(Currency);
  return (
    <li>
      {props.amount * currency.rate} {currency.code}
    </li>
  );
}

const PriceList = (props) => (
  <ul>
    <For each={props.records}>{(record) => <Price amount={record.stock.count} />}</For>
  </ul>
);

export function Prices() {
  const [records] = createStore(load());
  const [currency, setCurrency] = createStore({ code: "EUR", rate: 1 });
  return (
    <div>
      <button onClick={() => setCurrency("rate", (rate) => rate + 1)}>Go</button>
      <Currency.Provider value={currency}>
        <PriceList records={records} />
      </Currency.Provider>
    </div>
  );
}

const Line = (props) => (
  <li>
    <b>{props.line.quantity}</b>
    <i>{props.line.total.format()}</i>
    <button onClick={() => props.add()}>Go</button>
  </li>
);

export function Basket() {
  const [lines, setLines] = createStore(load());
  // A store holds an instance whole, so `For` would make the row of a replaced one anew.
  return (
    <div>
      <ul>
        <Index each={lines}>
          {(line, index) => <Line line={line()} add={() => setLines(index, (line) => line.withOneMore())} />}
        </Index>
      </ul>
    </div>
  );
}
