import { isApplied } from "../dom/attributes.js";
import { insertNode, namespaceWithin } from "../dom/nodes.js";
import { Part } from "../dom/part.js";
import { place } from "../dom/place.js";
import { owner } from "../reactive/owner.js";
import { buildBlueprint, locate, type Blueprint, type ElementSpec, type Hole } from "./blueprint.js";
import { VNode } from "./node.js";
import { childOf, patchContent } from "./patch.js";
import { TextView, View } from "./view.js";

export interface Template {
  readonly spec: ElementSpec;
  /** By the namespace of the parent. */
  readonly blueprints: Map<string, Blueprint>;
}

/** Makes the function that gives a node for each evaluation of one XML literal. */
export function template(spec: ElementSpec): (values?: readonly unknown[], key?: unknown) => VNode {
  const type: Template = { spec, blueprints: new Map() };
  return (values, key) => new VNode(mountTemplate, type, values, key);
}

export function blueprintOf({ spec, blueprints }: Template, parent: ParentNode): Blueprint {
  const namespace = namespaceWithin(parent);
  let blueprint = blueprints.get(namespace);
  if (!blueprint) blueprints.set(namespace, (blueprint = buildBlueprint(spec, namespace, place.document)));
  return blueprint;
}

export class TemplateView extends View {
  constructor(
    node: VNode,
    dom: Element,
    private readonly holes: readonly Hole[],
    /** Two entries for each hole: its element or parent, then what its setter kept or its child's view or text. */
    private readonly slots: unknown[],
  ) {
    super();
    this.type = node.type;
    this.key = node.key;
    this.dom = dom;
  }

  update(node: VNode): void {
    const { holes, slots } = this;
    for (let index = 0; index < holes.length; index++) {
      const hole = holes[index];
      const value = (node.data as unknown[])[hole.value];
      const target = slots[index * 2] as Element;
      const kept = slots[index * 2 + 1];
      try {
        if (!hole.setter) slots[index * 2 + 1] = patchContent(kept as View, childOf(value), target);
        else if (!isApplied(value, kept)) slots[index * 2 + 1] = hole.setter(target, hole.name, value, kept);
      } catch (error) {
        owner!.fail(error);
      }
    }
  }

  release(inner: Part[]): void {
    const { slots } = this;
    for (let index = 1; index < slots.length; index += 2) {
      const kept = slots[index];
      if (kept instanceof Part) inner.push(kept);
    }
  }
}

export function mountTemplate(node: VNode, parent: ParentNode, before: ChildNode | null): View {
  const { document } = place;
  const blueprint = blueprintOf(node.type as Template, parent);
  const { holes, hasCustomElements } = blueprint;
  // A custom element may change its own children, so the holes are found before it is upgraded.
  const root = (hasCustomElements ? blueprint.root.ownerDocument : document).importNode(blueprint.root, true);
  const nodes = locate(blueprint, root);
  if (hasCustomElements) document.defaultView?.customElements.upgrade(document.adoptNode(root));
  const slots = new Array<unknown>(holes.length * 2);
  for (let index = 0; index < holes.length; index++) {
    const hole = holes[index];
    slots[index * 2] = nodes[hole.target];
    if (hole.text) slots[index * 2 + 1] = new TextView(nodes[hole.text] as CharacterData, "");
  }
  const view = new TemplateView(node, root, holes, slots);
  view.update(node);
  insertNode(parent, root, before);
  return view;
}
