import { insertNode } from "../dom/nodes.js";
import type { Part } from "../dom/part.js";
import { createPlace, place, setPlace, type Container, type Place } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import { PortalStyles } from "../styles/portal.js";
import { describe, problem } from "../reactive/problems.js";
import { renderWatchers } from "../reactive/scheduler.js";
import { VNode, type Node } from "../tree/node.js";
import { childOf, mountChild, patch, removeNodes } from "../tree/patch.js";
import { nodesOf, View } from "../tree/view.js";

export interface PortalProps {
  /** Where the children go. The default is the body. */
  to?: Container | null;
  children?: Node;
}

/** An empty text where the portal stands, and the children somewhere else. */
export class PortalView extends View {
  content: View | undefined;
  /** The parent of the children while a Suspense keeps them out of the target. */
  declare hiddenIn?: ParentNode;
  private readonly styles: PortalStyles;
  private readonly adopted = new WeakSet<ChildNode>();

  constructor(
    node: VNode,
    readonly target: Place,
  ) {
    super();
    this.type = node.type;
    this.key = node.key;
    this.dom = unhidden(place.document).createTextNode("");
    this.styles = new PortalStyles(() => this.dom!.parentNode as Container | null, target);
    renderWatchers.add(this.adoptElements);
  }

  private inTarget(action: () => void): void {
    const outer = place;
    setPlace(this.target);
    try {
      action();
    } finally {
      setPlace(outer);
    }
  }

  /** A component below may replace a top-level element without the portal being rendered. */
  private readonly adoptElements = (): void => {
    for (const node of this.content ? nodesOf(this.content) : []) {
      if (!("tagName" in node) || this.adopted.has(node)) continue;
      this.adopted.add(node);
      this.inTarget(() => this.styles.adopt(node as Element));
    }
  };

  update(node: VNode): void {
    const container = this.hiddenIn ?? this.target.container;
    const child = childOf(node.data);
    this.inTarget(
      () => (this.content = this.content ? patch(this.content, child, container) : mountChild(child, container, null)),
    );
  }

  release(inner: Part[]): void {
    renderWatchers.delete(this.adoptElements);
    // The nodes go last, after the cleanups of what they show.
    inner.push(this.content!);
  }

  override cleanUp(): void {
    this.styles.release();
    removeNodes(this.content!);
  }
}

function mountPortal(node: VNode, parent: ParentNode, before: ChildNode | null): View {
  const target = (node.key ?? unhidden(unhidden(place.container).ownerDocument).body) as Container;
  if (!target.ownerDocument) throw problem("bad-container", process.env.NODE_ENV !== "production" && describe(target));
  const view = new PortalView(node, createPlace(target, place.nonce));
  insertNode(parent, view.dom!, before);
  view.update(node);
  return view;
}

/** Renders its children in `to`. They keep their contexts, boundary and styles; a new target mounts them afresh. */
export function Portal(props: PortalProps): Node {
  return new VNode(mountPortal, mountPortal, props.children, props.to);
}
