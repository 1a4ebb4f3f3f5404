import { Part } from "../dom/part.js";
import { unhidden } from "../dom/unhidden.js";
import { useHook } from "../hooks/use-hook.js";
import { responses } from "../server/responses.js";
import { component, type ComponentView } from "../tree/component.js";
import type { Component, Node, Props, VNode } from "../tree/node.js";
import type { UIComponent } from "../tree/ui-component.js";
import { DocumentHead } from "./document-head.js";
import { collectTags, type HeadTag } from "./tags.js";

export interface HeadProps {
  /** `title`, `meta`, `link` and JSON `script` tags, and components that return them. */
  children?: Node;
}

const heads = /* @__PURE__ */ new WeakMap<Document, DocumentHead>();

export class HeadPart extends Part {
  declare isHidden?: boolean;
  tags: HeadTag[] = [];
  readonly head: DocumentHead | undefined;
  private readonly leaveResponse: (() => void) | undefined;

  constructor(readonly view: ComponentView) {
    super();
    this.leaveResponse = responses.get(view.root)?.add(view, this);
    if (this.leaveResponse) return;
    const { document } = view.place;
    if (!heads.has(document)) heads.set(document, new DocumentHead(unhidden(document).head));
    this.head = heads.get(document);
  }

  render(children: Node): Node {
    const components = collectTags(children, (this.tags = []), insideHead);
    this.head?.update(this);
    return components as Node;
  }

  release(): void {
    this.leaveResponse?.();
    this.head?.update(this);
  }
}

/** Puts its children in the head of the document. */
export function Head(props: HeadProps): Node {
  return useHook("Head", (view) => new HeadPart(view)).render(props.children);
}

const wrappers = /* @__PURE__ */ new WeakMap<object, Component<Props>>();

/** The same component, but what it returns goes to the head. */
function insideHead(node: VNode): VNode {
  const type = node.type as Component<Props>;
  const props = node.data as Props;
  // A context is found by its own function.
  if ("defaultValue" in type)
    return component(type, { ...props, children: component(Head, props) }, node.key, node.inline);
  if (!wrappers.has(type)) {
    wrappers.set(type, (given) => {
      const children = (type as typeof UIComponent).$constructs
        ? new (type as typeof UIComponent<Props>)(given).final
        : (type as (props: Props) => Node)(given);
      return component(Head, { children });
    });
  }
  return component(wrappers.get(type), props, node.key, node.inline);
}
