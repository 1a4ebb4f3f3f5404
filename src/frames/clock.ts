/** The Vite plugin puts the manifest's `framerate` here. With other bundlers, and with none, it is not defined. */
declare const __WHACK_FRAMERATE__: number | undefined;

/** A display's frames come a little early or late. One that is early by less than this many milliseconds counts. */
const tolerance = 2;

/** When the next frame is due. It outlasts a stop, so that a listener that comes and goes is paced too. */
let due = -Infinity;

/** Calls `tick` at the app's frame rate, or else on each frame of the display, until the result is called. */
export function startClock(tick: () => void): () => void {
  const hasDisplay = typeof requestAnimationFrame === "function";
  const rate = typeof __WHACK_FRAMERATE__ === "number" ? __WHACK_FRAMERATE__ : hasDisplay ? Infinity : 60;
  const period = 1000 / rate;
  let cancel: () => void;
  // The time may have been set back, as by the fake timers of a test.
  if (due > performance.now() + 2 * period + tolerance) due = -Infinity;

  const wait = (): void => {
    if (hasDisplay) {
      const request = requestAnimationFrame(step);
      cancel = () => cancelAnimationFrame(request);
    } else {
      const timer = setTimeout(() => step(performance.now()), Math.max(due - performance.now(), 0));
      cancel = () => clearTimeout(timer);
    }
  };
  const step = (now: number): void => {
    const isDue = now >= due - tolerance;
    // Counting from when it was due keeps the average right. Frames that were missed, as in a hidden tab, are dropped.
    if (isDue) due = (now - due < period ? due : now) + period;
    wait();
    if (isDue) tick();
  };

  wait();
  return () => cancel();
}
