// Unions, whose members are tried in turn.
import { at, deeper, Failure, isData, type Codec, type Convert } from "./failure.js";
import { hasKey, type Schema } from "./shapes.js";

export interface Member {
  codec: Codec;
  /** Of a class whose JSON does not name it. */
  schema: Schema | undefined;
}

/** What each union made of each object, while the outermost one runs. Nested unions would take exponential time. */
let outcomes: Map<Convert, Map<unknown, unknown>> | undefined;

function remembering(convert: Convert): Convert {
  return (value, depth) => {
    if (typeof value !== "object" || value === null) return convert(value, depth);
    const outer = outcomes;
    outcomes ??= new Map();
    const known = outcomes.get(convert) ?? new Map<unknown, unknown>();
    outcomes.set(convert, known);
    try {
      if (!known.has(value)) known.set(value, convert(value, depth));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      known.set(value, error);
    } finally {
      outcomes = outer;
    }
    const outcome = known.get(value);
    if (outcome instanceof Failure) throw outcome;
    return outcome;
  };
}

function firstThatFits(members: Member[], convert: (member: Member) => unknown): unknown {
  const failures: Failure[] = [];
  for (const member of members) {
    try {
      return convert(member);
    } catch (error) {
      if (!(error instanceof Failure) || error.isFinal) throw error;
      failures.push(error);
    }
  }
  // The member that got furthest is the one that was meant.
  const furthest = failures.reduce((best, each) => (each.path.length > best.path.length ? each : best));
  if (furthest.path.length > 0) throw furthest;
  throw new Failure([...new Set(failures.map(({ problem }) => problem))].join("; or "));
}

export function unionCodec(members: Member[]): Codec {
  const classes = members.filter(({ schema }) => schema);
  // Two classes may have the same fields, so each is wrapped in its name.
  const wraps = classes.length > 1;
  const read: Convert = (data, depth) => {
    let likely = members;
    if (wraps && isData(data)) {
      const keys = Object.keys(data);
      const fit = ({ schema }: Member): number => (schema ? keys.filter((key) => hasKey(schema, key)).length : 0);
      const named = keys.length === 1 && classes.find(({ schema }) => schema!.variants.has(keys[0]));
      if (named && named.schema!.name !== keys[0]) return named.codec.read(data, depth);
      if (named) return at(keys[0], named.codec.read, data[keys[0]], deeper(depth));
      likely = [...members].sort((left, right) => fit(right) - fit(left));
    }
    return firstThatFits(likely, ({ codec }) => codec.read(data, depth));
  };
  const write: Convert = (value, depth) =>
    firstThatFits(members, ({ codec, schema }) =>
      wraps && schema && schema.type === (value as object | null)?.constructor
        ? { [schema.name]: codec.write(value, deeper(depth)) }
        : codec.write(value, depth),
    );
  return { read: remembering(read), write: remembering(write) };
}
