import type { Node, Props } from "../tree/node.js";

/** Makes a tag that `h` calls in place, so that it costs no component. */
export function expanding<TagProps>(expand: (props: Props) => Node): (props: TagProps) => Node {
  return Object.assign(expand as (props: unknown) => Node, { expands: true });
}
