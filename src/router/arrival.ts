// What a browser does for a page that it has loaded: it scrolls, starts the focus afresh, and says the title.
import { unhidden } from "../dom/unhidden.js";
import { afterRender, renderWatchers } from "../reactive/scheduler.js";
import { stagesWithLeavers } from "../transition/views.js";
import { decode, pathOf } from "./match.js";

export type Listen = <E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
  capture?: boolean,
) => void;

const STORAGE_KEY = "whack-ds:scroll";

/** A live region is heard only if it has been in the page for a moment. */
const ANNOUNCE_DELAY = 100;

function startFocusAt(element: HTMLElement): void {
  const isFocusable = element.hasAttribute("tabindex") || element.tabIndex >= 0;
  if (!isFocusable) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  if (!isFocusable) element.removeAttribute("tabindex");
}

/** Returns what to call for each page, what records the scroll position, and what undoes it all. */
export function watchArrivals(
  window: Window,
  root: Document | ShadowRoot,
  listen: Listen,
  presentEntry: () => number,
): [arrive: (place: URL, from: URL | undefined, restores: boolean) => void, remember: () => void, stop: () => void] {
  const { history } = window;
  const document = unhidden(window.document);
  const scroller = document.scrollingElement;
  const region = document.createElement("div");
  let positions: Record<number, ScrollToOptions | undefined> = {};
  // A lazy page, its data and its title may all come late. These try again until the user does something.
  let scroll: (() => void) | undefined;
  let announce: (() => void) | undefined;

  const remember = (): void => {
    if (!scroll) positions[presentEntry()] = { left: window.scrollX, top: window.scrollY };
  };
  const retry = (): void => {
    scroll?.();
    if (announce) setTimeout(announce, ANNOUNCE_DELAY);
  };
  const withStorage = (action: (storage: Storage) => void): void => {
    try {
      action(window.sessionStorage);
    } catch {
      // Where storage is refused, positions last as long as the page.
    }
  };

  const arrive = (place: URL, from: URL | undefined, restores: boolean): void => {
    const position = restores ? positions[presentEntry()] : undefined;
    const oldTitle = document.title;
    const isNewPath = from && pathOf(from) !== pathOf(place);
    const scrollTo = (options?: ScrollToOptions): void =>
      scroller?.scrollTo({ left: 0, top: 0, ...options, behavior: "instant" });
    scroll = announce = undefined;
    afterRender(() => {
      // A field keeps the focus, as one that searches while the user types must.
      if (isNewPath && document.activeElement?.matches("body,a")) startFocusAt(document.body);
      if (from && !position) scrollTo();
      // The browser has found the fragment in the server's HTML, or the user has scrolled since.
      if (!from && !position && window.scrollY) return;
      scroll = () => {
        const target = !position && root.getElementById?.(decode(place.hash.slice(1)));
        if (position) scrollTo(position);
        if (target) {
          unhidden(target).scrollIntoView?.();
          startFocusAt(unhidden(target));
        }
        // A page that is on its way out of a Transition still takes room, and may have the same fragment.
        if (stagesWithLeavers.size) return;
        if (position ? window.scrollY + 1 > position.top! : target || !place.hash) scroll = undefined;
        remember();
      };
      if (!from || (!isNewPath && from.search === place.search)) return;
      region.textContent = "";
      if (!region.isConnected) document.body.append(region);
      announce = () => {
        const { title } = document;
        const text =
          (title !== oldTitle && title) ||
          root.querySelector("h1:not([inert] *)")?.textContent ||
          title ||
          place.pathname;
        if (region.textContent !== text) region.textContent = text;
      };
    });
  };

  region.setAttribute("aria-live", "assertive");
  region.style.cssText = "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
  history.scrollRestoration = "manual";
  withStorage((storage) => (positions = { ...JSON.parse(storage[STORAGE_KEY]) }));
  listen(window, "pagehide", () => withStorage((storage) => (storage[STORAGE_KEY] = JSON.stringify(positions))));
  listen(window, "scroll", remember);
  listen(document, "load", retry, true);
  for (const type of ["wheel", "pointerdown", "keydown", "input"])
    listen(window, type, () => (scroll = announce = undefined), true);
  renderWatchers.add(retry);

  const stop = (): void => {
    history.scrollRestoration = "auto";
    renderWatchers.delete(retry);
    region.remove();
  };
  return [arrive, remember, stop];
}
