// Codecs that leave the work to a class, or put it off.
import { deeper, Failure, type Codec, type Convert } from "./failure.js";

/** Calls the class's own method. While that runs, the same value gets the usual treatment, so it can build on it. */
export function customized(name: string, custom: Convert, usual: Convert): Convert {
  const active: unknown[] = [];
  return (value, depth) => {
    if (active.includes(value)) return usual(value, depth);
    // The method starts its own count of levels, so its calls are counted here.
    deeper(active.length * 2);
    active.push(value);
    try {
      return custom(value, depth);
    } catch (error) {
      if (error instanceof Failure) throw error;
      const reason = (error instanceof Error ? error.message : String(error)).slice(-300).replace(/\.$/, "");
      throw new Failure(`${name} failed: ${reason}`, [], false, error);
    } finally {
      active.pop();
    }
  };
}

export function lazily(make: () => Codec): Codec {
  let codec: Codec | undefined;
  return {
    read: (value, depth) => (codec ??= make()).read(value, depth),
    write: (value, depth) => (codec ??= make()).write(value, depth),
  };
}
