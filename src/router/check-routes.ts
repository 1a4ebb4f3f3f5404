import { describe, warn } from "../reactive/problems.js";
import { segmentsOf } from "./match.js";
import type { Route } from "./types.js";

/** Tells of routes that would never do what they seem to say. Development only. */
export function checkRoutes(routes: readonly Route[], outer: string[] = []): void {
  if (!Array.isArray(routes)) throw new TypeError(`Whack DS: ${describe(routes)} is not an array of routes.`);
  for (const route of routes as Route[]) {
    const { path = "", redirect, children } = route;
    const own = segmentsOf(path);
    const pattern = [...outer, ...own];
    const complain = (problem: string): void => warn(`The route "/${pattern.join("/")}" ${problem}`);
    if (own.some((part) => (/^[:*]/.test(part) ? !/^(:\w+\??|\*\w*)$/.test(part) : /[?#*]/.test(part))))
      complain("has a segment that is none of text, :name, :name? and *name.");
    if (own.length && pattern.slice(0, -1).some((part) => part[0] === "*"))
      complain("goes on after a *, which takes all the rest.");
    if (path[0] === "/" && outer.length && outer.every((part, index) => part === own[index]))
      complain("repeats the path of its parent. A child's path continues it.");
    if ("component" in route && typeof route.component !== "function")
      complain("has a component that is no function or class. Pass Page, not <Page/>, and check the import.");
    if (!("component" in route) && !children && redirect === undefined && route.status === undefined)
      complain("has no component, children or redirect.");
    if (/^([a-z]+:|\/\/)/i.test(redirect ?? "")) complain("redirects out of the app. A redirect is a path.");
    if (children) checkRoutes(children, pattern);
  }
}
