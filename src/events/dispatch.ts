export const CAPTURING_PHASE = 1;
export const AT_TARGET = 2;
export const BUBBLING_PHASE = 3;

/**
 * One journey of an event along a path of targets. The platform sets `target`, `currentTarget` and `eventPhase` only
 * along a DOM tree, so for as long as the journey lasts they are shadowed by properties of the event itself.
 */
export class Dispatch {
  currentTarget: object | null = null;
  phase = 0;
  passive = false;
  stopped: boolean;
  stoppedImmediately = false;
  readonly #shadows: PropertyDescriptorMap;

  constructor(
    readonly event: Event,
    path: readonly object[],
  ) {
    if (event.eventPhase) {
      throw new DOMException(`The "${event.type}" event is already being dispatched.`, "InvalidStateError");
    }
    const { preventDefault } = event;
    this.stopped = event.cancelBubble;
    this.#shadows = {
      currentTarget: { get: () => this.currentTarget },
      eventPhase: { get: () => this.phase },
      composedPath: { value: () => [...path] },
      cancelBubble: { get: () => this.stopped, set: (stop: boolean) => (this.stopped ||= stop) },
      stopPropagation: { value: () => void (this.stopped = true) },
      stopImmediatePropagation: { value: () => void (this.stopped = this.stoppedImmediately = true) },
      preventDefault: { value: () => void (this.passive || preventDefault.call(event)) },
    };
    for (const [name, shadow] of Object.entries(this.#shadows)) {
      Object.defineProperty(event, name, { ...shadow, configurable: true });
    }
    setTarget(event, path[0]);
  }

  /** Leaves the event ready to be dispatched again. As on the platform, it keeps its target. */
  end(): void {
    for (const name of Object.keys(this.#shadows)) Reflect.deleteProperty(this.event, name);
  }
}

/** The target holds until the platform dispatches the event somewhere else. */
function setTarget(event: Event, target: object): void {
  const platformTarget = (): unknown => Reflect.get(Object.getPrototypeOf(event), "target", event);
  const before = platformTarget();
  Object.defineProperty(event, "target", {
    get: () => (platformTarget() === before ? target : platformTarget()),
    configurable: true,
  });
}

/** Reports an error just as this platform reports one from a listener, which `reportError` does only in browsers. */
export function reportListenerError(error: unknown): void {
  const reporter = new EventTarget();
  reporter.addEventListener("report", () => {
    throw error;
  });
  reporter.dispatchEvent(new Event("report"));
}
