import { attempt, owner, type Owner } from "./owner.js";
import { problem } from "./problems.js";
import { untrack } from "./tracking.js";

export interface DueEffect {
  readonly owner: Owner;
  cleanUp(): void;
  run(): void;
}

/** Effects in the order that they run. A nested list keeps a place for those of components that render later. */
export type EffectList = (DueEffect | EffectList)[];

type Task = [action: () => void, owner: Owner | undefined];

/** The steps of a commit, in order. Effects run between the last two. */
export const UNBIND = 0;
const DOM_READY = 1;
export const SETTLED = 2;

/** Pending work. A root that is rendered in the middle of other work gets a batch of its own, to stay synchronous. */
interface Batch {
  readonly outer?: Batch;
  readonly root?: Owner;
  /** Components by depth, so that parents render first. */
  readonly levels: (Owner[] | undefined)[];
  readonly tasks: [Task[], Task[], Task[]];
  effects: EffectList;
  /** The root whose DOM is being written. */
  writing?: Owner;
  flushing?: boolean;
}

const MAX_ROUNDS = 100;

let batch: Batch = { levels: [], tasks: [[], [], []], effects: [] };
let flushRequested = false;
export let unsettled = /* @__PURE__ */ new Set<{ settle(): void }>();
let runCounts = /* @__PURE__ */ new Map<object, number>();

/** It moves whenever a change in place may have been announced. What was found of shared data holds until then. */
export let pass = 0;

/** Called after each round of renders, for work that follows the DOM rather than one component. */
export const renderWatchers = /* @__PURE__ */ new Set<() => void>();

export function isFlushing(): boolean {
  return !!batch.flushing;
}

export function isRendering(): boolean {
  return !!batch.writing;
}

export function requestFlush(): void {
  if (flushRequested || batch.flushing) return;
  flushRequested = true;
  // Not queueMicrotask: fake timers replace that.
  void Promise.resolve().then(() => {
    flushRequested = false;
    flush();
  });
}

export function recordWrite(state: { settle(): void }): void {
  unsettled.add(state);
  requestFlush();
}

/** Notifies the readers of each state that was written with a different value. */
export function settleWrites(): void {
  if (!unsettled.size) return;
  const states = unsettled;
  // Here and below, a new collection is quicker than `clear`, which leaves compiled code.
  unsettled = new Set();
  pass++;
  untrack(() => states.forEach((state) => state.settle()));
}

export function schedule(job: Owner): void {
  if (job.queued) return;
  job.queued = true;
  let target = batch;
  while (target.outer && target.root !== job.root) target = target.outer;
  (target.levels[job.depth] ??= []).push(job);
  requestFlush();
}

export function queueTask(step: typeof UNBIND | typeof DOM_READY | typeof SETTLED, action: () => void): void {
  batch.tasks[step].push([action, owner]);
  requestFlush();
}

/** Runs `action` once the DOM of this pass is in place, before effects. */
export function afterRender(action: () => void): void {
  queueTask(DOM_READY, action);
}

export function queueEffect(effect: DueEffect | EffectList): void {
  batch.effects.push(effect);
}

/** Runs `render`, and puts the effects that it queues in `list`. */
export function collectEffects(list: EffectList, render: () => void): void {
  const outer = batch.effects;
  batch.effects = list;
  render();
  batch.effects = outer;
}

/** Counts one more run, and returns the number of earlier ones in this flush. */
export function countRun(work: object): number {
  const reruns = runCounts.get(work) ?? 0;
  runCounts.set(work, reruns + 1);
  return reruns;
}

/** Runs a job or an effect, unless it has run so often in this flush that it cannot be settling. */
function runCounted(work: { run(): void }, responsible: Owner): void {
  const reruns = countRun(work);
  attempt(responsible, () => {
    if (reruns <= MAX_ROUNDS) work.run();
    else if (reruns === MAX_ROUNDS + 1) throw problem("too-many-rounds");
  });
}

function renderQueued(): void {
  const { levels } = batch;
  pass++;
  for (let depth; settleWrites(), (depth = levels.findIndex(Boolean)) >= 0;) {
    const jobs = levels[depth]!;
    levels[depth] = undefined;
    const effects: EffectList = [];
    collectEffects(effects, () => {
      for (const job of jobs) {
        job.queued = false;
        batch.writing = job.root;
        runCounted(job, job);
      }
    });
    // These lie below the components that have run so far, so their effects go first.
    if (effects.length) batch.effects.unshift(effects);
  }
  batch.writing = undefined;
  renderWatchers.forEach((watcher) => watcher());
}

function runTasks(step: number): number {
  if (!batch.tasks[step].length) return 0;
  const tasks = batch.tasks[step].splice(0);
  for (const [action, responsible] of tasks) attempt(responsible, action);
  return tasks.length;
}

function runEffects(): number {
  if (!batch.effects.length) return 0;
  const effects = (batch.effects.splice(0) as unknown[]).flat(Infinity) as DueEffect[];
  for (const effect of effects) effect.cleanUp();
  for (const effect of effects) runCounted(effect, effect.owner);
  return effects.length;
}

/** Does the pending work now. Inside an effect it updates the DOM only; inside a render it does nothing. */
export function flush(): void {
  if (batch.writing) return;
  const nested = batch.flushing;
  batch.flushing = true;
  try {
    untrack(() => {
      do renderQueued();
      while (runTasks(UNBIND) + runTasks(DOM_READY) || (!nested && (runEffects() || runTasks(SETTLED))));
    });
  } finally {
    batch.flushing = nested;
    batch.writing = undefined;
    if (!nested && !batch.outer) runCounts = new Map();
  }
}

/** Renders a root and runs its effects before returning, unless that root's own DOM is being written. */
export function flushRoot(root: Owner): void {
  const outer = batch;
  for (let open: Batch | undefined = outer; open; open = open.outer) if (open.writing === root) return schedule(root);
  if (outer.flushing) batch = { outer, root, levels: [], tasks: [[], [], []], effects: [] };
  root.queued = false;
  schedule(root);
  try {
    flush();
  } finally {
    batch = outer;
  }
}
