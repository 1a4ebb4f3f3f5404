import type { Entries } from "../entry.js";

export const emit = {} as const satisfies Entries;
