// `template` and `fragment` as compiled code gets them. Where no text can stand among other children, the compiler
// calls `plainTemplate`, so an app with only such markup does not ship `mendTexts`.
import { addGuard } from "../dom/guards.js";
import { buildBlueprint, type Blueprint, type ElementSpec, type Step } from "./blueprint.js";
import { fragment } from "./list.js";
import { mendTexts } from "./mend-texts.js";
import type { VNode } from "./node.js";
import { neighbours } from "./rows.js";
import { template } from "./template.js";

/** Adds the steps that find each static element beside a child hole. */
function planNeighbours(root: ElementSpec, { steps, holes }: Blueprint): void {
  const numbers = new Map<ElementSpec, number>();
  const step = (from: number, to: Step["to"]): number =>
    steps.findIndex((known) => known.from === from && known.to === to) + 1 || steps.push({ from, to });
  const visit = ([, , ...children]: ElementSpec): void => {
    const hole = holes.find(({ value }) => children.includes(value));
    const last = children.findLastIndex((child) => typeof child === "object");
    for (let index = 0, number = 0; index <= last; index++) {
      const child = children[index];
      if (hole) number = index ? step(number, "nextSibling") : step(hole.target, "firstChild");
      if (typeof child !== "object") continue;
      if (hole) numbers.set(child, number);
      visit(child);
    }
  };
  visit(root);
  neighbours.set(holes, numbers);
}

export function mixedTemplate(root: ElementSpec, build = buildBlueprint): ReturnType<typeof template> {
  return template(root, (spec, namespace, document) => {
    const blueprint = build(spec, namespace, document);
    planNeighbours(spec, blueprint);
    addGuard("mending", mendTexts);
    return blueprint;
  });
}

export function mixedFragment(children: readonly unknown[], key?: unknown): VNode {
  addGuard("mending", mendTexts);
  return fragment(children, key);
}
