// A closure depends on the locals that it mentions. But each render makes its locals anew, and a new client, formatter
// or function is no change if it was made of the same things. So compiled code also tells where each came from.
import { areMadeAnew, haveSameContent, type Alike } from "../generic/compare.js";
import { isMarked, isObject } from "../generic/kinds.js";
import { EXACT } from "../generic/snapshot.js";
import { MENTIONS, type Closure, type Input } from "../reactive/inputs.js";
import { observer } from "../reactive/tracking.js";
import { renderingComponent } from "../tree/rendering.js";

/** Lists locals: each as its value, or as `local(value, origin)` if it has an origin. */
type Mentions = () => unknown[];

/**
 * "always": it counts even if it read nothing, as a hook's result does. "mutable": the same if it is an object, since
 * the render goes on to change it. "volatile": it is made of the time or of chance too, so only its inputs count.
 * "read": nothing was made for it, but it was read from outside the component.
 */
type Manner = "always" | "mutable" | "volatile" | "read";

/** What one render made a local of. */
class Origin {
  /** The props, states and contexts that were read. It is missing for the arguments of an uncompiled caller. */
  reads: unknown[] | undefined = [];
  /** What the initializer gave. */
  made: unknown;
  /** Functions can mention each other. */
  isVisited = false;
  readonly props = renderingComponent?.props;

  constructor(
    readonly mentions?: Mentions,
    readonly manner?: Manner,
  ) {}
}

const haveSameText: Alike = (older, newer) =>
  typeof older === "function" && typeof newer === "function" && `${older}` === `${newer}`;

/** These two are filled after they are made, and show what they hold only to a loop. */
function entriesOf(value: unknown): string | undefined {
  if (!/^(Headers|FormData)$/.test(Object(value)[Symbol.toStringTag])) return;
  return JSON.stringify(
    [...(value as FormData)].flat().map((part) => (isObject(part) ? [part.name, part.size] : part)),
  );
}

const areMadeAlike: Alike = (older, newer) => areMadeAnew(older, newer) && entriesOf(older) === entriesOf(newer);

function visiting(origin: Origin, otherwise: boolean, test: () => boolean): boolean {
  if (origin.isVisited) return otherwise;
  origin.isVisited = true;
  try {
    return test();
  } finally {
    origin.isVisited = false;
  }
}

class Local implements Input {
  constructor(
    readonly value: unknown,
    readonly origin?: Origin,
  ) {}

  /** Whether it is made of anything that may change. */
  counts(): boolean {
    const { origin, value } = this;
    if (!origin) return true;
    // Each prop is tracked where it is read.
    if (value === origin.props && value) return false;
    if (origin.manner === "read" || this.isPart() || this.isItselfReactive(origin)) return true;
    return visiting(origin, false, () => inputsOf(origin.mentions).length > 0);
  }

  /** Whether a pattern took it out of what the initializer gave. Nothing has noted that read. */
  private isPart(): boolean {
    const made = this.origin?.made;
    return isObject(made) && made !== this.value;
  }

  private isItselfReactive({ manner, reads, made, props }: Origin): boolean {
    if (manner === "always" || (manner === "mutable" && isObject(this.value))) return true;
    return !!reads?.length || (this.isPart() && (made === props || isMarked(made as object)));
  }

  /** Whether it comes from props, states or hooks. What comes only from a module's variables does not. */
  private isReactive(): boolean {
    const { origin } = this;
    if (!origin || this.isItselfReactive(origin)) return true;
    return visiting(origin, false, () => inputsOf(origin.mentions).some((input) => input.isReactive()));
  }

  tolerance(older: Input): Alike | true | undefined {
    const { origin, value } = this;
    if (!origin) return;
    if (!origin.reads) return haveSameText;
    const before = (older as Local).origin;
    if (origin.manner === "read" || (this.isPart() && origin.made === before?.made)) {
      // An effect may itself be filling a module's object, so only another object is a change.
      return (value === older.value && !this.isReactive()) || undefined;
    }
    const onlyInputsCount = origin.manner === "volatile" || !(this.isReactive() || (older as Local).isReactive());
    if (!onlyInputsCount && (Object(value) !== value || value === older.value)) return;
    if (hasSameInputs(before, origin)) return onlyInputsCount || areMadeAlike;
  }

  equals(older: Local): boolean {
    const tolerance = this.tolerance(older);
    return tolerance === true || haveSameContent([older.value, this.value], EXACT, tolerance);
  }
}

function hasSameInputs(older: Origin | undefined, newer: Origin): boolean {
  return visiting(newer, true, () => {
    const [before, now] = [inputsOf(older?.mentions), inputsOf(newer.mentions)];
    if (older?.reads?.length !== newer.reads!.length || before.length !== now.length) return false;
    const pairs = newer.reads!.flatMap((value, index) => [older.reads![index], value]);
    return haveSameContent(pairs, EXACT) && now.every((input, index) => input.equals(before[index]));
  });
}

function inputsOf(mentions: Mentions | undefined): Local[] {
  let values: unknown[];
  try {
    values = mentions?.() ?? [];
  } catch {
    // A local has no value yet, or never will after an early return. In the middle of a render, assume a change.
    values = renderingComponent ? [Symbol()] : [];
  }
  return values.map((value) => (value instanceof Local ? value : new Local(value))).filter((input) => input.counts());
}

export function origin(mentions?: Mentions, manner?: Manner): Origin {
  return new Origin(mentions, manner);
}

/** A variable that `isAssigned` to may since have been given a value from elsewhere. */
export function local(value: unknown, origin: Origin | undefined, isAssigned?: boolean): unknown {
  return new Local(value, isAssigned && !Object.is(value, origin?.made) ? undefined : origin);
}

/** The origin of the expression that is being evaluated. */
let open: Origin | undefined;

/** Evaluates an initializer or a call of a hook, and notes in `origin` what it reads. */
export function making<T>(origin: Origin, make: () => T): T {
  const reader = observer;
  if (!reader) return make();
  const outer = open;
  const outerReads = reader.reads;
  open = origin;
  reader.reads = origin.reads;
  try {
    return (origin.made = make());
  } finally {
    open = outer;
    reader.reads = outerReads;
    if (outerReads) for (const value of origin.reads!) outerReads.push(value);
  }
}

/** The origin of a hook's parameters: what its caller has read for the arguments. */
export function callerOrigin(): Origin {
  const caller = open && open.reads === observer?.reads ? open : undefined;
  const made = new Origin(caller?.mentions, "always");
  made.reads = caller?.reads!.slice();
  return made;
}

/** The origin of a destructured prop whose default is made anew in each render. */
export function propOrigin(name: string): Origin {
  const made = new Origin(undefined, "always");
  made.reads = [made.props?.[name]];
  return made;
}

/** Tells an effect, a derived value or a load that runs or calls `closure` which locals it mentions. */
export function mentioning<F extends Closure>(closure: F, mentions?: Mentions): F {
  closure[MENTIONS] = () => inputsOf(mentions);
  return closure;
}

/** The same for a function that is not written in place. It is then the one local that counts. */
export function mentioningItself(origin: Origin, make: () => unknown): unknown {
  const made = making(origin, make);
  if (typeof made !== "function") return made;
  return mentioning(
    (...values: unknown[]) => made(...values),
    () => [new Local(made, origin)],
  );
}
