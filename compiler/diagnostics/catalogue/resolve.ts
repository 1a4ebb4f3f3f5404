import type { Entries } from "../entry.js";

export const resolve = {} as const satisfies Entries;
