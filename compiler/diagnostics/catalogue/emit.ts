import type { Entries } from "../entry.js";

export const emit = {
  "type-as-value": { severity: "error", message: "`%name%` is only a type, so it has no value when the program runs." },
  "untestable-type": {
    severity: "error",
    message: "Nothing is left of `%name%` when the program runs, so a value cannot be tested against it.",
    fix: "Test against a class, an interface, an enum or a primitive type.",
  },
  "cast-arguments": {
    severity: "error",
    message: "`%name%(…)` is a cast, which takes one value.",
    fix: "To make an instance, write `new %name%(…)`.",
  },
  "not-constructible": { severity: "error", message: "`%name%` is %what%, so it cannot be used with `new`." },
  "not-an-interface": { severity: "error", message: "`%name%` is not an interface." },
  "not-a-reference": {
    severity: "error",
    message: "`whack.ds.reference(…)` takes the name of one `[State]`, `[Bindable]` or `[Context]` variable.",
  },
  "fractional-bigint": {
    severity: "error",
    message: "`%text%` is not a whole number, so it cannot become a `bigint`.",
  },
  "suspension-in-object": {
    severity: "error",
    message: "An object whose methods name members of the class cannot also wait or yield among its values.",
    fix: "Put that value in a variable first.",
  },
  "unknown-env": {
    severity: "error",
    message: "There is no `Env::%name%`.%suggestion%",
    fix: "Define it in the package's `.env` file: the shell's variables are not read.",
  },
  "embed-arguments": {
    severity: "error",
    message: '`Embed` takes a path as a string literal, and then at most a type and `external="true"`.',
    fix: 'The types are "text/plain", "application/octet-stream" and "text/css".',
  },
  "embed-missing": {
    severity: "error",
    message: "The embedded file %path% does not exist, or cannot be read.",
    fix: "A path starts from the folder of this source file.",
  },
  "embed-needs-host": {
    severity: "error",
    message: "The bytes of %path% cannot be embedded, because `compile` was given no way to read files.",
    fix: "Pass it a `host`.",
  },
  "embed-not-text": { severity: "error", message: "%path% cannot be embedded as text. %reason%" },
} as const satisfies Entries;
