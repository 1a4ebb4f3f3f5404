import { EventTarget } from "../events/index.js";
import { flush } from "../reactive/scheduler.js";
import { startClock } from "./clock.js";

type Listener = EventListenerOrEventListenerObject | null;

/** A listener that keeps the clock running. */
interface Hold {
  type: string;
  listener: Listener;
  capture: boolean;
  release(): void;
}

class Frames extends EventTarget<{ enterFrame: Event; exitFrame: Event }> {
  readonly #holds = new Set<Hold>();
  #stopClock: (() => void) | undefined;

  override addEventListener(type: string, listener: Listener, options?: AddEventListenerOptions | boolean): void {
    const { once, signal, capture = false } = typeof options === "boolean" ? { capture: options } : (options ?? {});
    const isFrameListener = listener && (type === "enterFrame" || type === "exitFrame") && !signal?.aborted;
    if (isFrameListener && !this.#find(type, listener, capture)) {
      const release = (): void => {
        super.removeEventListener(type, release, capture);
        signal?.removeEventListener("abort", release);
        this.#holds.delete(hold);
        if (this.#holds.size === 0) this.#stopClock?.();
      };
      const hold: Hold = { type, listener, capture, release };
      // It goes before the listener, which may add itself again.
      if (once) super.addEventListener(type, release, capture);
      signal?.addEventListener("abort", release);
      if (this.#holds.add(hold).size === 1) this.#stopClock = startClock(() => this.#tick());
    }
    super.addEventListener(type, listener, options);
  }

  override removeEventListener(type: string, listener: Listener, options?: EventListenerOptions | boolean): void {
    super.removeEventListener(type, listener, options);
    this.#find(type, listener, Boolean(typeof options === "object" ? options?.capture : options))?.release();
  }

  #find(type: string, listener: Listener, capture: boolean): Hold | undefined {
    return [...this.#holds].find(
      (hold) => hold.type === type && hold.listener === listener && hold.capture === capture,
    );
  }

  #tick(): void {
    this.emit(new Event("enterFrame"));
    flush();
    this.emit(new Event("exitFrame"));
  }
}

/** Emits `enterFrame` on each frame, and `exitFrame` once the page shows what those listeners wrote. */
export const frames: EventTarget<{ enterFrame: Event; exitFrame: Event }> = /* @__PURE__ */ new Frames();
