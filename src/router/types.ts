import type { ComponentTaking } from "../jsx/components.js";
import type { Node } from "../tree/node.js";

type SegmentParams<Segment> = Segment extends `:${infer Name}?`
  ? { [Key in Name]?: string }
  : Segment extends "*"
    ? { "*": string }
    : Segment extends `${":" | "*"}${infer Name}`
      ? { [Key in Name]: string }
      : unknown;

type PathParams<Path> = Path extends `${infer First}/${infer Rest}`
  ? SegmentParams<First> & PathParams<Rest>
  : SegmentParams<Path>;

/** `Params<"issues/:id/:tab?">` is `{ id: string; tab?: string }`. */
export type Params<Path extends string = string> = string extends Path
  ? Record<string, string>
  : { [Name in keyof PathParams<Path>]: PathParams<Path>[Name] };

/** What the component of a route gets. */
export interface RouteProps<Path extends string = string> {
  params: Params<Path>;
  /** The inner route. */
  children?: Node;
}

export interface Route {
  /** It continues the parent's. A route with no path only wraps its children. */
  path?: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Router checks the params, where it knows the path
  component?: ComponentTaking<{ params: any; children: any }>;
  children?: readonly Route[];
  /** Where to go instead. It may use the params of the path, and continues the parent's path unless it starts with `/`. */
  redirect?: string;
  /** The HTTP status, for the server. */
  status?: number;
}

type FullPath<Given, Outer extends string> = Given extends { path: infer Path extends string }
  ? string extends Path | Outer
    ? string
    : `${Outer}/${Path}`
  : Outer;

type CheckedRoute<Given, Path extends string> = {
  [Key in keyof Given]: Key extends "children"
    ? CheckedRoutes<Given[Key], Path>
    : Key extends "component"
      ? string extends Path
        ? unknown
        : ComponentTaking<{ params: Params<Path>; children: never }>
      : Key extends keyof Route
        ? unknown
        : never;
};

/** Asks of each component that it needs no param that its path lacks. */
export type CheckedRoutes<Routes, Outer extends string = ""> = readonly Route[] extends Routes
  ? unknown
  : { [Index in keyof Routes]: CheckedRoute<Routes[Index], FullPath<Routes[Index], Outer>> };

export interface RouterProps<Routes = readonly Route[]> {
  routes: Routes;
  /** The path that the app is served under. The default is its `wwwroot`. */
  base?: string;
  history?: "browser" | "hash" | "memory";
  /** Where to start, in memory and on the server. It includes `base`. */
  url?: string;
}

export interface NavigateOptions {
  /** Takes the place of the present entry in the history. */
  replace?: boolean;
  /** Data that stays with the entry. The browser must be able to clone it. */
  state?: unknown;
}

/** Whoever reads a member while rendering, or in an effect, follows that member. */
export interface RouterHandle<Path extends string = string> {
  /** With no `base` and no trailing slash. Escapes stay as they are. */
  readonly path: string;
  readonly params: Params<Path>;
  readonly query: URLSearchParams;
  /** With its `#`, or empty. */
  readonly hash: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as `history.state` is
  readonly state: any;
  /** Returns false if a guard refuses, or if `to` is outside the app. */
  navigate(this: void, to: string, options?: NavigateOptions): boolean;
  back(this: void): void;
}
