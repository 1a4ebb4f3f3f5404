import { unhidden } from "../dom/unhidden.js";
import { byReference } from "../generic/kinds.js";
import { Cell } from "../reactive/cell.js";
import { describe, warn } from "../reactive/problems.js";
import { flush } from "../reactive/scheduler.js";
import { untrack } from "../reactive/tracking.js";
import { responses } from "../server/responses.js";
import type { ComponentView } from "../tree/component.js";
import { nodesOf } from "../tree/view.js";
import { hashAddresses, parse, pathAddresses, placeAt, placeOf, tailOf } from "./addresses.js";
import { watchArrivals, type Listen } from "./arrival.js";
import { matchRoutes, pathOf, redirectOf, type Match } from "./match.js";
import type { NavigateOptions, RouterHandle, RouterProps } from "./types.js";

/**
 * After a refusal, `proceed` takes the same step again without asking this guard. Both arguments are missing when the
 * whole page is about to be unloaded.
 */
export type Guard = (to?: string, proceed?: () => void) => boolean;

/** What the router keeps in `history.state`. Entries count up by one, so their difference is a number of steps. */
interface Stored {
  entry: number;
  state?: unknown;
}

export interface Navigation {
  readonly handle: RouterHandle;
  readonly guards: Set<Guard>;
  /** Matches the present place again, as the routes may have changed. */
  match(): Match | undefined;
  /** The place that `to` names, and its `href`. */
  locate(to: string): [place?: URL, href?: string];
  followLink(event: MouseEvent, options?: NavigateOptions): void;
  stop(): void;
}

const MAX_REDIRECTS = 20;

/** The state of one Router, and its ties to the history. */
export function startNavigation(view: ComponentView, props: RouterProps): Navigation {
  const response = responses.get(view.root);
  const container = view.place && unhidden(view.place.container);
  /** Missing in memory and on the server. */
  const window =
    (props.history !== "memory" && container && unhidden(container.ownerDocument).defaultView) || undefined;
  const isHash = props.history === "hash";
  const addresses = isHash ? hashAddresses : pathAddresses(props.base, window?.location.href);
  const guards: Navigation["guards"] = new Set();
  const cleanups: (() => void)[] = [];
  const listen: Listen = (target, type, listener, capture) => {
    target.addEventListener(type, listener as EventListener, { capture, passive: capture });
    cleanups.push(() => target.removeEventListener(type, listener as EventListener, capture));
  };
  const members: Record<string, Cell<unknown>> = {};
  const memory: [URL, unknown][] = [];
  const outcome: { status?: number; redirect?: string } = {};
  const start = window ? new URL(window.location.href) : placeAt((props.url ?? "").replace(/^\w+:\/\/[^/?#]*/, ""));
  const stored = window?.history.state as Stored | undefined;
  // The clock keeps the entries of one visit apart from those of another in the same tab.
  let entry = stored?.entry ?? (window ? Date.now() : 0);
  let state = stored?.state;
  let place = addresses.read(start) ?? start;
  /** No route matches an address outside `base`. A `url` for memory may leave `base` out. */
  let outside = place === start && props.history !== "memory" && (window || props.url) ? start : undefined;
  let shown: Match | undefined;
  let { routes } = props;
  /** The guards that have let the next step proceed. */
  let agreed: Guard[] = [];

  /** Follows redirects. */
  const resolve = (to: URL): [URL, Match | undefined] => {
    for (let count = 0; count < MAX_REDIRECTS; count++) {
      const match = to === outside ? undefined : matchRoutes(props.routes, to);
      const next = match && redirectOf(match, to);
      outcome.status ??= match?.levels.find(([route]) => route.status)?.[0].status;
      if (!next) return [to, match];
      to = next;
    }
    throw new Error(
      process.env.NODE_ENV !== "production"
        ? `Whack DS (redirect-loop): The redirects from "${to.pathname}" never reach a page. Check the routes.`
        : "Whack DS (redirect-loop)",
    );
  };

  /** Writes an entry of the history. With no `to`, the address stays. */
  const record = (next: Stored, to?: URL, isNew?: boolean): void => {
    // A `base` element must not move a hash to another page.
    const address = to && window && new URL(addresses.write(to), window.location.href);
    if (window) window.history[isNew ? "pushState" : "replaceState"](next, "", address);
    else memory.splice(next.entry, Infinity, [to ?? place, next.state]);
    ({ entry, state } = next);
  };

  /** Each member of the handle is a state of its own, so that a reader of one does not follow the rest. */
  const show = (to: URL, match: Match | undefined): void => {
    const values = {
      path: pathOf((place = to)),
      params: (shown = match)?.params ?? {},
      query: new URLSearchParams(to.search),
      hash: to.hash,
      state,
    };
    for (const [name, value] of Object.entries(values)) {
      if (members[name]) members[name].value = value;
      else {
        members[name] = new Cell<unknown>(value);
        Object.defineProperty(handle, name, { get: () => members[name].value, enumerable: true });
      }
    }
  };

  /** Without `scrolls`, the page stays as it is, and nothing is announced. */
  const move = (to: URL, match: Match | undefined, scrolls: boolean, restores: boolean): void => {
    if (pathOf(to) !== pathOf(place) || outside) view.notify();
    if (scrolls) arrive?.(to, place, restores);
    show(to, match);
  };

  const mayLeave = (to: URL, repeat: () => unknown, replaces?: boolean): boolean => {
    const passed = agreed;
    agreed = [];
    if (!guards.size || (pathOf(to) === pathOf(place) && (replaces || to.search === place.search))) return true;
    // A handler may have just saved the work, and each guard must be one that knows it.
    flush();
    return [...guards].every(
      (guard) =>
        passed.includes(guard) ||
        guard(tailOf(to), () => {
          agreed = [...passed, guard];
          repeat();
        }),
    );
  };

  const go = (target: URL | undefined, options?: NavigateOptions): boolean =>
    untrack(() => {
      if (!target || view.released) return false;
      const [to, match] = resolve(target);
      const replaces = options?.replace;
      if (response) return !!(outcome.redirect ??= addresses.write(to));
      if (!mayLeave(to, () => go(target, options), replaces)) return false;
      const isNew = !replaces && to.href !== place.href;
      const staysPut = replaces && pathOf(to) === pathOf(place) && (!to.hash || to.hash === place.hash);
      remember?.();
      record({ entry: entry + +isNew, state: options?.state }, to, isNew);
      move(to, match, !staysPut, false);
      return true;
    });

  /** The history has moved: by Back or Forward, or to a fragment, for which the browser makes an entry and scrolls. */
  const traverse = (): void => {
    const { history, location } = window!;
    const address = new URL(location.href);
    const known = history.state as Stored | null;
    const isKnown = !!known?.entry;
    const target = addresses.read(address, place) ?? (outside = address);
    const next = isKnown ? known : { ...known, entry: entry + +(target.href !== place.href) };
    // This is the way back from a step that a guard refused.
    if (isKnown && next.entry === entry) return;
    const [to, match] = resolve(target);
    if (!mayLeave(to, () => next.entry === entry || history.go(next.entry - entry))) {
      history.replaceState(next, "");
      return history.go(entry - next.entry);
    }
    record(next, to === outside ? undefined : to);
    // The browser finds no fragment in a hash address, nor in a shadow root.
    move(to, match, isKnown || isHash || root !== window!.document, isKnown);
  };

  const locate: Navigation["locate"] = (to) => {
    const whole = window && `${to}`.startsWith(`${window.location.origin}/`) && new URL(to);
    const target = whole ? addresses.read(whole, place) : placeOf(to, place);
    if (process.env.NODE_ENV !== "production") {
      if (typeof to !== "string" && !((to as unknown) instanceof URL))
        warn(`${describe(to)} is no address. Pass a string, such as "/issues/7" or "?page=2".`);
      else if (!target)
        warn(`${describe(to)} is outside the app, so the router does not go there. Use a plain <a href>.`);
    }
    return [target, target && addresses.write(target)];
  };

  const followLink: Navigation["followLink"] = (event, options) => {
    const link = (event.composedPath() as HTMLElement[]).find((node) => unhidden(node).matches?.("a,area"));
    const href = link?.getAttribute("href") ?? link?.getAttribute("xlink:href");
    const isModified = event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
    if (typeof href !== "string" || event.defaultPrevented || isModified || link!.isContentEditable) return;
    if (link!.matches('[download],[rel~=external],[target]:not([target=""],[target=_self])')) return;
    const here = window?.location ?? placeAt(addresses.write(place));
    const address = parse(href, window && !(isHash && href[0] === "#") ? link!.baseURI : here.href);
    if (address?.protocol !== here.protocol || address.host !== here.host) return;
    const isThisPage = address.pathname + address.search === here.pathname + here.search;
    // Only the browser can make a fragment the `:target`, so it gets those of this page.
    if (isHash ? !isThisPage : isThisPage && href.includes("#") && window && !options?.replace && !options?.state)
      return;
    const target = isHash && href === "#" ? place : addresses.read(address, place);
    if (!target || !matchRoutes(props.routes, target)) return;
    event.preventDefault();
    go(target, options);
  };

  const handle = byReference({
    navigate: (to: string, options?: NavigateOptions) => go(locate(to)[0], options),
    back(): void {
      if (view.released) return;
      if (window) return window.history.back();
      const [to, kept] = memory[entry - 1] ?? [];
      if (!to || !untrack(() => mayLeave(to, handle.back))) return;
      record({ entry: entry - 1, state: kept }, to);
      move(...untrack(() => resolve(to)), false, false);
    },
  }) as RouterHandle;

  const match = (): Match | undefined => {
    const [to, found] = resolve(place);
    if (to !== place) {
      outcome.redirect = addresses.write(to);
      record({ entry, state }, to);
    }
    outcome.status ??= found ? 200 : 404;
    if (to !== place || !members.path || found?.rank !== shown?.rank || props.routes !== routes) show(to, found);
    routes = props.routes;
    return found;
  };

  // A loop of redirects throws here, before there is anything to undo.
  match();
  record({ ...stored, entry, state });
  const root = container?.getRootNode() as Document;
  const [arrive, remember, stop] = window ? watchArrivals(window, unhidden(root), listen, () => entry) : [];
  if (window) {
    listen(window, "popstate", traverse);
    listen(window, "click", followLink);
    // From the window, the links in a closed shadow root cannot be seen.
    if (root !== window.document) listen(root, "click", followLink);
    cleanups.push(stop!);
    arrive!(place, undefined, true);
  } else if (response) {
    if (process.env.NODE_ENV !== "production" && isHash)
      warn('A browser never sends the fragment, so a server cannot tell which page to render. Use history="browser".');
    // All hash addresses are one request, so a redirect to another would never end.
    cleanups.push(response.add(view, { outcome: isHash ? { status: 200 } : outcome }));
  } else {
    listen(container, "click", (event: MouseEvent) => {
      if (nodesOf(view).some((node) => event.composedPath().includes(node))) followLink(event);
    });
  }
  return { handle, guards, match, locate, followLink, stop: () => cleanups.forEach((cleanup) => cleanup()) };
}
