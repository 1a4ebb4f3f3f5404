import type { Entries } from "../entry.js";

export const format = {
  "cannot-format": {
    severity: "error",
    message: "The formatter cannot lay this out without changing it, so the file is left as it is.",
    fix: "Put `// prettier-ignore` on the line before the statement, and please report it.",
  },
} as const satisfies Entries;
