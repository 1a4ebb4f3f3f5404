/** A mistake in the command line: shown without a stack trace. */
export class UsageError extends Error {}

/** The keys of `table` that a comma-separated option names, in the table's order. No option means all of them. */
export function choose(table, option, what) {
  const known = Object.keys(table);
  const chosen = option?.split(",") ?? known;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new UsageError(`Unknown ${what} "${unknown}". Choose from: ${known.join(", ")}.`);
  return known.filter((name) => chosen.includes(name));
}

/** The two names in `--profile app:what`. */
export function chooseSubject(subject, apps, table, what) {
  const [app, name] = subject.split(":");
  if (!name) throw new UsageError(`--profile takes app:${what}, such as sx:${Object.keys(table)[0]}.`);
  return [choose(apps, app, "app")[0], choose(table, name, what)[0]];
}

export function positiveInteger(option, name) {
  if (!/^[1-9]\d*$/.test(option)) throw new UsageError(`--${name} takes a whole number above 0, not "${option}".`);
  return Number(option);
}

/** Spreads the samples over the page loads: 30 over 8 gives 4, 4, 4, 4, 4, 4, 3, 3. */
export function samplesPerLoad(samples, loads) {
  const length = Math.min(samples, loads);
  return Array.from({ length }, (_, load) => Math.ceil((samples - load) / length));
}
