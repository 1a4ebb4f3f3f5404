// Events that came before the script did. What an element is like tells which it has had, and its handlers get those.
import { hasHandler } from "../dom/listeners.js";
import { focusedNear } from "../dom/nodes.js";
import { unhidden } from "../dom/unhidden.js";
import { queueTask, SETTLED } from "../reactive/scheduler.js";

/** How long a browser may take to send an event for a state that shows already, in ms. */
const LATE_EVENTS = 100;

export function windowOf(element: Element): typeof globalThis {
  return unhidden(unhidden(element).ownerDocument).defaultView ?? globalThis;
}

type EventClass = "Event" | "ToggleEvent" | "FocusEvent" | "MouseEvent" | "PointerEvent" | "AnimationEvent";
type Init = EventInit & ToggleEventInit & AnimationEventInit;

export function fire(element: Element, type: string, init: Init = {}, kind: EventClass = "Event"): void {
  const view = windowOf(element);
  unhidden(element).dispatchEvent(new (view[kind] ?? view.Event)(type, init));
}

/** Other listeners have had the real event, so it is sent again only if one of our handlers would get it. */
function isAwaited(element: Element, type: string, bubbles?: boolean): boolean {
  for (let at: Node | null = element; at; at = unhidden(at).parentNode) {
    if (hasHandler(at, type, at === element || bubbles ? undefined : true)) return true;
  }
  return false;
}

/** The real event may still be in the browser's queue. It is dropped, unless the element has changed meanwhile. */
function dropLateEvent(element: Element, type: string): void {
  const root = unhidden(unhidden(element).getRootNode());
  const changes = new (windowOf(element).MutationObserver)(() => stop());
  const drop = (event: Event): void => {
    if (event.target !== element || !event.isTrusted) return;
    event.stopImmediatePropagation();
    stop();
  };
  const stop = (): void => {
    changes.disconnect();
    root.removeEventListener(type, drop, true);
  };
  changes.observe(element, { attributeFilter: ["src", "srcset", "href", "data", "open"] });
  root.addEventListener(type, drop, true);
  setTimeout(stop, LATE_EVENTS);
}

function mediaEvents(media: HTMLVideoElement): (string | false)[] {
  const { readyState, paused, ended } = media;
  const hasPlayed = !paused || media.played.length > 0;
  const hasMetadata = readyState >= media.HAVE_METADATA;
  return [
    (media.volume !== 1 || (media.muted !== media.defaultMuted && !!media.canPlayType("audio/wav"))) && "volumechange",
    media.playbackRate !== 1 && "ratechange",
    (!!media.currentSrc || !!media.error) && "loadstart",
    hasMetadata && "durationchange",
    hasMetadata && media.videoWidth > 0 && "resize",
    hasMetadata && "loadedmetadata",
    readyState >= media.HAVE_CURRENT_DATA && "loadeddata",
    media.buffered.length > 0 && "progress",
    readyState >= media.HAVE_FUTURE_DATA && "canplay",
    readyState >= media.HAVE_ENOUGH_DATA && "canplaythrough",
    hasPlayed && "play",
    hasPlayed && (paused || readyState >= media.HAVE_FUTURE_DATA) && "playing",
    media.currentTime > 0 && "timeupdate",
    hasPlayed && paused && "pause",
    ended && "ended",
    !!media.error && "error",
  ];
}

/** A media element tries its sources in order. */
function hasSourceFailed(source: HTMLSourceElement): boolean {
  const media = source.parentNode as HTMLMediaElement;
  if (!/^(audio|video)$/.test(media.localName) || media.hasAttribute("src")) return false;
  const sources = [...media.querySelectorAll("source")];
  const current = sources.findIndex(({ src }) => src === media.currentSrc);
  return media.networkState === media.NETWORK_NO_SOURCE || sources.indexOf(source) < current;
}

/** For an element that does not tell: the browser's record of finished requests does. */
function outcomeOfRequest(element: Element, attribute: string): string | false {
  const written = element.getAttribute(attribute);
  if (!written || !URL.canParse(written, element.baseURI)) return false;
  const { performance, origin } = windowOf(element);
  const url = new URL(written, element.baseURI);
  if (url.protocol === "data:") return "load";
  const request = performance.getEntriesByName?.(url.href, "resource").at(-1) as PerformanceResourceTiming | undefined;
  if (!request) return false;
  // The status is 0 for no answer, but also for an answer from another origin.
  return request.responseStatus >= 400 || (request.responseStatus === 0 && url.origin === origin) ? "error" : "load";
}

function hasFrameLoaded(frame: HTMLIFrameElement): boolean {
  const inner = frame.contentDocument;
  if (!inner) return !!outcomeOfRequest(frame, "src");
  // A frame holds a blank page until its own arrives.
  const isWaiting = inner.URL === "about:blank" && (frame.hasAttribute("srcdoc") || !/^(about:|$)/.test(frame.src));
  return inner.readyState === "complete" && !isWaiting;
}

function loadingEvents(element: Element, tag: string): (string | false)[] {
  switch (tag) {
    case "img": {
      const image = element as HTMLImageElement;
      const hasSource = !!image.currentSrc || image.hasAttribute("src") || image.hasAttribute("srcset");
      return [hasSource && image.complete && (image.naturalWidth || image.naturalHeight ? "load" : "error")];
    }
    case "audio":
    case "video":
      return mediaEvents(element as HTMLVideoElement);
    case "source":
      return [hasSourceFailed(element as HTMLSourceElement) && "error"];
    case "track": {
      const { readyState, LOADED, ERROR } = element as HTMLTrackElement;
      return [readyState === LOADED && "load", readyState === ERROR && "error"];
    }
    case "iframe":
      return [hasFrameLoaded(element as HTMLIFrameElement) && "load"];
    case "style":
      return [!!(element as HTMLStyleElement).sheet && "load"];
    case "link":
    case "image":
      return [outcomeOfRequest(element, element.hasAttribute("href") ? "href" : "xlink:href")];
    case "object":
      return [outcomeOfRequest(element, "data")];
    case "script":
    case "embed":
    case "input":
      return [outcomeOfRequest(element, "src")];
    default:
      return [];
  }
}

/** The CSS animations that the element has started, each with whether it is over. */
function startedAnimations(element: Element): [name: string, hasEnded: boolean][] {
  if (!unhidden(element).checkVisibility?.()) return [];
  const current = unhidden(element).getAnimations() as CSSAnimation[];
  const names = windowOf(element).getComputedStyle(element).animationName.split(", ");
  return names.flatMap((name) => {
    const animation = current.find(({ animationName }) => animationName === name);
    const hasEnded = !animation || animation.playState === "finished";
    const hasStarted = hasEnded || Number(animation.currentTime) > animation.effect!.getTiming().delay!;
    return name !== "none" && hasStarted ? [[name, hasEnded]] : [];
  });
}

function sendMissedEvents(element: Element, tag: string, toggled: string | undefined): void {
  const members = unhidden(element as HTMLElement);
  const send = (type: string, init?: Init, kind?: EventClass, mayBeQueued?: boolean): void => {
    if (!isAwaited(element, type, init?.bubbles)) return;
    if (mayBeQueued) dropLateEvent(element, type);
    fire(element, type, init, kind);
  };

  for (const type of loadingEvents(element, tag)) if (type) send(type, {}, "Event", true);
  if (toggled === "hidden") send("beforematch", { bubbles: true });
  const isPopover = !!members.showPopover && members.hasAttribute("popover");
  if (isPopover || tag === "details" || tag === "dialog") {
    const isOpen = isPopover ? members.matches(":popover-open") : members.hasAttribute("open");
    const states = { oldState: isOpen ? "closed" : "open", newState: isOpen ? "open" : "closed" };
    // Only a disclosure also gets the event for being open from the start.
    if (toggled === "open" || (isOpen && (isPopover || tag === "details"))) {
      if (tag !== "details") send("beforetoggle", states, "ToggleEvent");
      send("toggle", states, "ToggleEvent", !isPopover);
      if (tag === "dialog" && !isOpen) send("close", {}, "Event", true);
    }
  }
  // These ask for style or layout, so only an element's own handler is a reason to look.
  if (hasHandler(element, "pointerenter") && members.matches(":hover")) send("pointerenter", {}, "PointerEvent");
  if (hasHandler(element, "mouseenter") && members.matches(":hover")) send("mouseenter", {}, "MouseEvent");
  for (const type of ["scroll", "scrollend"]) {
    if (hasHandler(element, type) && (members.scrollTop || members.scrollLeft)) send(type);
  }
  if (hasHandler(element, "animationstart") || hasHandler(element, "animationend")) {
    for (const [animationName, hasEnded] of startedAnimations(element)) {
      send("animationstart", { bubbles: true, animationName }, "AnimationEvent");
      if (hasEnded) send("animationend", { bubbles: true, animationName }, "AnimationEvent");
    }
  }
}

const EVENTFUL_TAGS =
  /^(img|image|audio|video|source|track|iframe|style|link|object|script|embed|input|details|dialog)$/;
const EVENTFUL_NAMES = /popover$|(pointer|mouse)enter$|scroll(end)?$|animation(start|end)$/;

/** Gives the handlers of an adopted element what they have missed, after the effects. `toggled` is the attribute that was kept. */
export function catchUp(element: Element, tag: string, names: string[], toggled: string | undefined): void {
  if (toggled || EVENTFUL_TAGS.test(tag) || names.some((name) => EVENTFUL_NAMES.test(name)))
    queueTask(SETTLED, () => sendMissedEvents(element, tag, toggled));
}

/** The same for the element that has the focus. Call this before any is adopted. */
export function catchUpOnFocus(container: ParentNode): void {
  const focused = focusedNear(container);
  if (!focused || focused === container || !unhidden(container).contains(focused)) return;
  queueTask(SETTLED, () => {
    if (focusedNear(container) !== focused) return;
    if (isAwaited(focused, "focus")) fire(focused, "focus", { composed: true }, "FocusEvent");
    if (isAwaited(focused, "focusin", true)) fire(focused, "focusin", { bubbles: true, composed: true }, "FocusEvent");
  });
}
