import { CHANGED, SAME, type Alike, type Verdict } from "../generic/compare.js";
import { Reading } from "./reading.js";
import type { AnyFunction } from "./stable-function.js";

/** A value that a closure depends on without reading a reference: an entry of its list, or a local that it mentions. */
export interface Input {
  readonly value: unknown;
  /** Which differences from the same local of an earlier render do not count. `true` is all of them. */
  tolerance?(older: Input): Alike | true | undefined;
}

/** Where compiled code leaves the function that lists the locals which a closure mentions. */
export const MENTIONS = /* @__PURE__ */ Symbol();

export type Closure = AnyFunction & { [MENTIONS]?: () => Input[] };

export function localsOf(closure: Closure): Input[] {
  return closure[MENTIONS]?.() ?? [];
}

/** Called with each value that an equal one has replaced. */
export type Replacement = (older: unknown, newer: unknown) => void;

/** A list of inputs as a closure saw them when it last ran. */
export class InputsReading {
  private readonly readings: Reading[];

  constructor(private inputs: Input[]) {
    this.readings = inputs.map(({ value }) => new Reading(value));
  }

  check(inputs: Input[], replaced?: Replacement): Verdict {
    if (inputs.length !== this.inputs.length) return CHANGED;
    let worst: Verdict = SAME;
    for (const [index, input] of inputs.entries()) {
      const tolerance = input.tolerance?.(this.inputs[index]);
      if (tolerance === true) continue;
      const reading = this.readings[index];
      const older = reading.value;
      const verdict = reading.check(input.value, tolerance);
      if (verdict === CHANGED) return verdict;
      if (verdict) replaced?.(older, input.value);
      if (verdict > worst) worst = verdict;
    }
    this.inputs = inputs;
    return worst;
  }
}
