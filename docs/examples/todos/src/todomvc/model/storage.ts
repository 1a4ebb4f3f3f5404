import { equals } from "whack-ds";
import type { Todo } from "./Todo.sx";

const key = "todos-whack-ds";

function readEntries(): Partial<Record<keyof Todo, unknown>>[] {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? "[]");
    return Array.isArray(stored) ? stored.filter((entry) => entry !== null) : [];
  } catch {
    // The text is not JSON, or the browser forbids storage.
    return [];
  }
}

/** Every stored entry that still has a title. If any id is missing or repeated, all are numbered anew. */
function load(): Todo[] {
  const entries = readEntries().filter((entry) => typeof entry.title === "string");
  const soundIds = new Set(entries.map((entry) => entry.id).filter(Number.isSafeInteger));
  return entries.map((entry, index) => ({
    id: soundIds.size === entries.length ? Number(entry.id) : index + 1,
    title: String(entry.title),
    completed: entry.completed === true,
  }));
}

function save(todos: Todo[]): void {
  // Merely opening the page must not overwrite data that could not be read.
  if (equals(todos, load())) return;
  try {
    localStorage.setItem(key, JSON.stringify(todos));
  } catch (error) {
    console.warn("The list could not be saved, and lasts only until this page closes.", error);
  }
}

export const storage = { load, save };
