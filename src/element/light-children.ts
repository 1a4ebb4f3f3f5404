import { h, State, type Node as Content } from "../index.js";

const renderedAttribute = "data-w-rendered";
const holderAttribute = "data-w-children";

/** Does a slot's work for an element with no shadow root: it moves the children to where the component shows them. */
export class LightChildren {
  /** Where the children are: the span that stands for them or, while that is not rendered, a fragment. */
  holder: Element | DocumentFragment;
  private readonly exist = new State(false);
  /** What the component renders stands between these two. Anything outside them is a new child. */
  private readonly start: Text;
  private readonly end: Text;
  private readonly observer = new MutationObserver(() => this.collect());

  /** `restart` is called if the component's own nodes have been taken out, as by `innerHTML`. */
  constructor(
    private readonly host: HTMLElement,
    private readonly restart: () => void,
  ) {
    const { ownerDocument } = host;
    this.holder = ownerDocument.createDocumentFragment();
    this.start = ownerDocument.createTextNode("");
    this.end = ownerDocument.createTextNode("");
  }

  /** The value of `props.children`. */
  get content(): Content {
    if (!this.exist.value) return undefined;
    return h("span", { [holderAttribute]: "", style: "display: contents", bind: this.moveTo });
  }

  /** Takes the children out of the way of `render`. */
  around<T>(render: () => T): T {
    const { host } = this;
    this.add(ownChildren(host));
    host.replaceChildren(this.start);
    host.setAttribute(renderedAttribute, "");
    const result = render();
    host.append(this.end);
    this.observer.observe(host, { childList: true });
    return result;
  }

  /** Gives the children back, once the component is unmounted. */
  release(): void {
    const { host, start, end } = this;
    this.observer.disconnect();
    if (start.parentNode === host) start.replaceWith(...this.holder.childNodes);
    end.remove();
    host.removeAttribute(renderedAttribute);
  }

  /** Moves the children that have been added to the element since, as the HTML parser does one by one. */
  collect(): void {
    const nodes = [...this.host.childNodes];
    const [first, last] = [nodes.indexOf(this.start), nodes.indexOf(this.end)];
    if (last < 0) return first < 0 ? this.restart() : undefined;
    this.holder.prepend(...nodes.slice(0, Math.max(first, 0)));
    this.add(nodes.slice(last + 1));
  }

  add(nodes: (Node | string)[]): void {
    this.holder.append(...nodes);
    if (this.holder.hasChildNodes()) this.exist.value = true;
  }

  private readonly moveTo = (span: Element | null): void => {
    const nodes = [...this.holder.childNodes];
    this.holder = span ?? this.host.ownerDocument.createDocumentFragment();
    this.holder.append(...nodes);
  };
}

/** A copy of a rendered element, made by `cloneNode` or from its HTML, has its children inside the old rendering. */
function ownChildren(host: HTMLElement): Node[] {
  if (!host.hasAttribute(renderedAttribute)) return [...host.childNodes];
  const holders = [...host.querySelectorAll(`[${holderAttribute}]`)];
  const own = holders.find((holder) => holder.closest(`[${renderedAttribute}]`) === host);
  return [...(own?.childNodes ?? [])];
}

/** React and Vue go on taking the element for the parent of the children that they gave it. */
export function forwardToHolder(
  prototype: HTMLElement,
  childrenOf: (host: HTMLElement) => LightChildren | undefined,
): void {
  const native = HTMLElement.prototype;
  const parentOf = (host: HTMLElement, child: Node | null): Node => {
    const children = childrenOf(host);
    if (!child || child.parentNode !== children?.holder) return host;
    children.collect();
    return children.holder;
  };
  Object.assign(prototype, {
    insertBefore(this: HTMLElement, node: Node, child: Node | null) {
      return native.insertBefore.call(parentOf(this, child), node, child);
    },
    removeChild(this: HTMLElement, child: Node) {
      return native.removeChild.call(parentOf(this, child), child);
    },
    replaceChild(this: HTMLElement, node: Node, child: Node) {
      return native.replaceChild.call(parentOf(this, child), node, child);
    },
  });
  Object.defineProperty(prototype, "textContent", {
    get(this: HTMLElement) {
      return Reflect.get(native, "textContent", this);
    },
    set(this: HTMLElement, text: string | null) {
      const children = childrenOf(this);
      if (!children) return void Reflect.set(native, "textContent", text, this);
      children.collect();
      children.holder.textContent = text;
      children.add([]);
    },
  });
}
