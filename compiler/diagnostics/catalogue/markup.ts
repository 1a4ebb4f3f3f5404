import type { Entries } from "../entry.js";

export const markup = {} as const satisfies Entries;
