import { warn } from "../reactive/problems.js";
import { mountComponent } from "../tree/component.js";
import { mountList } from "../tree/list.js";
import type { Props, VNode } from "../tree/node.js";
import { normalize } from "../tree/patch.js";
import type { Template } from "../tree/template.js";

export interface HeadTag {
  readonly node: VNode;
  /** The props of a JSON script. */
  readonly script: Props | undefined;
  /** What only one Head at a time may set, such as the title. */
  readonly subject: string | undefined;
  /** It tells the tags of one Head apart, from one render to the next. */
  readonly id: string;
}

/** `read` gives the value of an attribute. */
export function subjectOf(tag: string, read: (name: string) => unknown): string | undefined {
  if (tag !== "meta") return tag === "title" ? tag : undefined;
  if (read("charset")) return "charset";
  const kind = ["name", "property", "http-equiv"].find(read);
  // A page has a `theme-color` for each `media`.
  return kind && `${kind} ${read(kind)} ${read("media") ?? ""}`.toLowerCase();
}

/** The name and the props of an element, whether `h` made it or a template. */
function readElement({ type, data }: VNode): [tag: string, props: Props] {
  if (typeof type === "string") return [type, data as Props];
  const [tag = "", attributes = [], text] = (type as Partial<Template>).spec ?? [];
  const values = data as unknown[];
  const props: Props = { children: typeof text === "number" ? values[text] : text };
  for (const [name, literal, hole] of attributes) props[name] = typeof literal === "string" ? literal : values[hole!];
  return [tag, props];
}

/** Finds the tags among the children of a Head. It returns the children with only their components left, as `wrap` makes them. */
export function collectTags(children: unknown, tags: HeadTag[], wrap: (node: VNode) => VNode): unknown {
  const node = normalize(children);
  if (typeof node !== "object") {
    if (process.env.NODE_ENV !== "production" && `${node}`.trim())
      warn("<w:Head> leaves out text. Put it in a <title>.");
    return;
  }
  if (node.mount === mountList) return (node.data as unknown[]).map((child) => collectTags(child, tags, wrap));
  if (node.mount === mountComponent) return wrap(node);
  const [tag, props] = readElement(node);
  const isData = tag === "script" && /^application\/([\w.-]+\+)?json$/i.test(props.type as string);
  if (isData || /^(title|meta|link)$/.test(tag)) {
    const subject = subjectOf(tag, (name) => props[name]);
    let id = `${tag} ${subject ?? props.href}`;
    while (tags.some((other) => other.id === id)) id += "+";
    tags.push({ node, script: isData ? props : undefined, subject, id });
  } else if (process.env.NODE_ENV !== "production") {
    warn(`<w:Head> leaves out <${tag}>. It takes title, meta, link, and script with a JSON type.`);
  }
}

/** Of the tags of each Head, in the order of mounting, those that the page shows. One Head may repeat a `meta`. */
export function winningTags(heads: (readonly HeadTag[])[]): HeadTag[] {
  const winners = new Map<string | undefined, readonly HeadTag[]>();
  for (const tags of heads) for (const { subject } of tags) winners.set(subject, tags);
  const title = winners.get("title")?.findLast(({ subject }) => subject === "title");
  return heads.flatMap((tags) =>
    tags.filter((tag) => (tag.subject === "title" ? tag === title : !tag.subject || winners.get(tag.subject) === tags)),
  );
}

/** The texts of the comments around the tags that the server wrote for a root. */
export function servedMarks(idPrefix: string): [start: string, end: string] {
  const start = `head ${encodeURIComponent(idPrefix)} `;
  return [start, `/${start}`];
}
