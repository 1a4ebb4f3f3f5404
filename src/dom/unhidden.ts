type Members = Record<string | symbol, unknown>;

const fromPrototype: ProxyHandler<Members> = {
  get(node, name) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(node), name, node);
    return typeof member === "function" ? member.bind(node) : member;
  },
  set: (node, name, value) => Reflect.set(Object.getPrototypeOf(node), name, value, node),
};

/**
 * A way to the members of a node that may be a form or a document. On these, the name or id of a control, image or
 * frame hides the member of that name: `form.remove` may be a button. The result is not the node itself, so use one
 * member of it, and never pass it on or compare it.
 */
export function unhidden<T extends Node>(node: T): T {
  // No name hides a symbol, and this one is the same in each window.
  const kind = (node as Members)[Symbol.toStringTag];
  return kind === "HTMLFormElement" || kind === "HTMLDocument"
    ? (new Proxy(node as Members, fromPrototype) as T)
    : node;
}
