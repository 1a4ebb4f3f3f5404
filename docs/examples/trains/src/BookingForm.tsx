import { useBindable, useDerived, useEffect, useId, useState } from "whack-ds";
import { bookings, freeBerths, type Train } from "./trains.js";

const BREAKFAST_PRICE = 9;
const LARGEST_PARTY = 4;

export function BookingForm(props: { train: Train; booked(): void }) {
  const name = useState("");
  const berths = useState(1);
  const breakfast = useState(false);
  const submitted = useState(false);
  const nameField = useBindable<HTMLInputElement>(null);
  const problemId = useId();
  const total = useDerived(() => berths.value * (props.train.fare + (breakfast.value ? BREAKFAST_PRICE : 0)));
  const lacksName = useDerived(() => submitted.value && !name.value.trim());
  const sizes = Array.from({ length: Math.min(LARGEST_PARTY, freeBerths(props.train)) }, (_, index) => index + 1);

  useEffect(() => nameField.value?.focus());

  function submit(event: SubmitEvent) {
    event.preventDefault();
    submitted.value = true;
    if (lacksName.value) return nameField.value?.focus();
    bookings.value = [...bookings.value, { train: props.train, name: name.value.trim(), berths: berths.value }];
    props.booked();
  }

  return (
    <form submit={submit}>
      <h2>To {props.train.to}</h2>
      <label>
        Name
        <input
          bind={nameField}
          value={name.value}
          input={(event) => (name.value = event.currentTarget.value)}
          autocomplete="name"
          aria-invalid={lacksName.value}
          aria-describedby={problemId}
        />
      </label>
      <p id={problemId} class="problem" hidden={!lacksName.value}>
        {lacksName.value && "Enter the name for the ticket."}
      </p>
      <label>
        Berths
        <select value={berths.value} change={(event) => (berths.value = Number(event.currentTarget.value))}>
          {sizes.map((size) => (
            <option>{size}</option>
          ))}
        </select>
      </label>
      <label class="check">
        <input type="checkbox" checked={breakfast.value} change={() => (breakfast.value = !breakfast.value)} />
        Breakfast, €{BREAKFAST_PRICE} each
      </label>
      <button>Book for €{total.value}</button>
    </form>
  );
}
