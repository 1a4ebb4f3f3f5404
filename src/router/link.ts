import { callHandler, type Handler } from "../dom/call-handler.js";
import { useHook } from "../hooks/use-hook.js";
import type { HTMLProps } from "../jsx/index.js";
import { createNode } from "../tree/create-node.js";
import { VNode, type Node } from "../tree/node.js";
import { pathOf } from "./match.js";
import { navigationAround } from "./router.js";
import type { NavigateOptions } from "./types.js";

interface Target extends NavigateOptions {
  /** A path from `base`, or an address that is relative to the present one. */
  to: string;
}

export type LinkProps = HTMLProps<"a"> & Target & { href?: never };

/** The values of `href`, `aria-current` and `click`, given the user's own for the last two. */
function useLink(target: Target, current: unknown, click: unknown): unknown[] {
  const { handle, locate, followLink } = useHook("Link", (view) => navigationAround(view, "Link"));
  const [place, href] = locate(target.to);
  // Most links name a path alone, and need not render when the query changes.
  const hasOtherQuery = !/^[^?#]+(#|$)/.test(target.to) && `${handle.query}` !== `${place?.searchParams}`;
  const isCurrent =
    handle.path === (place && pathOf(place)) && !hasOtherQuery && (!place!.hash || place!.hash === handle.hash);
  // A handler of its own serves where the click never gets to the window.
  const follow = (event: MouseEvent): void => {
    if (click) callHandler(click as Handler, event.currentTarget as Element, event);
    followLink(event, target);
  };
  return [href, current ?? (isCurrent ? "page" : null), follow];
}

/** An `a` that leads to a place in the app, and says whether that is the present one. */
export function Link(props: LinkProps): Node {
  const { to, replace, state, ...attributes } = props;
  const [href, current, click] = useLink({ to, replace, state }, props["aria-current"], props.click);
  return createNode("a", { ...attributes, href, "aria-current": current, click });
}

/** The same for compiled code. The first three holes of the template `anchor` are those of `useLink`. */
export function CompiledLink(props: Target & { anchor: VNode }): Node {
  const { mount, type, data } = props.anchor;
  const [, current, click, ...others] = data as unknown[];
  return new VNode(mount, type, [...useLink(props, current, click), ...others], undefined);
}
