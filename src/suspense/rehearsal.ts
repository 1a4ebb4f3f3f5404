import { releaseAll } from "../dom/part.js";
import type { Hydration } from "../hydration/adopter.js";
import { schedule } from "../reactive/scheduler.js";
import type { ComponentView } from "../tree/component.js";
import type { Prerendered } from "../tree/prerender.js";
import type { Child } from "../tree/view.js";
import { ignore } from "./hidden.js";
import { hasLoads, Loader, loadsOf } from "./loads.js";
import { circumstancesOf, LEVELS_AT_ONCE, namePosition } from "./positions.js";
import { giveResults, hydrating, readResults, type SentResults } from "./results.js";

/**
 * Runs the components of a served part with no DOM, as the server did, so that its HTML can then be adopted at once.
 * It stops at a component whose module or result is missing, and goes on from there when that has come.
 */
export class Rehearsal {
  /** Whether the app's state has changed since the server rendered, so that the HTML may rightly differ. */
  mayDiffer = false;
  /** Set if a module could not be fetched. */
  hasFailed = false;
  /** What has run, by the component that each run started from. */
  private readonly runs = new Map<ComponentView, Prerendered[]>();
  private readonly waiting = new Set<Loader>();
  private readonly woken = new Set<Loader>();

  /** `wake` is called when there is a reason to `advance`. */
  constructor(
    readonly top: ComponentView,
    private readonly results: SentResults,
    private readonly hydration: Hydration,
    private readonly wake: () => void,
  ) {}

  /** Returns whether all components have run. */
  advance(): boolean {
    hydrating(this.top.root, (hasChanged) => {
      this.mayDiffer ||= hasChanged;
      if (!this.runs.size) this.runFrom(this.top, this.top.evaluate());
      for (const loader of this.woken) {
        this.woken.delete(loader);
        if (!this.waiting.has(loader)) continue;
        if (!loader.view.released && !loader.resume()) continue;
        this.waiting.delete(loader);
        if (loader.view.released) continue;
        if (loader.failure() && !loadsOf(loader.view).length) this.hasFailed = true;
        else this.runFrom(loader.view, loader.output);
      }
    });
    return !this.waiting.size;
  }

  private runFrom(from: ComponentView, output: Child | undefined): void {
    const run: Prerendered[] = [];
    this.runs.set(from, run);
    this.hydration.prerender(from, run, (view) => (view === from ? output : this.evaluate(view)));
    // Until it has DOM, a change must not render it.
    for (const { view } of run) view.run = ignore;
  }

  private evaluate(view: ComponentView): Child | undefined {
    const output = view.evaluate();
    const loads = hasLoads(view);
    if (output === undefined || (!loads && view.depth % LEVELS_AT_ONCE)) return output;
    const sent = this.results[namePosition(view)];
    if (!loads) return output;
    const fits = sent?.loads.length === loadsOf(view).length;
    const holds = fits && (!this.mayDiffer || sent.circumstances === circumstancesOf(view));
    const values = holds && readResults(sent.loads);
    if (values) return giveResults(view, sent!.loads, values, this.mayDiffer);
    const loader: Loader = new Loader(view, output, () => {
      this.woken.add(loader);
      this.wake();
    });
    if (loader.start()) return loader.output;
    this.waiting.add(loader);
    return "";
  }

  /** All components in document order, free to render once they are adopted. */
  finish(): Prerendered[] {
    const components: Prerendered[] = [];
    const add = (from: ComponentView): void => {
      for (const entry of this.runs.get(from)!) {
        if (entry.view !== from && this.runs.has(entry.view)) add(entry.view);
        else components.push(entry);
      }
    };
    add(this.top);
    const open: Prerendered[] = [];
    components.forEach((entry, position) => {
      const { view } = entry;
      while (open.length && open.at(-1)!.view.depth >= view.depth) open.pop()!.end = position;
      open.push(entry);
      Reflect.deleteProperty(view, "run");
      if (view.dirty || view["suspects"]) schedule(view);
    });
    for (const entry of open) entry.end = components.length;
    return components;
  }

  release(): void {
    releaseAll([...this.runs.values()].flat().map(({ view }) => view));
  }
}
