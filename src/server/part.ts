import { releaseAll } from "../dom/part.js";
import { setOwner } from "../reactive/owner.js";
import { ignore } from "../suspense/hidden.js";
import { hasLoads, Loader, loadsOf } from "../suspense/loads.js";
import { circumstancesOf, LEVELS_AT_ONCE, namePosition } from "../suspense/positions.js";
import { createSlotView } from "../suspense/slot.js";
import type { SuspenseData } from "../suspense/suspense.js";
import { ComponentView } from "../tree/component.js";
import type { VNode } from "../tree/node.js";
import { childOf } from "../tree/patch.js";
import type { Child } from "../tree/view.js";
import type { Components } from "./components.js";
import type { Page } from "./page.js";
import type { Contribution } from "./response.js";
import { resultsEntry } from "./results.js";
import { HtmlWriter, type Scope } from "./writer.js";

type Heads = (Contribution | Heads)[];

/** The HTML of a component's children, which is written later than what is around it. */
export class Piece {
  html = "";
  /** Those in it, in document order. */
  readonly heads: Heads = [];
}

/** The children of one Suspense, up to the next. A component's own children are written when its loads have ended. */
export class ServerPart implements Components<Scope> {
  state: "loading" | "complete" | "failed" = "loading";
  readonly top = new Piece();
  readonly results: string[] = [];
  readonly inner: ServerPart[] = [];
  fallbackHeads: Contribution[] = [];
  private readonly views: ComponentView[] = [];
  private readonly writer: HtmlWriter;
  private piece = this.top;
  private unwritten = 1;

  /** Unless it `waits`, its first load leaves it to the client. */
  constructor(
    private readonly page: Page,
    readonly name: string,
    readonly suspense: SuspenseData,
    readonly scope: Scope,
    private readonly waits: boolean,
  ) {
    this.writer = new HtmlWriter(page.styles, this, (data, at) => page.addPart(data, at, this, waits));
    this.later(() => {
      const view = createSlotView(suspense.host, suspense.children, name);
      view.catches = (error) => {
        this.fail(error);
        return true;
      };
      this.keep(view);
      setOwner(view);
      this.fill(this.top, view, view.evaluate(), scope);
    });
  }

  childOf(value: unknown): Child {
    return childOf(value);
  }

  write(node: VNode, scope: Scope): string {
    if (this.state === "failed") return "";
    const view = new ComponentView(node, undefined as never);
    setOwner(view);
    const output = view.isRunaway() ? undefined : view.evaluate();
    // A boundary's fallback could show the error. The client's boundary gets it, if it happens there too.
    if (view.catches) view.catches = undefined;
    if (view.hooks || view["sources"]) this.keep(view);
    const isLate = output !== undefined && (hasLoads(view) || view.depth % LEVELS_AT_ONCE === 0);
    const html = isLate ? this.postpone(view, output, scope) : this.writer.child(output, scope);
    if (process.env.NODE_ENV !== "production" && !view.hooks && !view["sources"]) view.release([]);
    setOwner(view.parent);
    return html;
  }

  private keep(view: ComponentView): void {
    view.run = ignore;
    this.views.push(view);
  }

  private later(action: () => void): void {
    this.page.later(() => this.state === "loading" && action());
  }

  private postpone(view: ComponentView, output: Child, scope: Scope): string {
    const name = namePosition(view);
    const piece = new Piece();
    this.piece.heads.push(piece.heads);
    this.unwritten++;
    if (hasLoads(view)) this.load(view, output, name, (loaded) => this.fill(piece, view, loaded, scope));
    else this.later(() => this.fill(piece, view, output, scope));
    return this.page.holeFor(piece);
  }

  private load(view: ComponentView, output: Child, name: string, write: (output: Child | undefined) => void): void {
    if (!this.waits) return this.giveUp();
    const circumstances = circumstancesOf(view);
    let hasEnded = false;
    const step = (method: "start" | "resume"): void => {
      setOwner(view);
      if (hasEnded || !(hasEnded = loader[method]())) return;
      try {
        const failure = loader.failure();
        if (failure) throw failure.error;
        if (loadsOf(view).length) this.results.push(resultsEntry(view, name, circumstances));
      } catch (error) {
        return view.fail(error);
      }
      write(loader.output);
    };
    const loader = new Loader(view, output, () => {
      this.later(() => step("resume"));
      this.page.wake();
    });
    this.later(() => step("start"));
  }

  private fill(piece: Piece, view: ComponentView, output: Child | undefined, scope: Scope): void {
    const { response } = this.page;
    this.piece = piece;
    response.withheld = piece.heads;
    setOwner(view);
    piece.html = this.writer.child(output, scope);
    response.withheld = undefined;
    if (--this.unwritten || this.state !== "loading") return;
    this.state = "complete";
    this.page.hasEnded(this);
  }

  heads(): Contribution[] {
    return (this.top.heads as unknown[]).flat(Infinity) as Contribution[];
  }

  private fail(error: unknown): void {
    if (this.state !== "loading") return;
    this.giveUp();
    this.page.report(error);
  }

  /** Leaves the part to the client, and cancels the loads in it. */
  giveUp(): void {
    if (this.state !== "loading") return;
    this.state = "failed";
    this.page.hasEnded(this);
    // Not at once: one of its components may be running.
    this.page.later(() => this.release());
  }

  release(): void {
    if (this.state === "loading") this.state = "failed";
    releaseAll(this.views);
    for (const part of this.inner.splice(0)) part.release();
  }
}
