import { generate, parse, walk, type CssNode, type PseudoClassSelector, type Selector } from "@eslint/css-tree";
import { hostAttribute, portalAttribute } from "../src/styles/scoping.js";
import { hashName } from "../src/styles/text.js";
import type { Draft } from "./draft.js";
import type { Span } from "./problems.js";

/** The simple selectors between two combinators. */
interface Compound {
  /** The combinator before it. Empty for the first. */
  combinator: string;
  nodes: CssNode[];
}

/** Matches every element, and weighs as much as scoping adds. */
const scopingWeight = ":is(*,.w)";

/** Matches every host, and weighs as much as a type selector. */
const typeWeight = ":not(html)";

/** Types, classes and ids, as descendants of one another. */
const onlyNames = /^[.#]?[a-z_][-\w]*(([.#]| [.#]?)[a-z_][-\w]*)*$/i;
const hostType = /(^| )(root|html|body)(?![-\w])/i;

/**
 * Limits a selector to the host and what is inside it, adding the specificity of one attribute.
 * `inScopeRule` is for selectors that an author's `@scope` already limits.
 */
export function scopeSelector(text: string, draft: Draft, at: Span, inScopeRule: boolean): string | undefined {
  const host = `:host-${draft.id}`;
  const inside = `:in-${draft.id}`;
  // Most selectors are too simple to need the parser.
  if (!inScopeRule && (text === "root" || text === ":host")) return host + host;
  if (!inScopeRule && onlyNames.test(text) && !hostType.test(text)) {
    const space = text.indexOf(" ");
    return space < 0 ? text + inside : text.slice(0, space) + inside + text.slice(space);
  }

  const selector = parseSelector(text, draft, at);
  if (!selector) return undefined;
  renameMetaAttributes(selector);
  if (inScopeRule) {
    markHostsInScope(selector, draft);
    return join(marked(compoundsOf(selector), 0, scopingWeight));
  }

  mergeHtmlAndBody(selector);
  const mayBeHost = markNestedHosts(selector, draft);
  const compounds = compoundsOf(selector);
  readTransitionStateFromDocument(compounds);
  if (compounds.some(({ nodes }) => nodes.some((node) => spelling(node) === "head")))
    draft.report("ignored", at, "This selector matches nothing: the page's head is outside the sheet's reach.");
  const index = compounds.findIndex((compound) => compound.nodes.some(namesHost));
  if (index < 0)
    return join(mayBeHost ? marked(compounds, -1, `:is(${host},${inside})`) : marked(compounds, 0, inside));

  const [next] = compounds.slice(index + 1);
  const condition = compounds[index].nodes.filter((node) => !namesHost(node));
  const hostArguments = compounds[index].nodes.filter(namesHost).flatMap(argumentsOf);
  compounds.forEach((compound, position) => {
    const isSubject = position === compounds.length - 1;
    const own = compound.nodes.filter(namesHost).map((node) => hostText(node, host, isSubject));
    compound.nodes = compound.nodes.filter((node) => !namesHost(node));
    if (own.length > 0) marked(compounds, position, (position === index ? host : "") + own.join(""));
  });

  if (next?.combinator === "+" || next?.combinator === "~") {
    draft.report(
      "ignored",
      at,
      "This selector matches nothing: the siblings of the host are outside the sheet's reach.",
    );
    return join(marked(compounds, index + 1, `:where(${inside})`));
  }
  const portalChild =
    index === 0 && next?.combinator === " " && portalSelector([...condition, ...hostArguments], draft);
  if (!portalChild) return join(compounds);
  const [first, ...rest] = compounds;
  next.combinator = "";
  return join(marked(rest, 0, `:is(${join([first])} *,${portalChild})`));
}

function parseSelector(text: string, draft: Draft, at: Span): Selector | undefined {
  let reason = "It ends in a combinator";
  try {
    const selector = parse(text, { context: "selector" }) as Selector;
    if (selector.children.last?.type !== "Combinator") return selector;
  } catch (error) {
    reason = (error as Error).message;
  }
  const hint = /:\s/.test(text) ? " Is a `;` missing before it?" : "";
  draft.report("syntax", at, `This is not a valid selector. ${reason}.${hint}`);
  return undefined;
}

function renameMetaAttributes(selector: Selector): void {
  walk(selector, (node) => {
    if (node.type === "AttributeSelector") node.name.name = node.name.name.replace(/^meta\|/, "data-");
  });
}

function compoundsOf(selector: Selector): Compound[] {
  const compounds: Compound[] = [{ combinator: "", nodes: [] }];
  for (const node of selector.children) {
    if (node.type === "Combinator") compounds.push({ combinator: node.name, nodes: [] });
    else compounds.at(-1)!.nodes.push(node);
  }
  return compounds;
}

function join(compounds: Compound[]): string {
  return compounds.map(({ combinator, nodes }) => combinator + nodes.map((node) => generate(node)).join("")).join("");
}

/** Adds `text` to one of the compounds, before any pseudo-element. */
function marked(compounds: Compound[], index: number, text: string): Compound[] {
  const { nodes } = compounds.at(index)!;
  const pseudoElement = nodes.findIndex(isPseudoElement);
  nodes.splice(pseudoElement < 0 ? nodes.length : pseudoElement, 0, { type: "Raw", value: text });
  return compounds;
}

function isPseudoElement(node: CssNode): boolean {
  return node.type === "PseudoElementSelector" || /^:(before|after|first-line|first-letter)$/.test(spelling(node));
}

/** `div` or `:hover`, in lower case. Empty for other kinds of selector. */
function spelling(node: CssNode): string {
  if (node.type === "TypeSelector") return node.name.toLowerCase();
  return node.type === "PseudoClassSelector" ? `:${node.name.toLowerCase()}` : "";
}

/** The page's top elements stand for the host too, so that a sheet written for a whole page styles the host as one. */
function namesHost(node: CssNode): boolean {
  return /^(root|html|body|:(host|host-context|root|scope))$/.test(spelling(node));
}

function argumentsOf(node: CssNode): CssNode[] {
  const argument = (node as PseudoClassSelector).children?.first;
  return argument ? [spelling(node) === ":host" ? argument : node] : [];
}

/** One spelling of the host, with the specificity that it has in CSS. */
function hostText(node: CssNode, host: string, isSubject: boolean): string {
  const name = spelling(node);
  // On a page, `body` overrides what it inherits from `:root`. On one element it must weigh as much to do so.
  if (name === "html" || (name === "body" && !isSubject)) return typeWeight;
  const argument = (node as PseudoClassSelector).children?.first;
  if (!argument) return host;
  const text = generate(argument);
  return name === ":host" ? `${host}:is(${text})` : `${host}:is(${text},${text} *)`;
}

/** `html body`, `:root > body` and `:where(html) :where(body)` are one element here. */
function mergeHtmlAndBody(selector: Selector): void {
  const [first, second] = compoundsOf(selector);
  const has = (compound: Compound | undefined, pattern: RegExp): boolean =>
    !!compound?.nodes.some((node) => pattern.test(generate(node).replace(/^:(?:is|where)\((.*)\)$/i, "$1")));
  if (!second || !" >".includes(second.combinator) || !has(second, /^body$/i) || !has(first, /^(html|:root)$/i)) return;
  const nodes = selector.children.toArray();
  selector.children.fromArray(nodes.filter((_, index) => index !== first.nodes.length));
}

/** Only the document's root says that the document has a view transition, so the host asks it. */
function readTransitionStateFromDocument([first, ...others]: Compound[]): void {
  const isState = (node: CssNode): boolean => spelling(node).startsWith(":active-view-transition");
  if (others.length > 0 && first.nodes.every(isState)) first.nodes.push({ type: "TypeSelector", name: "html" });
  if (!first.nodes.some(namesHost)) return;
  const ofDocument = (state: string): string => `:is(${state},:where(:root${state} *,:host-context(${state}) *))`;
  first.nodes = first.nodes.map((node) => (isState(node) ? { type: "Raw", value: ofDocument(generate(node)) } : node));
}

/** In an author's `@scope`, `:scope` is that one's root, so the host is known by its attribute alone. */
function markHostsInScope(selector: Selector, draft: Draft): void {
  const host = `[${hostAttribute}~=${draft.id}]`;
  walk(selector, (node, item, list) => {
    if (!item || !namesHost(node) || spelling(node) === ":scope") return;
    const isPageElement = /^(html|body|:root)$/.test(spelling(node));
    const value = isPageElement ? `:is(${generate(node)},:where(${host}))` : hostText(node, host, true);
    list.replace(item, list.createItem({ type: "Raw", value }));
    return walk.skip;
  });
}

/** Replaces the host inside `:is()` and its kin. Returns whether the selector may match through it. */
function markNestedHosts(selector: Selector, draft: Draft): boolean {
  const host = `:host-${draft.id}`;
  let matchesThroughHost = false;
  for (const outer of selector.children) {
    if (namesHost(outer)) continue;
    walk(outer, (node, item, list) => {
      if (!item || !namesHost(node)) return;
      matchesThroughHost ||= /^:(is|where)$/.test(spelling(outer));
      const text = hostText(node, host, false);
      list.replace(
        item,
        list.createItem({ type: "Raw", value: text === typeWeight ? `:where(${host})${text}` : text }),
      );
      return walk.skip;
    });
  }
  return matchesThroughHost;
}

/**
 * Selects what is in a portal below a host that meets `condition`. A portal can follow the attributes of its hosts,
 * but not states such as `:hover`.
 */
function portalSelector(condition: CssNode[], draft: Draft): string | undefined {
  if (condition.length === 0) return `:in-${draft.id}`;
  let followsAttributes = true;
  for (const part of condition) {
    walk(part, (node) => {
      if (node.type === "Raw" || node.type === "Combinator" || /^:(?!(not|is|where)$)/.test(spelling(node)))
        followsAttributes = false;
    });
  }
  if (!followsAttributes) return undefined;
  const selector = condition.map((node) => `:is(${generate(node)})`).join("");
  const word = `${draft.id}-${hashName(selector)}`;
  draft.conditions.set(word, selector);
  return `[${portalAttribute}~=${word}],[${portalAttribute}~=${word}] *`;
}
