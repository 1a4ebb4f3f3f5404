import { setEventPreparer } from "../dom/call-handler.js";
import type { SheetData } from "./sheet.js";

/** The sheets in use that define keyframes. */
const ids = /* @__PURE__ */ new Set<string>();

/** The browser's own name for the animation of each event that we have renamed. */
const privateNames = /* @__PURE__ */ new WeakMap<Event, string>();

/** Lets handlers see the names of a sheet's keyframes as they were written. */
export function showWrittenNames({ id, keyframes }: SheetData): void {
  if (!keyframes?.length) return;
  ids.add(id);
  setEventPreparer(renameAnimation);
}

function renameAnimation(event: Event): void {
  const name = privateNames.get(event) ?? (event as Partial<AnimationEvent>).animationName;
  if (typeof name !== "string") return;
  const dash = name.lastIndexOf("-");
  if (!ids.has(name.slice(dash + 1))) return;
  privateNames.set(event, name);
  const { currentTarget } = event;
  // Others' listeners further along the path may compare the name with a computed style, so they get the browser's.
  const get = (): string => (event.currentTarget && event.currentTarget !== currentTarget ? name : name.slice(0, dash));
  Object.defineProperty(event, "animationName", { get, configurable: true });
}
