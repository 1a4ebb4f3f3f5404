import { HTML } from "../dom/nodes.js";
import { releaseAll } from "../dom/part.js";
import { servedMarks } from "../head/tags.js";
import { idScopeAround, SERVER_ID_PREFIX, type IdScope } from "../hooks/use-id.js";
import { owner, setOwner } from "../reactive/owner.js";
import { withoutSnapshots } from "../reactive/reading.js";
import { untrack } from "../reactive/tracking.js";
import { ignore } from "../suspense/hidden.js";
import { COMING, COMPLETE, LEFT_TO_CLIENT } from "../suspense/marks.js";
import { createSlotView, fallbackName } from "../suspense/slot.js";
import type { SuspenseData } from "../suspense/suspense.js";
import { startRendering, type ComponentView } from "../tree/component.js";
import type { Node } from "../tree/node.js";
import { createRootView, type RootOptions } from "../tree/root.js";
import { ServerComponents } from "./components.js";
import { markedHtml } from "./part-html.js";
import { Piece, ServerPart } from "./part.js";
import { ServerResponse, type Contribution } from "./response.js";
import { responses } from "./responses.js";
import { resultsText } from "./results.js";
import { ServerStyles } from "./styles.js";
import { HtmlWriter, type Scope } from "./writer.js";

/** One response in the making: the shell, which is all outside any Suspense, and the parts. */
export class Page {
  readonly styles: ServerStyles;
  readonly response = new ServerResponse();
  readonly idPrefix: string;
  /** Called when a load has ended, and so there is `work` to do. */
  wake: () => void = ignore;
  /** The parts whose fallback has been sent, and those among them that have ended since. */
  readonly awaited = new Set<ServerPart>();
  readonly ended: ServerPart[] = [];
  /** Those of the shell and of fallbacks. */
  private readonly views: ComponentView[] = [];
  private readonly parts: ServerPart[] = [];
  private readonly outermost: ServerPart[] = [];
  private readonly partCounts = new Map<IdScope, number>();
  /** In the HTML, each is a NUL and its index in angle brackets, which nothing else there can be. */
  private readonly holes: (Piece | ServerPart)[] = [];
  private tasks: (() => void)[] = [];
  /** What the shell has thrown. It is missing once that has been dealt with. */
  private errors: unknown[] | undefined = [];

  constructor(
    private readonly options: RootOptions,
    { repeatsInline = false } = {},
  ) {
    this.styles = new ServerStyles(options.nonce, repeatsInline);
    this.idPrefix = options.idPrefix ?? SERVER_ID_PREFIX;
  }

  /** Gives HTML with holes. Unless it `waits`, no load is started. */
  writeShell(node: Node, waits: boolean): string {
    const error = (thrown: unknown): unknown => (this.errors ? this.errors.push(thrown) : this.report(thrown));
    const root = createRootView(() => node, undefined, { idPrefix: this.idPrefix, error });
    responses.set(root, this.response);
    return this.writeAtOnce(root, { namespace: HTML }, waits);
  }

  /** What no boundary of the shell has caught is thrown, unless the `error` option takes it. */
  throwErrors(): void {
    const errors = this.errors!;
    this.errors = undefined;
    if (errors.length && !this.options.error) throw errors[0];
    for (const thrown of errors) this.options.error!(thrown);
  }

  /** An error that the page outlives. Nobody is there to catch what the option throws. */
  report(error: unknown): void {
    try {
      (this.options.error ?? console.error)(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }

  private writeAtOnce(top: ComponentView, scope: Scope, waits: boolean): string {
    const { views, parts } = this;
    const known = views.length;
    const components: ServerComponents<Scope> = new ServerComponents((child, at) => writer.child(child, at), views);
    const writer = new HtmlWriter(this.styles, components, (data, at) => this.addPart(data, at, undefined, waits));
    let html = "";
    this.rendering(() => withoutSnapshots(() => (html = components.run(top, scope))));
    // They outlive this task, and a change of state must not render them.
    if (parts.length) for (const view of views.slice(known)) view.run = ignore;
    return html;
  }

  private rendering(action: () => void): void {
    const outer = owner;
    try {
      untrack(() => startRendering(action));
    } finally {
      setOwner(outer);
    }
  }

  holeFor(filling: Piece | ServerPart): string {
    return `\0<${this.holes.push(filling) - 1}>`;
  }

  addPart(suspense: SuspenseData, scope: Scope, outer: ServerPart | undefined, waits: boolean): string {
    const ids = idScopeAround(suspense.host);
    const count = this.partCounts.get(ids) ?? 0;
    this.partCounts.set(ids, count + 1);
    const part = new ServerPart(this, `${ids.prefix}s${count}`, suspense, scope, waits);
    this.parts.push(part);
    (outer?.inner ?? this.outermost).push(part);
    return this.holeFor(part);
  }

  later(task: () => void): void {
    this.tasks.push(task);
  }

  /** Writes what can be written, and starts the loads that it meets. It stops early once `isEnough`. */
  work(isEnough?: () => boolean): void {
    if (!this.tasks.length) return;
    const { tasks } = this;
    let done = 0;
    this.rendering(() => {
      while (done < tasks.length && !isEnough?.()) tasks[done++]();
    });
    this.tasks = tasks.slice(done);
  }

  hasEnded(part: ServerPart): void {
    if (this.awaited.has(part)) this.ended.push(part);
  }

  isLoading(): boolean {
    return this.parts.some(({ state }) => state === "loading");
  }

  /** Leaves each part that is still loading to the client. */
  abort(): void {
    for (const part of this.parts) part.giveUp();
    this.work();
  }

  /** Puts each part in its hole as it stands. One that is still loading is `awaited` from now on. */
  assemble(html: string): string {
    if (!this.holes.length) return html;
    // Pieces and gaps take turns. Joining by `+` copies nothing.
    const cuts = html.split(/\0<(\d+)>/);
    let whole = cuts[0];
    for (let index = 1; index < cuts.length; index += 2) {
      const filling = this.holes[+cuts[index]];
      whole += (filling instanceof Piece ? this.take(filling) : this.partHtml(filling)) + cuts[index + 1];
    }
    return whole;
  }

  private take(piece: Piece): string {
    const { html } = piece;
    piece.html = "";
    return this.assemble(html);
  }

  partHtml(part: ServerPart): string {
    if (part.state === "complete") {
      this.response.hide(part.fallbackHeads);
      this.response.show(part.heads());
      return markedHtml(COMPLETE, part.name, this.take(part.top), resultsText(part.results.splice(0).sort()));
    }
    const isComing = part.state === "loading";
    if (isComing) this.awaited.add(part);
    return markedHtml(isComing ? COMING : LEFT_TO_CLIENT, part.name, this.fallbackHtml(part));
  }

  private fallbackHtml(part: ServerPart): string {
    const { response, parts } = this;
    const top = createSlotView(part.suspense.host, part.suspense.fallback, fallbackName(part.name));
    const heads: Contribution[] = (response.withheld = part.fallbackHeads);
    const known = parts.length;
    // The boundaries around it have been written, so none of them can take an error.
    part.suspense.host.catches = (error) => {
      this.report(error);
      return true;
    };
    const html = this.writeAtOnce(top, part.scope, false);
    response.withheld = undefined;
    response.show(heads);
    if (parts.length > known) this.work();
    return this.assemble(html);
  }

  /** The tags of each Head that the page shows by now. */
  headTags(): string {
    const tags = this.response.headTags();
    return tags.length ? this.writeShell(tags, false) : "";
  }

  /** The tags between comments by which the client finds them, and the sheets. */
  head(tags: string): string {
    const [start, end] = servedMarks(this.idPrefix);
    return (tags || this.awaited.size ? `<!--${start}-->${tags}<!--${end}-->` : "") + this.styles.take();
  }

  /** Cancels the loads. Shared stores must not keep this request's components. */
  release(): void {
    this.wake = ignore;
    this.tasks = [];
    for (const part of this.outermost) part.release();
    releaseAll(this.views);
    this.holes.length = this.parts.length = this.outermost.length = 0;
  }
}
