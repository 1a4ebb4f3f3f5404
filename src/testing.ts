import {
  fireEvent as fireWithoutFlush,
  within,
  type BoundFunctions,
  type EventType,
  type FireObject,
  type queries,
} from "@testing-library/dom";
import { flush } from "./reactive/scheduler.js";
import type { Node } from "./tree/node.js";
import { mount, type Root, type RootOptions } from "./tree/root.js";

export { screen, waitFor, within } from "@testing-library/dom";

type Rendered = Root & BoundFunctions<typeof queries> & { container: HTMLElement };

const mounted = new Map<HTMLElement, Root>();

/** Mounts a node in a new container in the body. The queries search the whole body, so they find what portals hold. */
export function render(node: Node, options?: RootOptions): Rendered {
  const container = document.body.appendChild(document.createElement("div"));
  const root = mount(node, container, options);
  mounted.set(container, root);
  return { ...within(document.body), ...root, container };
}

/** Unmounts everything that `render` mounted, and removes the containers. */
export function cleanup(): void {
  for (const [container, root] of mounted) {
    mounted.delete(container);
    root.unmount();
    container.remove();
  }
}

function flushing<Arguments extends unknown[]>(fire: (...args: Arguments) => boolean) {
  return (...args: Arguments): boolean => {
    const notCancelled = fire(...args);
    flush();
    return notCancelled;
  };
}

/** Testing Library's `fireEvent`, which here also flushes, so that the DOM is up to date on return. */
export const fireEvent: typeof fireWithoutFlush = Object.assign(
  flushing(fireWithoutFlush),
  Object.fromEntries(
    Object.keys(fireWithoutFlush).map((type) => [type, flushing(fireWithoutFlush[type as EventType])]),
  ) as FireObject,
);

// As in Testing Library's other bindings, a runner with global hooks cleans up after each test.
(globalThis as { afterEach?: (hook: () => void) => void }).afterEach?.(cleanup);
