import { setAttribute } from "../dom/attributes.js";
import { setMarkup } from "../dom/markup.js";
import { createElement, HTML } from "../dom/nodes.js";
import { place } from "../dom/place.js";
import { joinText } from "../tree/join-text.js";
import { VNode, type Props } from "../tree/node.js";
import { View } from "../tree/view.js";

/** A JSON script. Other elements get their text by `textContent`, which Trusted Types refuse on a script. */
class DataScriptView extends View {
  declare dom: Element;
  private readonly kept = new Map<string, unknown>();

  constructor() {
    super();
    this.type = mountDataScript;
    // A script that comes from markup can never run, so a browser does not ask where its text came from.
    const holder = createElement(place.document, "div", HTML);
    setMarkup(holder, "unsafeHTML", "<script></script>", undefined);
    this.dom = holder.firstElementChild!;
  }

  update(node: VNode): void {
    const { dom, kept } = this;
    const { children, ...attributes } = node.data as Props;
    const text = joinText(children);
    for (const name of new Set([...kept.keys(), ...Object.keys(attributes)]))
      kept.set(name, setAttribute(dom, name, attributes[name], kept.get(name)));
    if (dom.textContent !== text) dom.replaceChildren(text);
  }

  release(): void {}
}

function mountDataScript(node: VNode): View {
  const view = new DataScriptView();
  view.update(node);
  return view;
}

export function dataScript(props: Props): VNode {
  return new VNode(mountDataScript, mountDataScript, props, undefined);
}
