import { Part } from "../dom/part.js";
import { place, setPlace, type Place } from "../dom/place.js";
import { EQUAL, type Verdict } from "../generic/compare.js";
import { attempt, owner, setOwner, type Owner } from "../reactive/owner.js";
import { addPathToStack, describe, problem } from "../reactive/problems.js";
import { collectEffects, queueEffect, schedule, type DueEffect, type EffectList } from "../reactive/scheduler.js";
import { observer, setObserver, type Observer, type Source } from "../reactive/tracking.js";
import { beginHooks, endHooks, hookIndex, renderingComponent, type Hook } from "./rendering.js";
import { VNode, type Component, type InlineProps, type Node, type Props } from "./node.js";
import { hot } from "./observers.js";
import { mountChild, normalize, patch } from "./patch.js";
import { createLiveProps, PropStore } from "./props.js";
import type { UIComponent } from "./ui-component.js";
import { View, type Child } from "./view.js";

/** Past this many renders on the call stack, the rest wait until it has unwound. */
const MAX_NESTING = 64;
const MAX_DEPTH = 4000;

let nesting = 0;
let postponed: [ComponentView, EffectList][] = [];
/** Set once a recursion has reached `MAX_DEPTH`: its other branches must stop too, or there is no end to them. */
let runaway = false;

export function component(type: unknown, props: Props, key?: unknown, inline?: InlineProps): VNode {
  if (process.env.NODE_ENV !== "production") {
    if (typeof type !== "function") throw problem("bad-type", describe(type));
  }
  return new VNode(mountComponent, type, props, key, inline);
}

/** Runs a render from the top. One that starts in the middle of another, as a nested root does, leaves that as it was. */
export function startRendering(render: () => void): void {
  const outer = [place, postponed, nesting, runaway] as const;
  nesting = 0;
  try {
    render();
  } finally {
    setPlace(outer[0]);
    [, postponed, nesting, runaway] = outer;
  }
}

export class ComponentView extends View implements Owner, Observer {
  declare readonly type: Component<Props>;
  readonly parent = owner as ComponentView | undefined;
  readonly root: ComponentView = this.parent?.root ?? this;
  readonly depth: number = this.parent ? this.parent.depth + 1 : 0;
  readonly place: Place = place;
  readonly props: Props;
  private readonly store: PropStore = new PropStore(this);
  hooks: Hook[] | undefined = undefined;
  /** Effects that run after the next render that succeeds, or with none if no render is needed. */
  due: DueEffect[] | undefined = undefined;
  /** What its last render read. */
  private sources: Source[] | undefined = undefined;
  /** Whether a derived value among those may have changed. */
  private suspects = false;
  reads: unknown[] | undefined = undefined;
  /** Whether it, or a component inside it, has ever compared objects by identity while rendering. */
  comparesIdentity = false;
  outdated = false;
  queued = false;
  dirty = true;
  /** Its last render threw. It tries again with its parent, or when what it read changes. */
  private failed = false;
  /** Whether a render has finished, which fixes the number of hooks. */
  rendered = false;
  released = false;
  /** Set on boundaries and roots. Returns whether it took the error. */
  declare catches?: (error: unknown) => boolean;
  /** Set on a boundary from when it takes an error until it shows its fallback. */
  declare failing?: boolean;

  constructor(
    node: VNode,
    public parentNode: ParentNode,
  ) {
    super();
    this.type = node.type as Component<Props>;
    this.key = node.key;
    this.child = undefined;
    this.props = createLiveProps(this.store);
    // Only the server has no parent node.
    if (parentNode) this.store.receive(node);
    else this.store.take(node);
    if (process.env.NODE_ENV !== "production") hot.created(this);
  }

  /** Whether this is a branch of a recursion that has no end. The first one reports it. */
  isRunaway(): boolean {
    if (!runaway) {
      if ((runaway = this.depth > MAX_DEPTH)) attempt(this, () => this.fail(problem("too-deep")));
      return runaway;
    }
    let ancestor = this.parent;
    while (ancestor && ancestor.type !== this.type) ancestor = ancestor.parent;
    return !!ancestor;
  }

  /** Runs the component's code, as the current owner. It gives `undefined` if that failed. */
  evaluate(): Child | undefined {
    const outerObserver = observer;
    const outerComponent = renderingComponent;
    const outerIndex = hookIndex;
    let type = this.type;
    if (process.env.NODE_ENV !== "production") type = hot.latest(type);
    this.dirty = this.failed = this.outdated = this.suspects = false;
    this.unsubscribe();
    setObserver(this);
    beginHooks(this, 0);
    try {
      const output = (type as typeof UIComponent).$constructs
        ? new (type as typeof UIComponent<Props>)(this.props).final
        : (type as (props: Props) => Node)(this.props);
      endHooks(this);
      return normalize(output);
    } catch (error) {
      this.due = undefined;
      this.failed = true;
      this.fail(error);
    } finally {
      setObserver(outerObserver);
      beginHooks(outerComponent, outerIndex);
    }
  }

  render(before: ChildNode | null): void {
    const outer = owner;
    const stops = !this.rendered && this.isRunaway();
    const waits = stops || nesting > MAX_NESTING || postponed.length > 0;
    if (waits && !stops) {
      const effects: EffectList = [];
      queueEffect(effects);
      postponed.push([this, effects]);
    }
    setOwner(this);
    nesting++;
    try {
      const output = waits ? undefined : this.evaluate();
      if (!this.child) this.child = mountChild(output ?? "", this.parentNode, before);
      else if (output !== undefined) this.child = patch(this.child, output, this.parentNode);
    } finally {
      nesting--;
      setOwner(outer);
    }
    if (!waits) this.handOverEffects();
  }

  handOverEffects(): void {
    this.due?.forEach(queueEffect);
    this.due = undefined;
  }

  update(node: VNode): void {
    const verdict = this.store.receive(node);
    if (verdict && this.rendersFor(verdict)) this.dirty = true;
    if (this.failed || this.mustRender()) this.render(null);
    else this.handOverEffects();
  }

  private rendersFor(verdict: Verdict): boolean {
    if (verdict > EQUAL || this.comparesIdentity) return true;
    this.outdated = true;
    return false;
  }

  private mustRender(): boolean {
    if (this.suspects) {
      this.suspects = false;
      // In the order of reading: a later one may be valid only while the earlier ones are as they were.
      for (const source of this.sources ?? []) if (!this.dirty) source.refresh?.();
    }
    return this.dirty;
  }

  follow(source: Source, value: unknown): void {
    this.reads?.push(value);
    if (this.sources?.at(-1) !== source && source.add(this)) (this.sources ??= []).push(source);
    if (source.outdated) this.outdated = true;
  }

  private unsubscribe(): void {
    this.sources?.forEach((source) => source.drop(this));
    this.sources = undefined;
  }

  hear(verdict: Verdict): void {
    if (this.rendersFor(verdict)) this.notify();
  }

  suspect(): void {
    this.suspects = true;
    schedule(this);
  }

  /** Objects reach it through the components around it, so from now on none of them is skipped for equal ones. */
  relyOnIdentity(): void {
    for (let view = this as ComponentView | undefined; view && !view.comparesIdentity; view = view.parent) {
      view.comparesIdentity = true;
      if (view.outdated) view.notify();
    }
  }

  notify(): void {
    this.dirty = true;
    schedule(this);
  }

  run(): void {
    if (this.released) return;
    if (this.mustRender()) startRendering(() => this.renderToTheEnd());
    else if (!this.failed) this.handOverEffects();
  }

  private renderToTheEnd(): void {
    const waiting: typeof postponed = (postponed = []);
    setPlace(this.place);
    this.render(null);
    for (const [view, effects] of waiting) if (!view.released) collectEffects(effects, () => view.renderToTheEnd());
  }

  fail(error: unknown): void {
    if (process.env.NODE_ENV !== "production") addPathToStack(error, this);
    let catcher = this as ComponentView | undefined;
    while (catcher && !catcher.catches?.(error)) catcher = catcher.parent;
  }

  release(inner: Part[]): void {
    this.released = true;
    this.unsubscribe();
    if (this.child) inner.push(this.child);
    this.hooks?.forEach(({ value }) => value instanceof Part && inner.push(value));
    // Whatever still points to this view must not keep its states alive.
    this.hooks = undefined;
    if (process.env.NODE_ENV !== "production") hot.released(this);
  }
}

export function mountComponent(node: VNode, parent: ParentNode, before: ChildNode | null): View {
  const view = new ComponentView(node, parent);
  view.render(before);
  return view;
}
