import { useAsync, useState } from "whack-ds";
import { BookingForm } from "./BookingForm.js";
import { Departures } from "./Departures.js";
import { bookings, cities, loadTrains, type Train } from "./trains.js";

export function App() {
  const city = useState(cities[0]);
  const chosen = useState<Train | null>(null);
  // It reads `city`, so another city aborts this request and starts the next.
  const trains = useAsync((signal) => loadTrains(city.value, signal));

  function leaveFrom(next: string) {
    city.value = next;
    chosen.value = null;
  }

  return (
    <main>
      <header>
        <h1>Night trains</h1>
        <label>
          Leaving from
          <select value={city.value} change={(event) => leaveFrom(event.currentTarget.value)}>
            {cities.map((name) => (
              <option>{name}</option>
            ))}
          </select>
        </label>
      </header>
      <section aria-label="Departures" aria-busy={trains.pending}>
        {trains.error ? (
          <div class="notice" role="alert">
            <p>The timetable did not load.</p>
            <button click={trains.reload}>Try again</button>
          </div>
        ) : trains.value ? (
          <Departures trains={trains.value} chosen={chosen.value?.id} choose={(train) => (chosen.value = train)} />
        ) : (
          <p class="notice">Loading the timetable…</p>
        )}
      </section>
      <aside aria-label="Booking">
        {chosen.value ? (
          <BookingForm key={chosen.value.id} train={chosen.value} booked={() => (chosen.value = null)} />
        ) : (
          <p class="notice">Choose a train to book a berth.</p>
        )}
        <Tickets />
      </aside>
    </main>
  );
}

function Tickets() {
  return (
    <div role="status">
      {bookings.value.map(({ train, name, berths }) => (
        <p class="ticket">
          {name}: {berths} to {train.to} at {train.leaves}
        </p>
      ))}
    </div>
  );
}
