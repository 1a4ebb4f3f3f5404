import type { Bound } from "../dom/two-way.js";
import { clone } from "../generic/clone.js";
import { problem } from "../reactive/problems.js";
import { State } from "../reactive/references.js";

type Key = string | number;
type Holder = Record<Key, unknown>;

function partOf(holder: unknown, key: Key): unknown {
  return holder instanceof Map && !(key in holder) ? holder.get(key) : (holder as Holder)[key];
}

/** A class of `.sx` lists the fields whose declared types convert, since another file cannot know them. */
function converted(holder: unknown, key: Key, value: unknown): unknown {
  const converters = (holder as { $converters?: Record<Key, (value: unknown) => unknown> }).$converters;
  return converters && Object.hasOwn(converters, key) ? converters[key](value) : value;
}

/** A copy of `holder`, of its class, with `value` at the end of the path. What counts by identity is written in place. */
function withPart(holder: unknown, [key, ...rest]: Key[], value: unknown): unknown {
  if (key === undefined) return value;
  const old = partOf(holder, key);
  const part = rest.length > 0 ? withPart(old, rest, value) : converted(holder, key, value);
  if (Object.is(part, old)) return holder;
  const copy = clone(holder, false);
  if (copy instanceof Map && !(key in copy)) copy.set(key, part);
  else (copy as Holder)[key] = part;
  return copy;
}

/**
 * What `bind:value={root.a[b]}` reads and writes. A write goes to the last state on the path, which may be a `[State]`
 * field of a store, and replaces the objects after that. `convert` is for a place whose declared type converts.
 */
export function boundPath(root: unknown, keys: Key[], convert?: (value: unknown) => unknown): Bound {
  let place: [holder: Holder, key: Key, rest: Key[]] | undefined;
  let reached = root;
  for (const [index, key] of keys.entries()) {
    const holder = reached as Holder;
    if (holder instanceof State || holder[`${key}$`] instanceof State) place = [holder, key, keys.slice(index + 1)];
    reached = partOf(holder, key);
  }
  if (reached instanceof State) return reached;
  if (!place)
    throw problem(
      "bad-binding",
      process.env.NODE_ENV !== "production" &&
        `The path of a binding holds no state, so "${keys.join(".")}" cannot be written. Start it at the state: rows[index].count, and not row.count`,
    );
  const [holder, key, rest] = place;
  return {
    get value() {
      return rest.reduce(partOf, holder[key]);
    },
    set value(value) {
      holder[key] = withPart(holder[key], rest, convert ? convert(value) : value);
    },
  };
}
