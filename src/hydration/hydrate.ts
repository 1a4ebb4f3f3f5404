import { setPlace, type Container } from "../dom/place.js";
import { startRendering } from "../tree/component.js";
import type { Node } from "../tree/node.js";
import { prerender, type Prerendered } from "../tree/prerender.js";
import { startRoot, type Root, type RootOptions } from "../tree/root.js";
import { SERVER_ID_PREFIX } from "../hooks/use-id.js";
import { Adopter } from "./adopter.js";
import { Cursor } from "./cursor.js";
import { catchUpOnFocus } from "./missed-events.js";

/** Like `mount`, but adopts the DOM that the server gave for the same node. */
export function hydrate(node: Node, container: Container, options: RootOptions = {}): Root {
  return startRoot(node, container, { ...options, idPrefix: options.idPrefix ?? SERVER_ID_PREFIX }, (root) => {
    const update = root.run;
    root.run = () =>
      startRendering(() => {
        const components: Prerendered[] = [];
        root.run = update;
        setPlace(root.place);
        prerender(root, components);
        catchUpOnFocus(container);
        new Adopter(components).adopt(new Cursor(container, false));
      });
  });
}
