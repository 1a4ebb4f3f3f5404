import { freeBerths, type Train } from "./trains.js";

export function Departures(props: { trains: Train[]; chosen?: string; choose(train: Train): void }) {
  return (
    <ul>
      {props.trains.map((train) => (
        <Departure key={train.id} train={train} chosen={train.id === props.chosen} choose={() => props.choose(train)} />
      ))}
    </ul>
  );
}

/** Choosing a train renders only the rows whose `chosen` changes: a new inline `choose` is no change. */
function Departure(props: { train: Train; chosen: boolean; choose(): void }) {
  const { to, leaves, arrives, fare } = props.train;
  const free = freeBerths(props.train);
  return (
    <li>
      <button class="departure" aria-pressed={props.chosen} disabled={free === 0} click={props.choose}>
        <strong>{to}</strong>
        <strong>€{fare}</strong>
        <span>
          {leaves} – {arrives}
        </span>
        <span class={{ scarce: free < 4 }}>{free ? `${free} left` : "Sold out"}</span>
      </button>
    </li>
  );
}
