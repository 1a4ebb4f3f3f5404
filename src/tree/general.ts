import type { Setter } from "../dom/attributes.js";
import type { Props, VNode } from "./node.js";
import type { View } from "./view.js";

/** The last is the value to set, or what the setter kept. */
export type Attribute = [name: string, setter: Setter, value: unknown];

/** The attributes of an element, and its children. */
export type Parts = [Attribute[], unknown];

/** What compiled TSX needs only once `h` has made an element, or a `<w.Style>`. That code puts it here. */
export const general: {
  /** The parts of an element's node, or of its view. */
  element?(given: VNode | View): Parts;
  /** Moves `<w.Style>` children to the `stylesheet` prop. */
  liftSheets?(props: Props): Props;
  /** The same for the holes of a template. */
  template?(node: VNode): VNode;
} = {};
