// The children of a Suspense are mounted outside the page while they load. What they would do to the page waits here,
// by members set on each instance, so that the code which every app ships need not know of it.
import { createElement, focusedNear, HTML, insertNode, namespaceWithin } from "../dom/nodes.js";
import { Part } from "../dom/part.js";
import { unhidden } from "../dom/unhidden.js";
import type { HeadPart } from "../head/head.js";
import type { Effect } from "../hooks/use-effect.js";
import type { PortalView } from "../intrinsics/portal.js";
import { attempt } from "../reactive/owner.js";
import { afterRender, queueEffect, renderWatchers } from "../reactive/scheduler.js";
import { styleWatchers } from "../styles/element-layers.js";
import { ComponentView } from "../tree/component.js";
import type { Hook } from "../tree/rendering.js";
import { nodesOf, View } from "../tree/view.js";
import { isLoadKind } from "./loads.js";

/** An element keeps its children in `content`, as a portal does, and a template in `slots`, beside its bindings. */
type Holder = View & { content?: unknown; slots?: unknown[] };

/** `top` and all that is mounted in it, each with its component, children first. `enters` may leave a view out. */
export function partsIn(top: ComponentView, enters?: (view: View) => boolean): [Part, ComponentView][] {
  const found: [Part, ComponentView][] = [];
  const stack: [Part, ComponentView][] = [[top, top]];
  for (let next; (next = stack.pop());) {
    found.push(next);
    const part = next[0] as Holder;
    if (!(part instanceof View) || enters?.(part) === false) continue;
    for (const inner of [part.items ?? part.child, part.content, part.slots].flat())
      if (inner instanceof Part) stack.push([inner, inner instanceof ComponentView ? inner : next[1]]);
  }
  return found.reverse();
}

/** A parent outside the page, whose children are in the same namespace as those of `parent`. */
export function createHiddenParent(parent: ParentNode): ParentNode {
  const document = unhidden(parent).ownerDocument!;
  const namespace = namespaceWithin(parent);
  return namespace === HTML ? unhidden(document).createDocumentFragment() : createElement(document, "g", namespace);
}

export function moveView(top: View, parent: ParentNode, before: Node | null): void {
  for (const node of nodesOf(top)) insertNode(parent, node, before);
  const views = [top];
  for (const view of views) {
    if (view instanceof ComponentView) view.parentNode = parent;
    if (!view.dom) for (const inner of view.items ?? [view.child!]) views.push(inner);
  }
}

/** What lets each held thing go on. */
const resumptions = /* @__PURE__ */ new WeakMap<object, () => void>();

export function ignore(): void {}

/** Shadows a method until the result is called. */
function silence(target: object, method: string): () => void {
  Reflect.set(target, method, ignore);
  return () => Reflect.deleteProperty(target, method);
}

function holdEffect(effect: Effect): () => void {
  const restore = silence(effect, "run");
  return () => {
    restore();
    queueEffect(effect);
  };
}

function holdHead(head: HeadPart): () => void {
  const setHidden = (isHidden: boolean): void => {
    head.isHidden = isHidden;
    head.head!.update(head);
  };
  setHidden(true);
  return () => setHidden(false);
}

/** Its first render is then the one that is seen. */
function holdTransition(stage: { watch(): void }): () => void {
  const restore = silence(stage, "animates");
  renderWatchers.delete(stage.watch);
  return () => {
    restore();
    renderWatchers.add(stage.watch);
  };
}

function holdHook({ kind, value }: Hook): (() => void) | undefined {
  if (kind === "Head") return holdHead(value as HeadPart);
  if (kind === "Transition") return holdTransition(value as { watch(): void });
  if (value instanceof Part && "effect" in value && !isLoadKind(kind)) return holdEffect(value.effect as Effect);
}

function holdPortal(portal: PortalView): () => void {
  const { container } = portal.target;
  moveView(portal.content!, (portal.hiddenIn = createHiddenParent(container)), null);
  return () => {
    portal.hiddenIn = undefined;
    moveView(portal.content!, container, null);
    for (const watcher of styleWatchers) watcher();
  };
}

interface Binding extends Part {
  element: Element;
  given: boolean;
  released: boolean;
  give(element: Element): void;
}

function holdBinding(binding: Binding, view: ComponentView): () => void {
  // Its own task is still to run, and must find nothing to do.
  binding.released = true;
  return () => {
    binding.released = false;
    afterRender(() => {
      if (binding.released) return;
      binding.given = true;
      attempt(view, () => binding.give(binding.element));
    });
  };
}

function isPortal(part: Part): part is PortalView {
  return part instanceof View && "target" in part;
}

function holdPart(part: Part, view: ComponentView): (() => void) | undefined {
  if (isPortal(part)) return holdPortal(part);
  if ("give" in part && !(part as Binding).given) return holdBinding(part as Binding, view);
}

function hooksOf(part: Part): Hook[] {
  return (part instanceof ComponentView && part.hooks) || [];
}

/** Call this after each round of renders, before its bindings and effects. */
export function hold(top: ComponentView): void {
  const keep = (held: object, resume: (() => void) | undefined): unknown => resume && resumptions.set(held, resume);
  for (const [part, view] of partsIn(top)) {
    if (!resumptions.has(part)) keep(part, holdPart(part, view));
    for (const hook of hooksOf(part)) if (!resumptions.has(hook)) keep(hook, holdHook(hook));
  }
}

/** Call this once the nodes are in their place. */
export function resume(top: ComponentView): void {
  const parts = partsIn(top).map(([part]) => part);
  for (const held of parts.flatMap((part) => [part, ...hooksOf(part)])) {
    resumptions.get(held)?.();
    resumptions.delete(held);
  }
  const views = [top, ...parts.filter(isPortal).map(({ content }) => content!)];
  const nodes = views.flatMap((view) => nodesOf(view));
  afterRender(() => autofocus(nodes));
}

function autofocus(nodes: ChildNode[]): void {
  const focused = focusedNear(nodes[0]);
  // The user has begun to type somewhere else while this was loading.
  if (focused && (unhidden(focused).matches("input,textarea,select") || focused.isContentEditable)) return;
  for (const node of nodes) {
    if (!("tagName" in node)) continue;
    const top = node as HTMLElement;
    for (const element of [top, ...unhidden(top).querySelectorAll<HTMLElement>("[autofocus]")]) {
      if (!unhidden(element).hasAttribute("autofocus")) continue;
      unhidden(element).focus?.();
      if (focusedNear(element) === element) return;
    }
  }
}
