import type { Entries } from "../entry.js";

export const styles = {
  "css-syntax": { severity: "error", message: "%reason%" },
  "css-unknown-property": { severity: "warning", message: "There is no CSS property named `%name%`.%suggestion%" },
  "css-ignored": { severity: "warning", message: "%reason%" },
  "css-substitution": {
    severity: "error",
    message: "A sheet is compiled ahead of time, so it cannot hold an expression.",
    fix: "Write `param(name)` in the sheet, and pass the value as an attribute of the Style tag.",
  },
  "css-file-missing": {
    severity: "error",
    message: "There is no file `%path%`.",
    fix: "The path is relative to this file.",
  },
  "css-url-missing": {
    severity: "warning",
    message: "There is no file `%path%`, so the browser will look for it beside the page.",
    fix: "The path is relative to this file.",
  },
  "resource-missing": {
    severity: "warning",
    message: "There is no file `%path%` in the resources folder, so this address stays as it is.",
  },
  "unknown-intrinsic": { severity: "error", message: "There is no built-in tag `w:%name%`.%suggestion%" },
  "intrinsic-value": { severity: "error", message: "`%name%` cannot be `%value%`.", fix: "It takes %choices%." },
  "icon-without-name": { severity: "error", message: "`<w:EyeExp>` needs a `name`." },
  "style-without-host": {
    severity: "error",
    message: "This `<w:Style>` has no element to style.",
    fix: "Make it a direct child of a DOM tag or a component. For a condition, use its `if` attribute.",
  },
  "style-sources": {
    severity: "error",
    message: "This `<w:Style>` has %count% sheet.",
    fix: "Give it one of: CSS in `<![CDATA[ … ]]>`, `source`, or `sheet`. `extend` may stand alone or beside one.",
  },
  "style-source-not-literal": {
    severity: "error",
    message: "`source` must be a path in quotes, as the file is compiled ahead of time.",
    fix: "For a sheet that is chosen at run time, use `sheet={…}`.",
  },
  "style-content": {
    severity: "error",
    message: "`<w:Style>` holds only CSS, in one `<![CDATA[ … ]]>`.",
    fix: "To use a value, write `param(name)` in the CSS and pass it as an attribute.",
  },
} as const satisfies Entries;
