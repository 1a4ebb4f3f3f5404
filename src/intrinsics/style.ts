import type { StyleSheet, StyleSheets } from "../styles/sheet.js";
import { warn } from "../reactive/problems.js";
import { prepareHosts } from "../tree/lift-sheets.js";
import type { Node } from "../tree/node.js";

type Parameters = Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;

export interface StyleProps {
  sheet?: StyleSheet | null;
  /** The sheets that a caller linked to this component. They keep the caller's parameters, and follow `sheet`. */
  extend?: StyleSheets;
  /** Links the sheets only while this is truthy. */
  if?: unknown;
  /** Parameters by name. Those written as attributes win. */
  map?: Parameters | object | null;
  "b:map"?: Parameters | null;
  /** CSS text needs the compiler. In TSX, write sheet={css`…`}. */
  children?: never;
  source?: never;
  /** Any other attribute is a parameter. */
  [parameter: string]: unknown;
}

/**
 * What one `<w:Style>` adds to the `stylesheet` of its parent. It is plain data, so equal links memoize.
 * `spreads` are the `{object}`s of an .sx tag and what follows them. Their keys are all parameters.
 */
export function linkSheet(props: StyleProps, ...spreads: (object | null | undefined)[]): StyleSheets {
  if (process.env.NODE_ENV !== "production") {
    if (props.children !== undefined || props.source !== undefined) {
      warn(
        'Outside .sx files, <w.Style> takes no content or source. Write sheet={css`…`}, with css from "whack-ds/css".',
      );
    }
  }
  if ("if" in props && !props.if) return null;
  const { sheet, extend } = props;
  if (!sheet) return extend;
  const link = { sheet, parameters: parametersOf(props) };
  for (const spread of spreads) Object.assign(link.parameters, asObject(spread));
  return extend ? [link, extend] : link;
}

function parametersOf(props: StyleProps): Record<string, unknown> {
  const parameters = props.map || props["b:map"] ? { ...asObject(props.map), ...asObject(props["b:map"]) } : {};
  for (const name in props) {
    if (name === "sheet" || name === "extend" || name === "if" || name === "map" || name === "b:map") continue;
    parameters[name.startsWith("b:") ? name.slice(2) : name] = props[name];
  }
  return parameters;
}

function asObject(parameters: object | null | undefined): Record<string, unknown> {
  return parameters instanceof Map ? Object.fromEntries(parameters) : (parameters as Record<string, unknown>);
}

/** Links a sheet to its parent tag, which takes it out of its children: it is rendered only when it has no such parent. */
export const Style: (props: StyleProps) => Node = /* @__PURE__ */ Object.assign(
  function Style(): Node {
    if (process.env.NODE_ENV !== "production") {
      warn("<w.Style> has no host here, and does nothing. Make it a direct child of the tag that it styles.");
    }
    return null;
  },
  { link: linkSheet, prepareHosts },
);
