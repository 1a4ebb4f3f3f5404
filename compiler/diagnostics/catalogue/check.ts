import type { Entries } from "../entry.js";

export const check = {} as const satisfies Entries;
