import { State } from "whack-ds";

export interface Train {
  id: string;
  from: string;
  to: string;
  leaves: string;
  arrives: string;
  fare: number;
  berths: number;
}

export interface Booking {
  train: Train;
  name: string;
  berths: number;
}

export const cities = ["Vienna", "Paris", "Stockholm"];

/** A shared store: every component that reads it renders again when it changes. */
export const bookings = new State<Booking[]>([]);

export function freeBerths(train: Train): number {
  const booked = bookings.value.filter((booking) => booking.train.id === train.id);
  return booked.reduce((free, booking) => free - booking.berths, train.berths);
}

export async function loadTrains(city: string, signal: AbortSignal): Promise<Train[]> {
  const response = await fetch("timetable.json", { signal, cache: "no-store" });
  if (!response.ok) throw new Error(`The timetable answered with status ${response.status}.`);
  const trains: Train[] = await response.json();
  return trains.filter((train) => train.from === city);
}
