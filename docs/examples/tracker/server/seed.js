export const DAY = 24 * 60 * 60 * 1000;
export const priorities = ["urgent", "high", "medium", "low"];
export const kinds = ["bug", "feature", "chore"];

const partsByTeam = {
  Accounts: ["sign-in form", "password reset", "invitation email", "profile page", "session list", "role editor"],
  Billing: ["invoice preview", "tax summary", "card form", "refund flow", "usage meter", "receipt email"],
  Editor: ["table toolbar", "image cropper", "outline view", "comment thread", "undo history", "link picker"],
  Mobile: ["offline queue", "share sheet", "tab bar", "photo upload", "home widget", "push inbox"],
  Platform: ["audit log", "webhook console", "export job", "status page", "rate limiter", "backup schedule"],
  Search: ["result list", "filter panel", "suggestion menu", "saved search", "synonym table", "search index"],
};
export const teams = Object.keys(partsByTeam);

const roles = ["Support", "Quality", "Design", "Product", "On-call", "Security"];
const titles = {
  bug: ["% loses its state", "% freezes", "% shows stale data", "% drops the focus", "% times out", "% renders twice"],
  feature: ["Add shortcuts to the %", "Show progress in the %", "Let admins lock the %", "Offer a compact %"],
  chore: ["Add tests for the %", "Document the %", "Measure the %", "Review the wording of the %"],
};
const settings = {
  bug: ["after a reload", "on slow networks", "in the dark theme", "with two tabs open", "at midnight UTC", "offline"],
  feature: ["on tablets", "for guests", "in large workspaces", "on the free plan", "for new teams"],
  chore: ["before the next release", "on small screens", "for right-to-left text", "in the staging cluster"],
};
const findings = {
  bug: "It happens in about one try out of three, on staging and in production. Nothing shows in the logs.",
  feature: "Several customers have asked for this, and today they work around it by hand.",
  chore: "Nothing is broken yet, but each change here takes longer than it should.",
};
const remarks = [
  "Seen again today, in a fresh workspace with the default settings.",
  "Two more customers wrote in about this.",
  "A first change is in review. It needs a test before it can go out.",
  "Could this wait for the new layout? It touches the same code.",
  "Checked with a keyboard and a screen reader, and the notes are in the team's folder.",
  "This is behind a flag on staging, for anyone who wants to try it.",
];

export const statusOf = (closedAt) => (closedAt ? { state: "closed", at: closedAt } : { state: "open" });

/** A year of issues that ends at `now`, oldest first. One seed always gives the same ones. */
export function seedIssues(count, seed = 7, now = Date.now()) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const pickEarly = (list) => list[Math.floor(random() ** 1.5 * list.length)];
  const soonAfter = (time, days) => time + random() * Math.min(days * DAY, now - time);
  const stamp = (time) => new Date(time).toISOString();

  return Array.from({ length: count }, (_, index) => {
    const [team, kind] = [pickEarly(teams), pickEarly(kinds)];
    const [part, setting] = [pick(partsByTeam[team]), pick(settings[kind])];
    const title = `${pick(titles[kind]).replace("%", part)} ${setting}`;
    const created = now - (1 - (index + random()) / count) ** 1.15 * 365 * DAY;
    let updated = created;
    const comments = remarks
      .filter(() => random() < 0.3)
      .map((text, at) => ({
        id: at + 1,
        author: pick(roles),
        text,
        created: stamp((updated = soonAfter(updated, 4))),
      }));
    const isClosed = random() < 0.9 - 0.6 * (index / count) ** 6;
    if (isClosed) updated = soonAfter(updated, 12);
    const priority = pick(["urgent", "high", "high", "medium", "medium", "medium", "low", "low"]);
    return {
      id: index + 1,
      title: title[0].toUpperCase() + title.slice(1),
      description: `This is about the ${part}, ${setting}. ${findings[kind]}\n\nIt is done when the ${team} team has shipped the change, with a test that covers it.`,
      team,
      kind,
      priority,
      blocker: priority === "urgent" && random() < 0.5,
      estimate: index % 5 === 0 ? null : `${index % 7}.${(index % 9) + 1}`,
      author: pick(roles),
      created: stamp(created),
      updated: stamp(updated),
      status: statusOf(isClosed && stamp(updated)),
      comments,
    };
  });
}
