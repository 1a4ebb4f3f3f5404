import type { Entries } from "../entry.js";

export const markup = {
  "duplicate-attribute": { severity: "error", message: "This tag is given `%name%` twice.", fix: "Remove one." },
  "handler-in-data": {
    severity: "error",
    message: "This literal is XML data, which has no events.",
    fix: "Remove the handler, or give the attribute text.",
  },
  "not-bindable": {
    severity: "error",
    message: "`%name%` cannot write to this.",
    fix: "Give it a `[State]` variable, or a path from one such as `form.address.city` or `rows[i].qty`.",
  },
  "unknown-binding": {
    severity: "error",
    message: "This `<%tag%>` cannot take `%name%`.",
    fix: "An `input`, a `textarea` and a `select` take `bind:value`. An `input` also takes `bind:checked`, and `bind:group` beside a `value`.",
  },
  "not-a-component": {
    severity: "error",
    message: "`%name%` is a class that is not a component.",
    fix: "Make it extend `whack.ds.UIComponent`. Any other class can only be the sole content of a prop tag.",
  },
  "object-content": {
    severity: "error",
    message: "This tag constructs an object, so it has no children.",
    fix: "Give it its fields as attributes or as prop tags.",
  },
  "text-only-element": {
    severity: "error",
    message: "`<%name%>` holds only text.",
    fix: "To show a tag as text, put it in `<![CDATA[ … ]]>`.",
  },
  "invalid-nesting": {
    severity: "warning",
    message:
      "HTML does not allow %child% inside `<%parent%>`. It is built as written, but a browser restructures it in server HTML.",
    fix: "Use another element, or move it out.",
  },
  "attribute-spelling": {
    severity: "warning",
    message: "`%name%` is not how this attribute is spelled here.",
    fix: "Write `%ours%`.",
  },
} as const satisfies Entries;
