import { renderingComponent } from "./rendering.js";
import type { Node } from "./node.js";

/** A component as a class. Its constructor runs for each render, and assigns `final`. */
export class UIComponent<Props = object> {
  /** @internal Subclasses inherit it, and an app that has none need not ship this class to tell. */
  static readonly $constructs = true;
  /** What to render. */
  final: Node;
  props: Props;

  constructor(props?: Props) {
    this.props = props ?? (renderingComponent?.props as Props);
  }
}
