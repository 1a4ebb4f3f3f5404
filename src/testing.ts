import {
  fireEvent as fireWithoutFlush,
  within,
  type BoundFunctions,
  type EventType,
  type queries,
} from "@testing-library/dom";
import { flush, mount, type Node } from "./index.js";

export { screen, waitFor, within } from "@testing-library/dom";

type RenderOptions = Parameters<typeof mount>[2];

type Rendered = BoundFunctions<typeof queries> & {
  container: HTMLElement;
  update(node: Node): void;
  unmount(): void;
};

const mounted = new Set<() => void>();

/** Mounts a node in a new container in the body. The queries search the whole body, so they find what portals hold. */
export function render(node: Node, options?: RenderOptions): Rendered {
  const container = document.body.appendChild(document.createElement("div"));
  let root: ReturnType<typeof mount> | undefined;
  const dispose = (): void => {
    container.remove();
    root?.unmount();
  };
  mounted.add(dispose);
  root = mount(node, container, options);
  return { ...within(document.body), container, update: root.update, unmount: root.unmount };
}

/** Unmounts everything that `render` mounted, and removes the containers. */
export function cleanup(): void {
  for (const dispose of mounted) {
    mounted.delete(dispose);
    dispose();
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
export const fireEvent = Object.assign(
  flushing(fireWithoutFlush),
  Object.fromEntries(Object.keys(fireWithoutFlush).map((type) => [type, flushing(fireWithoutFlush[type as EventType])])),
) as typeof fireWithoutFlush;

// As in Testing Library's other bindings, a runner with global hooks cleans up after each test.
(globalThis as { afterEach?: (hook: () => void) => void }).afterEach?.(cleanup);
