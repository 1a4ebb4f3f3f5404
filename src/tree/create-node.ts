import { metadataAttributes } from "../dom/properties.js";
import { holdsOnlyText, isTagName } from "../dom/rules.js";
import type { Bound } from "../dom/two-way.js";
import type { CreateNode } from "../jsx/index.js";
import { describe, problem } from "../reactive/problems.js";
import { component } from "./component.js";
import { mountElement, prepareForAnyMarkup } from "./element.js";
import { general } from "./general.js";
import { InlineGuess } from "./inline-guess.js";
import { joinText } from "./join-text.js";
import { fragment } from "./list.js";
import { VNode, type Node, type Props } from "./node.js";
import { expandBinding } from "./two-way.js";

/** What the `w:` tags add to a function to be more than a component. */
interface Intrinsic {
  (props: Props): VNode;
  /** It is called in place, and gives one element. */
  expands?: boolean;
  /** Has the tags around it look out for it among their children. */
  prepareHosts?(): void;
}

/** `<></>` in TSX. */
export const Fragment = /* @__PURE__ */ Object.assign(
  (props: { children?: Node }): Node => fragment(Array.isArray(props.children) ? props.children : [props.children]),
  { expands: true },
) as (props: { children?: Node }) => Node;

/**
 * Folds `s:x` into `style`, and gives `meta:x`, `metadata` and `bind:x` the form that the tag takes. `tag` is missing
 * for a component, and `inline` gets the functions that its bindings add.
 */
function foldPrefixes(props: Props, tag: string | undefined, inline: string[]): Props {
  const isElement = !!tag;
  const bindings: [string, unknown][] = [];
  const entries: [string, unknown][] = [];
  const style: [string, unknown][] = [];
  const metadata: [string, unknown][] = [];
  for (const [name, value] of Object.entries(props)) {
    if (name.startsWith("s:")) style.push([name.slice(2), value]);
    else if (isElement && name === "metadata") entries.unshift(...metadataAttributes(value));
    else if (!isElement && name.startsWith("meta:")) metadata.push([name.slice(5), value]);
    else if (name.startsWith("bind:")) bindings.push([name.slice(5), value]);
    else if (name !== "key") entries.push([name, value]);
  }
  const folded: Props = Object.fromEntries(entries);
  for (const [name, bound] of bindings) if (bound != null) expandBinding(folded, name, bound as Bound, tag, inline);
  if (style.length) folded.style = mergeStyles(folded.style, Object.fromEntries(style));
  if (metadata.length) folded.metadata = { ...(folded.metadata as object), ...Object.fromEntries(metadata) };
  return folded;
}

function mergeStyles(style: unknown, entries: object): unknown {
  if (!style) return entries;
  return typeof style === "object" && !Array.isArray(style) ? { ...style, ...entries } : [style, entries];
}

const ORDINARY = 1;
const TEXT_ONLY = 2;
const MAX_TAGS = 1000;
const checkedTags = /* @__PURE__ */ new Map<unknown, number>();

function checkTag(tag: unknown): number {
  if (typeof tag !== "string" || !isTagName(tag))
    throw problem("bad-type", process.env.NODE_ENV !== "production" && describe(tag));
  prepareForAnyMarkup();
  const kind = holdsOnlyText(tag) ? TEXT_ONLY : ORDINARY;
  if (checkedTags.size < MAX_TAGS) checkedTags.set(tag, kind);
  return kind;
}

/** Makes a node of `props`, which it may keep. */
export function createNode(type: unknown, props: Props, key?: unknown): VNode {
  const isElement = typeof type !== "function";
  let folds = false;
  let inline: string[] | undefined;
  for (const name in props) {
    // The colons of "s:", "meta:" and "bind:". This runs for every attribute, and a false alarm only costs a copy.
    folds ||= name === "key" || name === "metadata" || name[1] === ":" || name[4] === ":";
  }
  if (folds) {
    key = props.key ?? key;
    props = foldPrefixes(props, isElement ? (type as string) : undefined, (inline = []));
  }
  const { children } = props;
  if (general.liftSheets && type !== Fragment) props = general.liftSheets(props);

  if (isElement) {
    const kind = checkedTags.get(type) ?? checkTag(type);
    if (children !== undefined && (kind === TEXT_ONLY || (props.unsafeHTML ?? false) !== false)) {
      props = { ...props, children: (kind === TEXT_ONLY && joinText(props.children)) || undefined };
    }
    return new VNode(mountElement, type, props, key);
  }
  (type as Intrinsic).prepareHosts?.();
  if (!(type as Intrinsic).expands) return component(type, props, key, new InlineGuess(props, inline));
  const expanded = (type as Intrinsic)(props);
  return key === undefined ? expanded : new VNode(expanded.mount, expanded.type, expanded.data, key, expanded.inline);
}

/** Builds a node without JSX. */
export const h = ((type: unknown, given?: Props | null, ...children: unknown[]): VNode => {
  const props = { ...given };
  if (children.length) props.children = children.length > 1 ? children : children[0];
  return createNode(type, props);
}) as CreateNode;
