import { CHANGED, EQUAL, UNSURE } from "../generic/compare.js";
import { mayHoldReplaced } from "../generic/replaced.js";
import { Tracker, type Dependencies } from "./dependencies.js";
import { wantsPresentObjects, withPresentObjects } from "./outdated.js";
import { Reading } from "./reading.js";
import { settleWrites } from "./scheduler.js";
import { clock, observer, Source, tick, untrack, type Observer } from "./tracking.js";

/** A cached result. It listens to its sources only while something listens to it, so one that is dropped is freed. */
export class Derivation<T> extends Source implements Observer {
  private readonly tracker: Tracker<T> = new Tracker(this, false);
  private result!: T;
  /** Set while the last run threw. Each failure is a new value to those who read it. */
  private failure: { error: unknown; token: symbol } | undefined;
  private stale = true;
  private checkedAt = -1;
  /** Whether its readers know that it may have changed. */
  private hasWarned = false;
  /** The result as renders saw it. Effects and derived values keep their own. */
  private shown: Reading | undefined;
  override outdated = false;
  comparesIdentity = false;

  /** `component` is the one whose props it may read. */
  constructor(private readonly component?: Observer) {
    super();
  }

  /** Takes the arguments of this render's call. */
  renew(compute: () => T, dependencies?: Dependencies): void {
    if (!this.tracker.renew(compute, dependencies)) return;
    tick();
    this.suspect();
  }

  read(): T {
    const reader = observer;
    const hadFailed = this.failure;
    settleWrites();
    this.refresh();
    if (this.outdated && (wantsPresentObjects || reader?.comparesIdentity)) {
      withPresentObjects(undefined, () => this.compute());
    } else if (hadFailed && this.failure === hadFailed) {
      // The newest closure may do better.
      this.compute(true);
    }
    if (reader) {
      reader.follow(this, this.peek());
      if (!(reader instanceof Derivation) && reader.relyOnIdentity) this.shown ??= new Reading(this.peek());
    }
    if (this.failure) throw this.failure.error;
    return this.result;
  }

  /** Development only: the cached result, unless it is known to need computing. */
  cached(): [T] | undefined {
    settleWrites();
    if (this.stale || this.failure || (this.stale = this.hasChanged())) return void (this.checkedAt = -1);
    return [this.result];
  }

  override peek(): unknown {
    return this.failure?.token ?? this.result;
  }

  override refresh(): void {
    if (this.checkedAt === clock) return;
    if (this.stale || this.hasChanged()) this.compute();
    this.hasWarned = false;
    this.checkedAt = clock;
  }

  private hasChanged(): boolean {
    const enough = this.comparesIdentity ? EQUAL : UNSURE;
    const replaced: unknown[] = [];
    if (this.tracker.check(enough, (older, newer) => replaced.push(older, newer)) >= enough) return true;
    if (this.outdated) return false;
    const hasOutdatedSource = [...this.tracker.sources.keys()].some((source) => source.outdated);
    if (hasOutdatedSource && this.comparesIdentity) return true;
    const result = this.result as object;
    if (Object(result) !== result) return false;
    if (hasOutdatedSource || (replaced.length && untrack(() => mayHoldReplaced(result, replaced)))) {
      this.outdated = true;
      this.signal(EQUAL);
    }
    return false;
  }

  private compute(isRetry = false): void {
    this.stale = this.outdated = false;
    try {
      this.result = this.tracker.run();
      this.failure = undefined;
    } catch (error) {
      // Readers that had the last error would each try again, and wake the others.
      if (isRetry) return void (this.failure!.error = error);
      this.failure = { error, token: Symbol() };
    }
    // It has compared objects that an outdated source gave it, before it was known to do so.
    if (this.outdated && this.comparesIdentity && !wantsPresentObjects)
      return withPresentObjects(undefined, () => this.compute());
    this.outdated &&= Object(this.result) === this.result;
    // With no reader, the next one takes its own snapshot.
    const verdict = this.shown && this.readers?.size ? this.shown.check(this.peek()) : CHANGED;
    if (verdict === CHANGED) this.shown = undefined;
    if (verdict) this.signal(verdict);
  }

  follow(source: Source, value: unknown): void {
    this.tracker.follow(source, value);
    if (source.outdated && this.tracker.sources.has(source)) this.outdated = true;
  }

  hear(): void {
    this.suspect();
  }

  suspect(): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.readers?.forEach((reader) => reader.suspect(this));
  }

  relyOnIdentity(): void {
    this.comparesIdentity = true;
    this.component?.relyOnIdentity!();
  }

  override add(reader: Observer): boolean {
    if (!this.readers?.size) this.tracker.listen(true);
    return super.add(reader);
  }

  override drop(reader: Observer): void {
    if (this.readers?.delete(reader) && !this.readers.size) this.tracker.listen(false);
  }
}

/** A reference that can only be read. */
export class ReadOnlyReference<T> extends Source {
  constructor(private readonly source: { read(): T }) {
    super();
  }

  get value(): T {
    return this.source.read();
  }
}

/** A read-only value, computed when it is first read and again after what it read has changed. */
export function derived<T>(compute: () => T): { readonly value: T } {
  const derivation = new Derivation<T>();
  derivation.renew(compute);
  return new ReadOnlyReference(derivation);
}
