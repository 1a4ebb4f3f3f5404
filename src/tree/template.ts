import { isApplied } from "../dom/attributes.js";
import { insertNode, namespaceWithin } from "../dom/nodes.js";
import { Part } from "../dom/part.js";
import { place } from "../dom/place.js";
import { owner } from "../reactive/owner.js";
import { buildBlueprint, takeCopy, type Blueprint, type ElementSpec, type Hole } from "./blueprint.js";
import { VNode } from "./node.js";
import { childOf, patchContent } from "./patch.js";
import { TextView, View } from "./view.js";

export interface Template {
  readonly spec: ElementSpec;
  readonly build: typeof buildBlueprint;
  /** By the namespace of the parent. */
  readonly blueprints: Map<string, Blueprint>;
}

/**
 * Makes the function that gives a node for each evaluation of one XML literal. The compiler passes `inertBlueprint`
 * where that is needed, so other apps do not ship it.
 */
export function template(
  spec: ElementSpec,
  build = buildBlueprint,
): (values?: readonly unknown[], key?: unknown) => VNode {
  const type: Template = { spec, build, blueprints: new Map() };
  return (values, key) => new VNode(mountTemplate, type, values, key);
}

export function blueprintOf({ spec, build, blueprints }: Template, parent: ParentNode): Blueprint {
  const namespace = namespaceWithin(parent);
  let blueprint = blueprints.get(namespace);
  if (!blueprint) blueprints.set(namespace, (blueprint = build(spec, namespace, place.document)));
  return blueprint;
}

export class TemplateView extends View {
  constructor(
    node: VNode,
    readonly holes: readonly Hole[],
    /** For each hole, what its setter kept or its child's view or text. Then the nodes that `locate` finds. */
    readonly slots: unknown[],
  ) {
    super();
    this.type = node.type;
    this.key = node.key;
    this.dom = slots[holes.length] as Element;
  }

  update(node: VNode): void {
    const { holes, slots } = this;
    for (let index = 0; index < holes.length; index++) {
      const hole = holes[index];
      const value = (node.data as unknown[])[hole.value];
      const target = slots[holes.length + hole.target] as Element;
      const kept = slots[index];
      try {
        if (!hole.setter) slots[index] = patchContent(kept as View, childOf(value), target);
        else if (!isApplied(value, kept)) slots[index] = hole.setter(target, hole.name, value, kept);
      } catch (error) {
        owner!.fail(error);
      }
    }
  }

  release(inner: Part[]): void {
    for (let index = 0; index < this.holes.length; index++) {
      const kept = this.slots[index];
      if (kept instanceof Part) inner.push(kept);
    }
  }
}

export function mountTemplate(node: VNode, parent: ParentNode, before: ChildNode | null): View {
  const { document } = place;
  const blueprint = blueprintOf(node.type as Template, parent);
  const { holes } = blueprint;
  const slots = blueprint.copy?.(document) ?? takeCopy(blueprint, document);
  for (let index = 0; index < holes.length; index++) {
    const { text } = holes[index];
    if (text) slots[index] = new TextView(slots[holes.length + text] as CharacterData, "");
  }
  const view = new TemplateView(node, holes, slots);
  view.update(node);
  insertNode(parent, view.dom!, before);
  return view;
}
