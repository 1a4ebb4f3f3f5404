import { afterRender } from "../reactive/scheduler.js";
import { place } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import type { RootStyles } from "./root-styles.js";

/** A document or shadow root. */
export interface StyleRoot {
  readonly node: Document | ShadowRoot;
  readonly document: Document;
  nonce?: string;
  /** Made when the first sheet or icon rule is inserted. */
  styles?: RootStyles;
}

const roots = /* @__PURE__ */ new WeakMap<Node, StyleRoot>();

function rootOf(node: StyleRoot["node"], document: Document, nonce: string | undefined): StyleRoot {
  let root = roots.get(node);
  // A constructed sheet belongs to one document, so a shadow root that has moved to another starts afresh.
  if (root?.document !== document) roots.set(node, (root = { node, document }));
  root.nonce = nonce ?? root.nonce;
  return root;
}

export function documentRootOf({ document, nonce }: StyleRoot): StyleRoot {
  return rootOf(document, document, nonce);
}

export function windowOf(node: Node): Document["defaultView"] {
  return unhidden(unhidden(node).ownerDocument!).defaultView;
}

/** The shadow root that a node is in, or else its document. */
export function rootAround(node: Node, nonce: string | undefined): StyleRoot {
  const top = unhidden(node).getRootNode();
  const document = unhidden(node).ownerDocument!;
  const isShadowRoot = unhidden(top).nodeType === unhidden(top).DOCUMENT_FRAGMENT_NODE && "host" in top;
  return rootOf(isShadowRoot ? (top as ShadowRoot) : document, document, nonce);
}

/** Spares all but the first element of a render the search for its root. */
let current: { container: Node; root: StyleRoot } | undefined;

/** The root that is being patched. */
export function currentRoot(): StyleRoot {
  const { container, nonce } = place;
  if (current?.container !== container) {
    current = { container, root: rootAround(container, nonce) };
    current.root.styles?.restore();
    afterRender(() => (current = undefined));
  }
  return current.root;
}
