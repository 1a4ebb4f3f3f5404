import { equals } from "../generic/equals.js";
import type { Context } from "../hooks/context.js";
import { familyOf, latest, mayBeComponent, register } from "./families.js";
import { withLabel } from "./references.js";
import { observeViews, renderEverything, scheduleRefresh } from "./refresh.js";

type Bindings = Record<string, unknown>;

/** What lasts from one evaluation of a module to the next. The dev server adds the calls to each module. */
class HotModule {
  /** Whether the last evaluation changed an export in a way that importers only see by running again. */
  needsImporters = false;
  readonly withLabel = withLabel;
  private readonly kept = new Map<string, unknown>();
  private exports: Bindings | undefined;

  constructor(private readonly id: string) {}

  /** The first value that was given under a key. */
  keep<T>(key: string, fresh: T): T {
    if (!this.kept.has(key)) this.kept.set(key, fresh);
    return this.kept.get(key) as T;
  }

  keepContext<T>(name: string, fresh: Context<T>): Context<T> {
    const context = this.keep(name, fresh);
    if (!equals(context.defaultValue, fresh.defaultValue)) {
      context.defaultValue = fresh.defaultValue;
      renderEverything();
    }
    return context;
  }

  /** Ends an evaluation. `definitions` are the top-level ones whose names a component could have. */
  finish(definitions: Bindings, exports: Bindings): void {
    for (const [name, value] of Object.entries(definitions)) {
      const family = mayBeComponent(value) && register(`${this.id} ${name}`, value);
      if (family) scheduleRefresh(family);
    }
    const previous = this.exports ?? exports;
    this.exports = exports;
    this.needsImporters = Object.keys({ ...previous, ...exports }).some(
      (name) => !Object.is(latest(previous[name]), exports[name]) || familyOf(exports[name])?.extended,
    );
  }
}

const modules = /* @__PURE__ */ new Map<string, HotModule>();

/** For the dev server only: no built code calls this. */
export function hotModule(id: string): HotModule {
  observeViews();
  if (!modules.has(id)) modules.set(id, new HotModule(id));
  return modules.get(id)!;
}
