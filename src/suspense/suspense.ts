import { createText, insertNode, isText } from "../dom/nodes.js";
import { releaseAll, type Part } from "../dom/part.js";
import { unhidden } from "../dom/unhidden.js";
import type { Hydration } from "../hydration/adopter.js";
import type { Cursor } from "../hydration/cursor.js";
import { afterRender, queueTask, renderWatchers, SETTLED } from "../reactive/scheduler.js";
import { ComponentView } from "../tree/component.js";
import { VNode, type Node } from "../tree/node.js";
import { mountChild, patch, removeNodes } from "../tree/patch.js";
import { renderingComponent } from "../tree/rendering.js";
import { firstNode, nodesOf, TextView, View } from "../tree/view.js";
import { createHiddenParent, hold, moveView, partsIn, resume } from "./hidden.js";
import { isLoading, loadsOf } from "./loads.js";
import { ServedPart } from "./served.js";
import { slot } from "./slot.js";

export interface SuspenseProps {
  /** What to show while the children load. */
  fallback?: Node;
  children?: Node;
}

export interface SuspenseData extends SuspenseProps {
  /** The Suspense component. Each step that changes the page is a render of it. */
  readonly host: ComponentView;
}

/** Its `child` is what the page shows: the children, the fallback, or the server's HTML. */
export class SuspenseView extends View {
  declare child: View;
  /** The view of the children. */
  inner: ComponentView | undefined;
  /** Set until hydration has adopted the children, or has given that up. */
  served: ServedPart | undefined;
  /** Set while the children are hidden. */
  private hiddenIn: ParentNode | undefined;
  private isChecking = false;
  /** Whether the loads had ended when all else had settled, so that none is about to start another. */
  private hasSettled = false;
  private readonly shownNodes = new WeakSet<ChildNode>();

  constructor(readonly host: ComponentView) {
    super();
    this.type = mountSuspense;
    renderWatchers.add(this.watch);
  }

  update(node: VNode, parent: ParentNode): void {
    const data = node.data as SuspenseData;
    if (this.served?.update(data)) return;
    const isNew = !this.inner;
    if (this.inner) this.inner = patch(this.inner, slot(data.children), this.hiddenIn ?? parent) as ComponentView;
    else
      this.inner = mountChild(slot(data.children), (this.hiddenIn = createHiddenParent(parent)), null) as ComponentView;
    if (!this.hiddenIn) return;
    const mayShow = isNew || this.hasSettled;
    this.hasSettled = false;
    if (!mayShow || this.isLoading()) {
      this.child = patch(this.child, slot(data.fallback), parent);
      return;
    }
    this.hiddenIn = undefined;
    this.replaceChild(this.inner, (before) => moveView(this.inner!, parent, before));
    if (!isNew) resume(this.inner);
  }

  /** `insert` puts the nodes of `next` in the page. */
  replaceChild(next: View, insert: (before: ChildNode) => void): void {
    const { child } = this;
    releaseAll([child]);
    insert(firstNode(child));
    removeNodes(child);
    this.child = next;
  }

  showAdopted(inner: ComponentView): void {
    this.inner = inner;
    for (const node of nodesOf(inner)) this.shownNodes.add(node);
  }

  /** Those whose loads are ours to wait for. */
  private components(): ComponentView[] {
    const parts = partsIn(this.inner!, (view) => view.type !== mountSuspense);
    return parts.flatMap(([part]) => (part instanceof ComponentView ? [part] : []));
  }

  private isLoading(): boolean {
    // A very deep component has yet to run.
    return this.components().some((view) => isLoading(view) || (view.dirty && !view.rendered));
  }

  /** Whether new children that load have replaced all that was shown, as a router's next page does. */
  private startsOver(): boolean {
    const nodes = nodesOf(this.inner!).filter((node) => !isText(node) || node.data);
    const keepsNodes = nodes.some((node) => this.shownNodes.has(node));
    for (const node of nodes) this.shownNodes.add(node);
    if (keepsNodes) return false;
    const components = this.components();
    const keepsLoads = components.flatMap(loadsOf).some(({ effect, running }) => running || !effect["stale"]);
    return !keepsLoads && components.some(isLoading);
  }

  private hide(): void {
    const { parentNode } = this.host;
    this.child = placeholder(parentNode, firstNode(this.inner!));
    moveView(this.inner!, (this.hiddenIn = createHiddenParent(parentNode)), null);
    afterRender(() => this.host.notify());
  }

  /** It follows every render, as any component below may start or end a load by itself. */
  private readonly watch = (): void => {
    if (!this.inner) return;
    if (!this.hiddenIn && this.startsOver()) this.hide();
    if (!this.hiddenIn) return;
    hold(this.inner);
    if (this.isChecking || this.hasSettled || this.isLoading()) return;
    this.isChecking = true;
    queueTask(SETTLED, () => {
      this.isChecking = false;
      this.hasSettled = !!this.hiddenIn && !this.isLoading();
      if (this.hasSettled) this.host.notify();
    });
  };

  release(inner: Part[]): void {
    renderWatchers.delete(this.watch);
    this.served?.stop();
    inner.push(this.child);
    if (this.hiddenIn) inner.push(this.inner!);
  }
}

function placeholder(parent: ParentNode, before: ChildNode | null): View {
  const text = createText(unhidden(parent).ownerDocument!, "");
  insertNode(parent, text, before);
  return new TextView(text, "");
}

function mount(node: VNode, parent: ParentNode, before: ChildNode | null): View {
  const view = new SuspenseView((node.data as SuspenseData).host);
  view.child = placeholder(parent, before);
  view.update(node, parent);
  return view;
}

function adopt(node: VNode, cursor: Cursor, hydration: Hydration): View {
  const view = new SuspenseView((node.data as SuspenseData).host);
  new ServedPart(view, node.data as SuspenseData, hydration).claim(cursor);
  return view;
}

export const mountSuspense: typeof mount = /* @__PURE__ */ Object.assign(mount, { adopt });

/** Shows `fallback` until each `useAsync` and `lazy` below it, up to the next Suspense, has a result or an error. */
export function Suspense(props: SuspenseProps): Node {
  const data: SuspenseData = { host: renderingComponent!, fallback: props.fallback, children: props.children };
  return new VNode(mountSuspense, mountSuspense, data, undefined);
}
