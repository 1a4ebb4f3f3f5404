// Views know their children and not their siblings. This finds the siblings, for the rare repair that needs them.
import { contentOf } from "../dom/nodes.js";
import type { Place } from "../dom/place.js";
import { owner } from "../reactive/owner.js";
import { afterRender } from "../reactive/scheduler.js";
import type { Blueprint, ElementSpec } from "./blueprint.js";
import type { ComponentView } from "./component.js";
import type { Template, TemplateView } from "./template.js";
import { TextView, View } from "./view.js";

/** A text with a view, or a static one. */
export type RowText = TextView | string;

/** All that we have put in one parent. */
export interface Row {
  readonly parent: ParentNode;
  /** Whether the parent is the container of a root or a portal, and so not ours. */
  readonly isShared: boolean;
  entries(): (RowText | ChildNode)[];
}

/** An element made by `h`, or a portal, which has a `target`. */
interface Holder extends View {
  readonly content?: unknown;
  readonly target?: Place;
}

/** For each static element beside a child hole, where it stands among the nodes that `locate` finds. */
export const neighbours = /* @__PURE__ */ new WeakMap<Blueprint["holes"], Map<ElementSpec, number>>();

function leavesOf(view: View): View[] {
  while (!view.dom && !view.items) view = view.child!;
  return view.items ? view.items.flatMap(leavesOf) : [view];
}

function entriesOf(view: View): (TextView | ChildNode)[] {
  return leavesOf(view).map((leaf) => (leaf instanceof TextView ? leaf : leaf.dom!));
}

function parentOfHole(spec: ElementSpec, hole: number): ElementSpec | undefined {
  if (spec.includes(hole)) return spec;
  const [, , ...children] = spec;
  return children.map((child) => typeof child === "object" && parentOfHole(child, hole)).find(Boolean) || undefined;
}

function templateEntries({ type, holes, slots }: TemplateView, hole: number): (RowText | ChildNode)[] {
  const [, , ...children] = parentOfHole((type as Template).spec, hole)!;
  const entries = children.flatMap((child): (RowText | ChildNode | undefined)[] => {
    if (typeof child === "number") return entriesOf(slots[holes.findIndex(({ value }) => value === child)] as View);
    if (typeof child === "string") return [child];
    const number = neighbours.get(holes)?.get(child);
    return [number ? (slots[holes.length + number] as Element) : undefined];
  });
  // `plainTemplate` does not find its static elements, and without them no place is sure.
  return entries.includes(undefined) ? [] : (entries as (RowText | ChildNode)[]);
}

function findRows(root: ComponentView): Map<TextView, Row> {
  const rows = new Map<TextView, Row>();
  const stack: [View, Row][] = [[root, { parent: root.parentNode, isShared: true, entries: () => entriesOf(root) }]];
  for (const [view, row] of stack) {
    const { content, target } = view as Holder;
    const { holes, slots } = view as TemplateView;
    if (view instanceof TextView) rows.set(view, row);
    for (const inner of view.items ?? (view.child ? [view.child] : [])) stack.push([inner, row]);
    if (content instanceof View) {
      const parent = target?.container ?? contentOf(view.dom as Element);
      stack.push([content, { parent, isShared: !!target, entries: () => entriesOf((view as Holder).content as View) }]);
    }
    holes?.forEach(({ target, value }, index) => {
      const inner = slots[index];
      const parent = slots[holes.length + target] as ParentNode;
      if (inner instanceof View)
        stack.push([inner, { parent, isShared: false, entries: () => templateEntries(view as TemplateView, value) }]);
    });
  }
  return rows;
}

/** One search serves all the texts of a pass. */
let known: Map<TextView, Row> | undefined;

export function rowOf(text: TextView): Row | undefined {
  if (!known?.has(text) && owner) {
    known = findRows(owner.root as ComponentView);
    afterRender(() => (known = undefined));
  }
  return known?.get(text);
}
