import { describe, expect, test, vi } from "vitest";
import { EventEmitter, EventTarget } from "whack-ds";

class Part extends EventTarget {
  constructor(
    readonly name: string,
    public parent: Part | null = null,
  ) {
    super();
  }

  get eventParent() {
    return this.parent;
  }
}

function family() {
  const top = new Part("top");
  const middle = new Part("middle", top);
  const leaf = new Part("leaf", middle);
  const log: string[] = [];
  for (const part of [top, middle, leaf]) {
    const note = (kind) => (event) => {
      log.push(`${kind} ${event.currentTarget.name} ${event.eventPhase} ${event.target.name}`);
    };
    part.on("ping", note("plain"));
    part.on("ping", note("capture"), { capture: true });
  }
  return { top, middle, leaf, log };
}

const ping = (init?: EventInit) => new Event("ping", { bubbles: true, cancelable: true, ...init });

describe("a lone target", () => {
  test("extends the platform's, under both names", () => {
    expect(new EventTarget()).toBeInstanceOf(globalThis.EventTarget);
    expect(EventEmitter).toBe(EventTarget);
  });

  test("stops calling a listener after remove or off", () => {
    const target = new EventTarget();
    const [first, second, third] = [vi.fn(), vi.fn(), vi.fn()];
    const subscription = target.on("ping", first, { capture: true });
    target.on("ping", second);
    target.on("ping", third, true);
    target.emit(ping());
    subscription.remove();
    target.off("ping", second);
    target.off("ping", third);
    target.emit(ping());
    for (const listener of [first, second, third]) expect(listener).toHaveBeenCalledOnce();
  });

  test("shares its listeners with the platform's methods, and adds each once", () => {
    const target = new EventTarget();
    const [listener, handleEvent] = [vi.fn(), vi.fn()];
    target.addEventListener("ping", listener);
    target.on("ping", listener);
    target.addEventListener("ping", { handleEvent });
    target.dispatchEvent(ping());
    expect(listener.mock.contexts).toEqual([target]);
    expect(handleEvent).toHaveBeenCalledOnce();
  });

  test("returns false from emit only for a cancelled event", () => {
    const target = new EventTarget();
    target.on("ping", (event) => event.preventDefault(), { passive: true });
    expect(target.emit(ping())).toBe(true);
    target.on("ping", (event) => event.preventDefault());
    expect(target.emit(ping())).toBe(false);
    expect(target.emit(ping({ cancelable: false }))).toBe(true);
  });

  test("honours once and signal", () => {
    const target = new EventTarget();
    const controller = new AbortController();
    const [once, aborted, late] = [vi.fn(), vi.fn(), vi.fn()];
    target.on("ping", once, { once: true });
    target.on("ping", aborted, { signal: controller.signal });
    target.emit(ping());
    controller.abort();
    target.on("ping", late, { signal: controller.signal });
    target.emit(ping());
    expect([once, aborted, late].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0]);
  });

  test("skips listeners that were added or removed during the event", () => {
    const target = new EventTarget();
    const skipped = vi.fn();
    target.on("ping", () => {
      target.off("ping", skipped);
      target.on("ping", () => skipped());
    });
    target.on("ping", skipped);
    target.emit(ping());
    expect(skipped).not.toHaveBeenCalled();
  });

  test("refuses what is not an event or a listener", () => {
    expect(() => new EventTarget().emit("ping")).toThrow(/Only an Event/);
    expect(() => new EventTarget().on("ping", "listener")).toThrow(/"ping" must be a function/);
  });
});

describe("a chain of eventParents", () => {
  const phases = [
    "capture top 1 leaf",
    "capture middle 1 leaf",
    "capture leaf 2 leaf",
    "plain leaf 2 leaf",
    "plain middle 3 leaf",
    "plain top 3 leaf",
  ];

  test("gets the three phases", () => {
    const { leaf, log } = family();
    leaf.emit(ping());
    expect(log).toEqual(phases);
  });

  test("captures an event that does not bubble", () => {
    const { leaf, log } = family();
    leaf.emit(ping({ bubbles: false }));
    expect(log).toEqual(phases.slice(0, 4));
  });

  test.each([
    ["stopPropagation", 1],
    ["stopImmediatePropagation", 0],
  ])("ends at %s, and the event can be emitted again", (stop, laterCalls) => {
    const { middle, leaf, log } = family();
    const later = vi.fn();
    const event = ping();
    middle.on("ping", (event) => event[stop](), { once: true });
    middle.on("ping", later);
    leaf.emit(event);
    expect(log.splice(0)).toEqual(phases.slice(0, 5));
    expect(later).toHaveBeenCalledTimes(laterCalls);
    leaf.emit(event);
    expect(log).toEqual(phases);
  });

  test("fixes the path before the first listener, and leaves the event at rest", () => {
    const { top, middle, leaf, log } = family();
    const event = ping();
    let path;
    leaf.on("ping", () => {
      path = event.composedPath();
      leaf.parent = null;
    });
    leaf.emit(event);
    expect(log).toEqual(phases);
    expect(path).toEqual([leaf, middle, top]);
    expect([event.target, event.currentTarget, event.eventPhase]).toEqual([leaf, null, 0]);
  });

  test("lets a platform target take the event afterwards", () => {
    const event = ping();
    const other = new globalThis.EventTarget();
    new Part("first").emit(event);
    other.dispatchEvent(event);
    expect(event.target).toBe(other);
  });

  test("refuses a cycle, a foreign parent, and an event that is under way", () => {
    const { top, leaf } = family();
    let error;
    leaf.on("ping", (event) => {
      try {
        top.emit(event);
      } catch (thrown) {
        error = thrown;
      }
    });
    leaf.emit(ping());
    expect(error.name).toBe("InvalidStateError");
    top.parent = leaf;
    expect(() => leaf.emit(ping())).toThrow(/cycle/);
    top.parent = new globalThis.EventTarget();
    expect(() => leaf.emit(ping())).toThrow(/does not extend/);
  });
});
