import type { Route } from "./types.js";

type Params = Record<string, string>;

/** A route, and the segments of its whole path. */
type Level = [route: Route, pattern: string[]];

export interface Match {
  /** From the innermost route outwards. */
  readonly levels: Level[];
  readonly params: Params;
  /** A digit for each segment of the address, and one for what the pattern has to spare. The greatest text wins. */
  readonly rank: string;
}

export function segmentsOf(path: string): string[] {
  return path.split("/").filter(Boolean);
}

/** With no doubled or trailing slash. */
export function pathOf(url: URL): string {
  return `/${segmentsOf(url.pathname).join("/")}`;
}

/** Text with a malformed escape stays as it is. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function nameOf(part: string): string {
  return part.slice(1).replace("?", "") || part;
}

function fit(
  levels: Level[],
  pattern: string[],
  segments: string[],
  params: Params,
  rank: string,
  spare: number,
): Match | undefined {
  const [part, ...parts] = pattern;
  const [segment, ...rest] = segments;
  if (!part) return segment ? undefined : { levels, params, rank: rank + spare };
  if (part[0] === "*") {
    return {
      levels,
      params: { ...params, [nameOf(part)]: segments.join("/") },
      rank: rank + "0".repeat(segments.length + 1),
    };
  }
  if (part[0] !== ":") return decode(part) === segment ? fit(levels, parts, rest, params, rank + 3, spare) : undefined;
  const isOptional = part.endsWith("?");
  const taken = segment
    ? fit(levels, parts, rest, { ...params, [nameOf(part)]: segment }, rank + (isOptional ? 1 : 2), spare)
    : undefined;
  return isOptional ? better(taken, fit(levels, parts, segments, params, rank, spare - 1)) : taken;
}

function better(first: Match | undefined, second: Match | undefined): Match | undefined {
  return second && (!first || second.rank > first.rank) ? second : first;
}

/** The most specific route for a path. */
export function matchRoutes(routes: readonly Route[], url: URL, outer: Level[] = []): Match | undefined {
  const segments = segmentsOf(url.pathname).map(decode);
  let best: Match | undefined;
  for (const route of routes) {
    const { path, children } = route;
    const pattern = [...(outer[0]?.[1] ?? []), ...segmentsOf(path ?? "")];
    const levels: Level[] = [[route, pattern], ...outer];
    const standsAlone = !children || route.redirect || (route.component && path !== undefined);
    const inner = children && matchRoutes(children, url, levels);
    best = better(best, inner ?? (standsAlone ? fit(levels, pattern, segments, {}, "", 9) : undefined));
  }
  return best;
}

/** Where a match redirects, with its params filled in. It keeps the query and fragment, unless it has its own. */
export function redirectOf({ levels, params }: Match, from: URL): URL | undefined {
  const { redirect } = levels[0][0];
  if (redirect === undefined) return;
  const outer = redirect[0] === "/" ? [] : (levels[1]?.[1] ?? []);
  const filled = [...outer, redirect].join("/").replace(/(?<=^|[/=#])(:\w+(\?(?![^/#]))?|\*\w*)/g, (part) => {
    const value = encodeURIComponent(params[nameOf(part)] ?? "");
    return part[0] === "*" ? value.replaceAll("%2F", "/") : value;
  });
  const url = new URL(`${from.origin}/${filled}`);
  url.pathname = pathOf(url);
  url.search ||= from.search;
  url.hash ||= from.hash;
  return url;
}
