import type { Entries } from "../entry.js";

export const syntax = {} as const satisfies Entries;
