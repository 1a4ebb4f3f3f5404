// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { frames, State } from "whack-ds";
import { render } from "whack-ds/testing";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  expect(vi.getTimerCount(), "frames that nobody listens to").toBe(0);
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("exitFrame follows enterFrame, and sees what that rendered", () => {
  const count = new State(0);
  const Count = () => <p>{count.value}</p>;
  render(<Count />);
  const seen: unknown[] = [];
  const listeners = [
    frames.on("exitFrame", () => void seen.push(document.body.textContent)),
    frames.on("enterFrame", () => count.value++),
  ];
  vi.advanceTimersToNextFrame();
  vi.advanceTimersToNextFrame();
  expect(seen).toEqual(["1", "2"]);
  for (const listener of listeners) listener.remove();
});

test.each([
  ["a display", 24, 24],
  ["a display", undefined, 62],
  ["timers", 24, 24],
  ["timers", undefined, 60],
])("with %s and a rate of %s, a second has %i frames", (source, rate, expected) => {
  vi.stubGlobal("__WHACK_FRAMERATE__", rate);
  if (source === "timers") vi.stubGlobal("requestAnimationFrame", undefined);
  let count = 0;
  const again = () => void (count++, frames.on("enterFrame", again, { once: true }));
  frames.on("enterFrame", again, { once: true });
  vi.advanceTimersByTime(10_000);
  frames.off("enterFrame", again);
  expect(Math.floor(count / 10)).toBe(expected);
});

test("the clock stops however the last listener goes", () => {
  const listener = vi.fn();
  const controller = new AbortController();
  frames.on("enterFrame", listener, { signal: controller.signal });
  frames.on("enterFrame", listener);
  controller.abort();
  expect(vi.getTimerCount()).toBe(0);

  frames.on("enterFrame", listener, { signal: controller.signal });
  frames.addEventListener("other", listener);
  expect(vi.getTimerCount()).toBe(0);

  frames.on("exitFrame", listener, { once: true, capture: true });
  vi.advanceTimersByTime(1000);
  expect(listener).toHaveBeenCalledOnce();
});
