import type { Entries } from "../entry.js";

export const check = {
  "unnamed-type": {
    severity: "warning",
    message: "An export of this file has the inferred type `%name%`, which has no public name, so its declaration says `any`.",
    fix: "Give the export a type annotation.",
  },
} as const satisfies Entries;
