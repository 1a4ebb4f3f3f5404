// @vitest-environment jsdom
import { expect, test, vi } from "vitest";
import { EventTarget } from "whack-ds";

/** jsdom has replaced the global Event, but Node's own classes still emit Node's. */
function nodeEventClass() {
  const controller = new AbortController();
  let eventClass;
  controller.signal.addEventListener("abort", (event) => (eventClass = event.constructor));
  controller.abort();
  return eventClass;
}

test("takes events of jsdom and of Node alike", () => {
  const target = new EventTarget();
  const targets = [];
  target.on("ping", (event) => targets.push(event.currentTarget));
  expect(nodeEventClass()).not.toBe(Event);
  target.emit(new Event("ping"));
  target.emit(new (nodeEventClass())("ping"));
  expect(targets).toEqual([target, target]);
});

test("a listener that throws stops no other", () => {
  const target = new EventTarget();
  const later = vi.fn();
  target.on("ping", () => {
    throw new Error("broken listener");
  });
  target.on("ping", later);
  expect(target.emit(new Event("ping"))).toBe(true);
  expect(later).toHaveBeenCalledOnce();
});
