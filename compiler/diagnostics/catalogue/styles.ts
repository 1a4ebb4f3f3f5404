import type { Entries } from "../entry.js";

export const styles = {} as const satisfies Entries;
