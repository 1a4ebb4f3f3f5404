/** Lists the ids of the sheets that an element hosts, the weakest first. */
export const hostAttribute = "data-w";

/** On a child of a portal: lists the ids of the sheets that enclose the portal. */
export const portalAttribute = "data-w-in";

/** Matches any element, and makes a rule outrank sheets, as an inline style does. */
export const inlineWeight = ":not(#w#w#w#w)";

/** The selectors, each one attribute strong, of the elements from which a sheet applies. */
export interface Reach {
  host: string;
  portalChild: string;
}

/** Reaches every host of a sheet. */
export function reachOfSheet(id: string): Reach {
  return { host: `[${hostAttribute}~=${id}]`, portalChild: `[${portalAttribute}~=${id}]` };
}

/** Reaches only the hosts that have exactly the sheets of `marker`, in that order. */
export function reachOfMarker(marker: string): Reach {
  return { host: `[${hostAttribute}="${marker}"]`, portalChild: `[${portalAttribute}~=${markerWord(marker)}]` };
}

/** A host's marker as one word of the portal attribute. */
export function markerWord(marker: string): string {
  return marker.replaceAll(" ", "_");
}

/**
 * Turns compiled rules into CSS. Both forms match the same elements with the same specificity.
 * `@scope` adds that the nearer of two nested hosts wins a tie, in whatever order their sheets stand.
 */
export function scopeRules(id: string, rules: string, { host, portalChild }: Reach, useAtScope: boolean): string {
  const inside = useAtScope ? `:scope *,:where(:scope)${portalChild}` : `${host} *,${portalChild},${portalChild} *`;
  const text = rules
    .replaceAll(`:host-${id}`, useAtScope ? `:where(:scope)${host}` : host)
    .replaceAll(`:in-${id}`, `:is(${inside})`)
    .replaceAll(`/*${id}*/`, "");
  // Firefox lets elements that look alike share their styles, unless a rule outside `@scope` tells their hosts apart.
  return useAtScope && text ? `@scope (${host},${portalChild}){${text}}${host},${portalChild}{}` : text;
}
