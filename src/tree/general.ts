import type { Setter } from "../dom/attributes.js";
import type { ElementView } from "./element.js";
import type { Props, VNode } from "./node.js";

/** The last is the value to set, or what the setter kept. */
export type Attribute = [name: string, setter: Setter, value: unknown];

/** What compiled TSX needs only once `h` has made an element, or a `<w.Style>`. That code puts it here. */
export const general: {
  attributesOf?(tag: string, props: Props): Attribute[];
  appliedTo?(view: ElementView): Attribute[];
  /** Moves `<w.Style>` children to the `stylesheet` prop. */
  liftSheets?(props: Props): Props;
  /** The same for the holes of a template. */
  liftSheetsOfTemplate?(node: VNode): VNode;
} = {};
