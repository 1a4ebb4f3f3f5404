import { releaseAll } from "../dom/part.js";
import { owner, setOwner } from "../reactive/owner.js";
import type { ElementSpec } from "./blueprint.js";
import { ComponentView, mountComponent } from "./component.js";
import { mountElement } from "./element.js";
import { itemsOf, mountList } from "./list.js";
import type { Props, VNode } from "./node.js";
import { childOf, normalize } from "./patch.js";
import { mountTemplate, type Template } from "./template.js";
import type { Child } from "./view.js";

export interface Prerendered {
  readonly view: ComponentView;
  readonly output: Child;
}

const childHoles = /* @__PURE__ */ new WeakMap<ElementSpec, number[]>();

function childHolesOf(spec: ElementSpec): number[] {
  let holes = childHoles.get(spec);
  if (!holes) {
    const [, , ...children] = spec;
    holes = children.flatMap((child) => (typeof child === "object" ? childHolesOf(child) : typeof child === "number" ? child : []));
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
 * The server and hydration both start here, so they agree on ids and on which boundaries show their fallback.
 * Portals are left out.
 */
export function prerender(root: ComponentView, results: Prerendered[]): void {
  const outer = owner;
  const stack: (VNode | (() => void))[] = [];

  const push = (child: Child): void => {
    if (typeof child === "object") stack.push(child);
  };

  const enter = (view: ComponentView): void => {
    const position = results.length;
    setOwner(view);
    const result = { view, output: "" as Child };
    results.push(result);
    const output = view.isRunaway() ? undefined : view.evaluate();
    result.output = output ?? "";
    stack.push(() => {
      if (output === undefined || !view.parent || !view.catches || !view.dirty) return setOwner(view.parent);
      // A boundary has caught an error: forget its children, and take its fallback.
      releaseAll(results.splice(position).slice(1).map((failed) => failed.view));
      enter(view);
    });
    push(result.output);
  };

  try {
    enter(root);
    for (let next; (next = stack.pop()); ) {
      if (typeof next === "function") next();
      else if (next.mount === mountComponent) enter(new ComponentView(next, root.parentNode));
      else if (next.mount === mountList) itemsOf(next).reverse().forEach(push);
      else if (next.mount === mountElement) push(childOf((next.data as Props).children));
      else if (next.mount === mountTemplate) {
        const holes = childHolesOf((next.type as Template).spec);
        for (let index = holes.length; index--; ) push(childOf((next.data as unknown[])[holes[index]]));
      }
    }
  } finally {
    setOwner(outer);
  }
}
