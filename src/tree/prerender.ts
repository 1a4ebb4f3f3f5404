import { releaseAll } from "../dom/part.js";
import { owner, setOwner } from "../reactive/owner.js";
import type { ElementSpec } from "./blueprint.js";
import { ComponentView, mountComponent } from "./component.js";
import { mountElement } from "./element.js";
import { mountList } from "./list.js";
import type { Props, VNode } from "./node.js";
import { childOf, normalize } from "./patch.js";
import { mountTemplate, type Template } from "./template.js";
import type { Child } from "./view.js";

export interface Prerendered {
  readonly view: ComponentView;
  readonly output: Child;
  /** The position after its last descendant. */
  end: number;
}

const childHoles = /* @__PURE__ */ new WeakMap<ElementSpec, number[]>();

export function childHolesOf(spec: ElementSpec): number[] {
  let holes = childHoles.get(spec);
  if (!holes) {
    const [, , ...children] = spec;
    holes = children.flatMap((child) =>
      typeof child === "object" ? childHolesOf(child) : typeof child === "number" ? child : [],
    );
    childHoles.set(spec, holes);
  }
  return holes;
}

/** A child that `prerender` has seen, and so has reported if it is bad. */
export function checkedChild(value: unknown): Child {
  try {
    return normalize(value);
  } catch {
    return "";
  }
}

/**
 * Runs every component under `root` with no DOM, and lists them in document order with what they returned.
 * Hydration starts here, and so does the server at each boundary, so they agree on which ones show their fallback.
 * Portals and the children of a Suspense are left out. `evaluate` runs one component.
 */
export function prerender(
  root: ComponentView,
  results: Prerendered[],
  evaluate = (view: ComponentView): Child | undefined => view.evaluate(),
): void {
  const outer = owner;
  /** Nodes to visit, and the positions of the components to leave. */
  const stack: (VNode | number)[] = [];

  const push = (value: unknown): void => {
    if (typeof value === "string" || typeof value === "number" || value === undefined) return;
    if (Array.isArray(value)) {
      for (let index = value.length; index--;) push(value[index]);
      return;
    }
    const child = childOf(value);
    if (typeof child === "object") stack.push(child);
  };

  const enter = (view: ComponentView): void => {
    setOwner(view);
    const output = view.isRunaway() ? undefined : evaluate(view);
    // A boundary whose own fallback fails must not be entered again.
    if (output === undefined && view.catches) view.dirty = false;
    stack.push(results.push({ view, output: output ?? "", end: 0 }) - 1);
    push(output);
  };

  const leave = (position: number): void => {
    const { view } = results[position];
    results[position].end = results.length;
    if (!view.parent || !view.catches || !view.dirty) return setOwner(view.parent);
    // A boundary has caught an error: forget its children, and take its fallback.
    const [, ...failed] = results.splice(position);
    releaseAll(failed.map((result) => result.view));
    enter(view);
  };

  try {
    enter(root);
    for (let next; (next = stack.pop()) !== undefined;) {
      if (typeof next === "number") leave(next);
      else if (next.mount === mountElement) push((next.data as Props).children);
      else if (next.mount === mountComponent) enter(new ComponentView(next, root.parentNode));
      else if (next.mount === mountList) push(next.data);
      else if (next.mount === mountTemplate) {
        const holes = childHolesOf((next.type as Template).spec);
        for (let index = holes.length; index--;) push((next.data as unknown[])[holes[index]]);
      }
    }
  } finally {
    setOwner(outer);
  }
}
