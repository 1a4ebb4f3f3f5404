import type { Entries } from "../entry.js";

export const check = {
  "too-long-to-check": {
    severity: "warning",
    message: "This chain has more than %limit% links or branches, so its types are not checked.",
    fix: "Split it into several statements.",
  },
  "internal-definition": {
    severity: "warning",
    message: "`%name%` is internal to %owner%.",
    fix: "Mark it `public`, or use it only there.",
  },
  "unnamed-type": {
    severity: "warning",
    message: "An export of this file has the inferred type `%name%`, which has no public name, so its declaration says `any`.",
    fix: "Give the export a type annotation.",
  },
} as const satisfies Entries;
