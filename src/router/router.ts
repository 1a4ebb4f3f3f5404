import { Part } from "../dom/part.js";
import { unhidden } from "../dom/unhidden.js";
import { useHook } from "../hooks/use-hook.js";
import { describe, warn } from "../reactive/problems.js";
import { isPaused } from "../transition/views.js";
import { component, type ComponentView } from "../tree/component.js";
import type { Node } from "../tree/node.js";
import { checkRoutes } from "./check-routes.js";
import { startNavigation, type Guard, type Navigation } from "./navigation.js";
import type { CheckedRoutes, Route, RouterHandle, RouterProps } from "./types.js";

const navigations = /* @__PURE__ */ new WeakMap<ComponentView, Navigation>();

/** Runs an action when its component is removed. */
class Release extends Part {
  constructor(readonly release: () => void) {
    super();
  }
}

/** Shows the route that the address matches. */
export function Router<const Routes extends readonly Route[]>(
  props: RouterProps<Routes & NoInfer<CheckedRoutes<Routes>>>,
): Node {
  const { navigation, view } = useHook("Router", (view) => {
    if (process.env.NODE_ENV !== "production") {
      checkRoutes(props.routes);
      if (!["browser", "hash", "memory", undefined].includes(props.history))
        warn(`${describe(props.history)} is no kind of history. Write "browser", "hash" or "memory".`);
      if ("children" in props)
        warn("A Router shows no children. Put them in the component of a route around the others.");
    }
    const started = startNavigation(view, props);
    navigations.set(view, started);
    return Object.assign(new Release(started.stop), { navigation: started, view });
  });
  const match = navigation.match();
  if (process.env.NODE_ENV !== "production") {
    if (!match && view.place)
      warn(
        `No route matches the address, so the Router shows nothing. Check its base, or add a route with the path "*".`,
      );
  }
  let children: Node;
  // With its pattern as the key, a component that serves two routes starts afresh on each.
  for (const [route, pattern] of match?.levels ?? []) {
    if (route.component) children = component(route.component, { params: match!.params, children }, pattern.join("/"));
  }
  return children;
}

/** That of the nearest Router. `user` names the hook or the component that asks. */
export function navigationAround(view: ComponentView, user: string): Navigation {
  for (let outer = view.parent; outer; outer = outer.parent) if (navigations.has(outer)) return navigations.get(outer)!;
  throw new Error(
    process.env.NODE_ENV !== "production"
      ? `Whack DS (no-router): ${user} works only inside a Router. Put this component in a route, or in a route around the others. In a test, use <Router history="memory">.`
      : "Whack DS (no-router)",
  );
}

/** The present address, and the ways to change it. `Path` gives `params` their type. */
export function useRouter<Path extends string = string>(): RouterHandle<Path> {
  return useHook("useRouter", (view) => navigationAround(view, "useRouter").handle as RouterHandle<Path>);
}

/** Asks `guard` before each navigation, and stays if it returns false. */
export function useLeaveGuard(guard: Guard): void {
  const hook = useHook("useLeaveGuard", (view) => {
    const { guards } = navigationAround(view, "useLeaveGuard");
    const window = view.place && unhidden(view.place.document).defaultView;
    const ask: Guard = (to, proceed) => {
      // A page that is on its way out of a Transition has been left already.
      const allowed: unknown = isPaused(view) || held.guard(to, proceed);
      if (process.env.NODE_ENV !== "production" && (allowed === undefined || allowed instanceof Promise))
        warn(
          "A leave guard must return true or false at once. To ask in a dialog, refuse, and call its second argument after the answer.",
        );
      return !!allowed;
    };
    const beforeUnload = (event: Event): unknown => ask() || event.preventDefault();
    const release = new Release(() => {
      guards.delete(ask);
      window?.removeEventListener("beforeunload", beforeUnload);
    });
    const held = Object.assign(release, { guard });
    guards.add(ask);
    window?.addEventListener("beforeunload", beforeUnload);
    return held;
  });
  hook.guard = guard;
}
