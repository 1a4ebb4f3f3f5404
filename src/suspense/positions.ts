// The server and hydration must find the same component by the same name, in whatever order its loads end.
import { startIdScope, nextId } from "../hooks/use-id.js";
import { hashName } from "../styles/text.js";
import type { ComponentView } from "../tree/component.js";
import { Slot } from "./slot.js";

/** Every so many levels, the server writes a component's children after the call stack has unwound. */
export const LEVELS_AT_ONCE = 64;

/** Names a component whose children may be rendered late, and lets them count their ids apart from all others. */
export function namePosition(view: ComponentView): string {
  const name = nextId(view);
  startIdScope(view, name);
  return name;
}

const SUMMARY_DEPTH = 3;
const SUMMARY_ENTRIES = 30;

/** The start of a value's data. What cannot be alike on a server and in a browser is left out. */
function summarize(value: unknown, depth: number): string {
  if (value === undefined || typeof value === "function") return "";
  if (typeof value !== "object" || !value || value instanceof URLSearchParams || value instanceof URL)
    return String(value);
  if (value instanceof Date) return `${+value}`;
  const inner = (item: unknown): string => summarize(item, depth - 1);
  if (!depth) return "";
  if (value instanceof Map || value instanceof Set) return summarize([...value], depth);
  if (Array.isArray(value)) return `${value.length}[${value.slice(0, SUMMARY_ENTRIES).map(inner)}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype) return "";
  return `{${Object.values(value).slice(0, SUMMARY_ENTRIES).map(inner)}}`;
}

/** Tells whether values are the same on both sides, without sending them. */
export function fingerprint(values: unknown[]): string {
  return hashName(
    values
      .map((value) => summarize(value, SUMMARY_DEPTH))
      .filter(Boolean)
      .join(),
  );
}

/** The fingerprint of all that decided, within its part, that this component stands here. */
export function circumstancesOf(view: ComponentView): string {
  const values: unknown[] = [view.key, view.hooks!.map(({ kind }) => kind).join()];
  for (let outer = view.parent!; (outer.type as unknown) !== Slot; outer = outer.parent!)
    values.push(outer.key, ...(outer["sources"] ?? []).map((source) => source.peek?.()));
  return fingerprint(values);
}
