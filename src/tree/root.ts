import { releaseAll } from "../dom/part.js";
import { createPlace, place, setPlace, type Container, type Place } from "../dom/place.js";
import { attempt, owner, setOwner } from "../reactive/owner.js";
import { describe, problem } from "../reactive/problems.js";
import { flushRoot, queueTask, SETTLED } from "../reactive/scheduler.js";
import { component, ComponentView } from "./component.js";
import type { Node } from "./node.js";
import { removeNodes } from "./patch.js";

export interface RootOptions {
  /** Gets what no boundary catches. The default is `reportError`. */
  error?: (error: unknown) => void;
  /** Starts each id that `useId` makes. */
  idPrefix?: string;
  /** For the `<style>` elements that the root inserts. */
  nonce?: string;
}

export interface Root {
  /** Renders another node in place of the last. */
  update(node: Node): void;
  unmount(): void;
}

/** The top of a tree: a component that renders `content`, and takes every error that gets this far. */
export function createRootView(content: () => Node, where: Place | undefined, options: RootOptions): ComponentView {
  const outerOwner = owner;
  const outerPlace = place;
  setOwner(undefined);
  // The server has no place, and never asks for it.
  setPlace(where!);
  const view = new ComponentView(component(content, { idPrefix: options.idPrefix }), where?.container as Container);
  setOwner(outerOwner);
  setPlace(outerPlace);
  view.catches = (error) => {
    try {
      (options.error ?? globalThis.reportError ?? console.error)(error);
    } catch (rethrown) {
      // It leaves `flush` once the DOM is whole again. With no owner, nothing catches it a second time.
      attempt(undefined, () =>
        queueTask(SETTLED, () => {
          throw rethrown;
        }),
      );
    }
    return true;
  };
  return view;
}

/** `prepare` may give the root DOM that exists already. */
export function startRoot(
  node: Node,
  container: Container,
  options: RootOptions = {},
  prepare?: (view: ComponentView) => void,
): Root {
  if (!container?.ownerDocument)
    throw problem("bad-container", process.env.NODE_ENV !== "production" && describe(container));
  const view = createRootView(() => node, createPlace(container, options.nonce), options);
  const update = (next: Node): void => {
    node = next;
    view.dirty = true;
    flushRoot(view);
  };
  prepare?.(view);
  flushRoot(view);
  return {
    update,
    unmount() {
      if (view.released) return;
      // As a render, so that it waits if the root is in the middle of one.
      view.run = () => {
        if (view.released) return;
        releaseAll([view]);
        removeNodes(view);
        // The handle may outlive the tree.
        view.child = undefined;
      };
      update(null);
    },
  };
}

/** Renders `node` after whatever the container holds, and runs its effects. */
export const mount: (node: Node, container: Container, options?: RootOptions) => Root = startRoot;
