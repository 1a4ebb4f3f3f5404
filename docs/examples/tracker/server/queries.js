import { DAY, priorities, teams } from "./seed.js";

const PAGE_SIZE = 20;
const WEEKS = 12;

const orders = new Map([
  ["newest", (a, b) => b.id - a.id],
  ["oldest", (a, b) => a.id - b.id],
  ["updated", (a, b) => b.updated.localeCompare(a.updated)],
  ["priority", (a, b) => priorities.indexOf(a.priority) - priorities.indexOf(b.priority) || b.id - a.id],
  ["comments", (a, b) => b.comments.length - a.comments.length || b.id - a.id],
]);

export const isOpen = (issue) => issue.status.state === "open";

/** One page of the issues that match. A page beyond the end is the last one. */
export function search(issues, query) {
  const words = (query.get("q") ?? "").toLowerCase().split(/\s+/);
  const [team, status] = [query.get("team"), query.get("status") ?? "open"];
  const matches = issues
    .filter((issue) => status === "all" || (status === "closed") !== isOpen(issue))
    .filter((issue) => !team || issue.team === team)
    .filter((issue) => words.every((word) => `#${issue.id} ${issue.title}`.toLowerCase().includes(word)))
    .sort(orders.get(query.get("sort")) ?? orders.get("newest"));
  const pages = Math.max(1, Math.ceil(matches.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, parseInt(query.get("page")) || 1));
  return { issues: matches.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), total: matches.length, page, pages };
}

export function report(issues, now = Date.now()) {
  const open = issues.filter(isOpen);
  const weeks = Array.from({ length: WEEKS }, (_, index) => {
    const start = now - (WEEKS - index) * 7 * DAY;
    const isInWeek = (time) => Date.parse(time) > start && Date.parse(time) <= start + 7 * DAY;
    return {
      start: new Date(start).toISOString(),
      opened: issues.filter((issue) => isInWeek(issue.created)).length,
      closed: issues.filter((issue) => isInWeek(issue.status.at)).length,
    };
  });
  return {
    open: open.length,
    closed: issues.length - open.length,
    urgent: open.filter((issue) => issue.priority === "urgent").length,
    blockers: open.filter((issue) => issue.blocker).length,
    teams: teams.map((name) => {
      const own = open.filter((issue) => issue.team === name);
      return { name, open: own.length, estimates: own.flatMap((issue) => issue.estimate ?? []) };
    }),
    weeks,
  };
}
