import { json } from "node:stream/consumers";
import { isOpen, report, search } from "./queries.js";
import { kinds, priorities, statusOf, teams } from "./seed.js";

const MAX_BODY_BYTES = 100_000;
/** The example has no accounts. */
const AUTHOR = "You";

class Refusal extends Error {
  constructor(status, message, fields = {}) {
    super(message);
    Object.assign(this, { status, fields });
  }
}

async function readBody(request) {
  if (!(Number(request.headers["content-length"]) <= MAX_BODY_BYTES)) throw new Refusal(413, "The text is too long.");
  const body = await json(request).catch(() => null);
  if (!body || typeof body !== "object") throw new Refusal(400, "The request is not a JSON object.");
  return body;
}

const trimmed = (value) => (typeof value === "string" ? value.trim() : "");
const now = () => new Date().toISOString();

/** Gives a handler for the paths below `api/`. It keeps `issues` in memory, and changes them in place. */
export function createApi(issues) {
  let lastId = issues.length;

  function find(id) {
    const issue = issues.find((issue) => String(issue.id) === id);
    if (!issue) throw new Refusal(404, "There is no such issue. It may have been deleted.");
    return issue;
  }

  function checkDraft({ team, kind, priority, ...draft }, edited) {
    const title = trimmed(draft.title);
    const fields = {};
    const twin = title !== edited?.title && issues.find((issue) => isOpen(issue) && issue.title === title);
    if (twin) fields.title = `Issue #${twin.id} is open, and has this title.`;
    if (!title) fields.title = "Give the issue a title.";
    if (!teams.includes(team)) fields.team = "Choose a team.";
    if (!kinds.includes(kind)) fields.kind = "Choose a kind.";
    if (!priorities.includes(priority)) fields.priority = "Choose a priority.";
    const estimate = trimmed(draft.estimate) || null;
    if (estimate && !/^\d{1,4}(\.\d\d?)?$/.test(estimate)) fields.estimate = "Write a number, such as 1.5.";
    if (Object.keys(fields).length) throw new Refusal(422, "Some fields need another look.", fields);
    return {
      title,
      description: trimmed(draft.description),
      team,
      kind,
      priority,
      estimate,
      blocker: draft.blocker === true,
    };
  }

  const update = (issue, changes) => Object.assign(issue, changes, { updated: now() });

  const routes = {
    "GET report": () => report(issues),
    "GET issues": ({ query }) => search(issues, query),
    "GET issues/:id": ({ issue }) => issue,
    "PUT issues/:id": ({ issue, body }) => update(issue, checkDraft(body, issue)),
    "PUT issues/:id/status": ({ issue, body }) => update(issue, { status: statusOf(body.closed && now()) }),
    "DELETE issues/:id": ({ issue }) => issues.splice(issues.indexOf(issue), 1)[0],
    "POST issues": ({ body }) => {
      const issue = { ...checkDraft(body), id: ++lastId, author: AUTHOR, created: now(), status: statusOf(null) };
      issues.push(issue);
      return update(issue, { comments: [] });
    },
    "POST issues/:id/comments": ({ issue, body }) => {
      const comment = { id: issue.comments.length + 1, author: AUTHOR, text: trimmed(body.text), created: now() };
      if (!comment.text) throw new Refusal(422, "A comment needs some text.");
      return update(issue, { comments: [...issue.comments, comment] });
    },
  };

  return async (path, query, request, response) => {
    const send = (status, data) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(data));
    try {
      const id = path.split("/")[1];
      const route = routes[`${request.method} ${path.replace(/\/[^/]*/, "/:id")}`];
      if (!route) throw new Refusal(404, "The API has no such address.");
      const body = ["POST", "PUT"].includes(request.method) ? await readBody(request) : null;
      send(200, route({ issue: id === undefined ? null : find(id), query, body }));
    } catch (error) {
      if (error instanceof Refusal) return send(error.status, { message: error.message, fields: error.fields });
      console.error(error);
      send(500, { message: "The server has failed." });
    }
  };
}
