import { releaseAll } from "../dom/part.js";
import { createPlace, place, setPlace, type Place } from "../dom/place.js";
import { unhidden } from "../dom/unhidden.js";
import { SERVER_ID_PREFIX } from "../hooks/use-id.js";
import { attempt } from "../reactive/owner.js";
import { afterRender, renderWatchers } from "../reactive/scheduler.js";
import { unadoptedParts } from "../suspense/unadopted.js";
import type { ComponentView } from "../tree/component.js";
import { mountChild } from "../tree/patch.js";
import type { View } from "../tree/view.js";
import { dataScript } from "./data-script.js";
import { servedMarks, subjectOf, winningTags, type HeadTag } from "./tags.js";

/** One mounted Head. */
export interface HeadSource {
  readonly view: ComponentView;
  tags: readonly HeadTag[];
  /** Set while a Suspense shows its fallback in place of it. */
  isHidden?: boolean;
}

interface Shown {
  readonly source: HeadSource;
  readonly view: View;
  tag: HeadTag;
  /** The view's own, or an equal one from the server: a sheet that was put in again would flash. */
  element: Element;
}

/** Keeps the head of one document in step with every Head in it. */
export class DocumentHead {
  private readonly sources = new Set<HeadSource>();
  private readonly place: Place;
  private shown: Shown[] = [];
  /** The page's own tags that ours stand in for, with their subjects. */
  private readonly covered = new Map<Element, string>();
  /** The server's elements that no Head has taken yet. */
  private readonly served = new Set<Element>();
  private isDue = false;

  constructor(private readonly head: HTMLHeadElement) {
    this.place = createPlace(head, undefined);
  }

  /** Call this whenever the tags of a source may have changed. */
  update(source: HeadSource): void {
    if (source.view.released || source.isHidden) this.sources.delete(source);
    else this.sources.add(source);
    this.writeSoon();
  }

  private writeSoon(): void {
    if (!this.isDue) afterRender(() => this.write());
    this.isDue = true;
  }

  /** The server's tags may be those of a part that is in the page and still waits for its code. */
  private awaitsParts(): boolean {
    return this.served.size > 0 && [...this.sources].some(({ view }) => unadoptedParts.get(view.root));
  }

  private readonly watchParts = (): void => {
    if (!this.awaitsParts()) this.writeSoon();
  };

  private write(): void {
    this.isDue = false;
    const sources = [...this.sources];
    const winners = new Set(winningTags(sources.map(({ tags }) => tags)));
    const prefixes = new Set(sources.map(({ view }) => (view.root.props.idPrefix ?? SERVER_ID_PREFIX) as string));
    const { served } = this;
    for (const prefix of prefixes) for (const element of this.takeServed(prefix)) served.add(element);
    const waits = this.awaitsParts();
    const reserved = new Set(waits ? [...served].map(subjectOfElement) : []);
    reserved.delete(undefined);
    renderWatchers[waits ? "add" : "delete"](this.watchParts);
    const old = new Set(this.shown);
    const outer = place;
    this.shown = [];
    setPlace(this.place);
    for (const source of sources) {
      for (const tag of source.tags)
        if (winners.has(tag) && !reserved.has(tag.subject))
          attempt(source.view, () => this.show(source, tag, old, served));
    }
    setPlace(outer);
    if (!waits) {
      for (const element of served) element.remove();
      served.clear();
    }
    for (const { element } of old) element.remove();
    releaseAll([...old].map(({ view }) => view));
    this.coverOwnTags();
  }

  /** Takes what it uses out of `old` and `served`. */
  private show(source: HeadSource, tag: HeadTag, old: Set<Shown>, served: Set<Element>): void {
    const node = tag.script ? dataScript(tag.script) : tag.node;
    let shown = [...old].find(
      (other) => other.source === source && other.tag.id === tag.id && other.view.type === node.type,
    );
    if (shown) {
      old.delete(shown);
      if (shown.tag !== tag) shown.view.update(node, this.head);
      shown.tag = tag;
      const own = shown.view.dom as Element;
      if (shown.element !== own && !isAlike(shown.element, own)) shown.element.replaceWith((shown.element = own));
    } else {
      const view = mountChild(node, unhidden(this.place.document).createDocumentFragment(), null);
      const own = view.dom as Element;
      shown = { source, view, tag, element: [...served].find((element) => isAlike(element, own)) ?? own };
      if (!served.delete(shown.element)) this.head.append(own);
    }
    this.shown.push(shown);
  }

  /** The elements that the server wrote for a root, the first time that they are asked for. */
  private takeServed(idPrefix: string): Element[] {
    const nodes = [...this.head.childNodes];
    const [start, end] = servedMarks(idPrefix).map((text) => nodes.findIndex((node) => node.nodeValue === text));
    if (start < 0 || end < 0) return [];
    nodes[start].remove();
    nodes[end].remove();
    return nodes.slice(start, end).filter((node): node is Element => node.nodeType === node.ELEMENT_NODE);
  }

  private coverOwnTags(): void {
    const subjects = new Set(this.shown.map(({ tag }) => tag.subject));
    for (const [element, subject] of this.covered) {
      if (subjects.has(subject)) continue;
      this.covered.delete(element);
      this.head.append(element);
    }
    for (const element of [...this.head.children]) {
      const subject = subjectOfElement(element);
      if (!subject || !subjects.has(subject) || this.shown.some((shown) => shown.element === element)) continue;
      this.covered.set(element, subject);
      element.remove();
    }
  }
}

function subjectOfElement(element: Element): string | undefined {
  return subjectOf(element.localName, (name) => element.getAttribute(name));
}

/** A browser empties the `nonce` attribute of what is in the page, so that one is left out. */
function isAlike(first: Element, second: Element): boolean {
  const [one, other] = [first, second].map((element) => element.cloneNode(true) as Element);
  one.removeAttribute("nonce");
  other.removeAttribute("nonce");
  return one.isEqualNode(other);
}
