import { setOwner } from "../reactive/owner.js";
import { LEVELS_AT_ONCE } from "../suspense/positions.js";
import { ComponentView } from "../tree/component.js";
import type { VNode } from "../tree/node.js";
import { childOf } from "../tree/patch.js";
import { checkedChild, prerender, type Prerendered } from "../tree/prerender.js";
import type { Child } from "../tree/view.js";

/** How a writer gets the HTML of components. */
export interface Components<Scope> {
  /** Normalizes a child, and reports a bad one once. */
  childOf(value: unknown): Child;
  write(node: VNode, scope: Scope): string;
}

/**
 * Gives the writer what each component returns. Most run as the writer meets them, so their nodes die young. What is
 * under a boundary or very deep is prerendered and then replayed, since written HTML cannot be taken back or paused.
 */
export class ServerComponents<Scope> implements Components<Scope> {
  private replayed: Prerendered[] | undefined;
  private nextPosition = 0;
  /** By position. In the HTML, each is its position between two NULs, which nothing else there can be. */
  private readonly postponed = new Map<number, Scope>();

  /** `views` gets those that are still to be released. */
  constructor(
    private readonly writeChild: (child: unknown, scope: Scope) => string,
    private readonly views: ComponentView[],
  ) {}

  childOf(value: unknown): Child {
    return this.replayed ? checkedChild(value) : childOf(value);
  }

  write(node: VNode, scope: Scope): string {
    return this.replayed ? this.replayNext(scope) : this.run(new ComponentView(node, undefined as never), scope);
  }

  run(view: ComponentView, scope: Scope): string {
    if (view.depth >= LEVELS_AT_ONCE) return this.prerenderAndReplay(view, scope);
    setOwner(view);
    this.views.push(view);
    const output = view.isRunaway() ? undefined : view.evaluate();
    const html = view.parent && view.catches ? this.prerenderAndReplay(view, scope) : this.writeChild(output, scope);
    // Later components may yet read a hook's value. One with none is done with.
    if (!view.hooks && this.views.at(-1) === view) this.views.pop()!.release([]);
    setOwner(view.parent);
    return html;
  }

  private prerenderAndReplay(view: ComponentView, scope: Scope): string {
    const results: Prerendered[] = (this.replayed = []);
    try {
      prerender(view, results);
      return this.replayFrom(0, scope);
    } finally {
      for (const result of results) this.views.push(result.view);
      this.replayed = undefined;
      this.postponed.clear();
    }
  }

  private replayFrom(position: number, scope: Scope): string {
    const known = this.postponed.size;
    this.nextPosition = position + 1;
    const html = this.writeChild(this.replayed![position].output, scope);
    if (this.postponed.size === known) return html;
    return html.replace(/\0(\d+)\0/g, (_mark, at: string) => this.replayFrom(+at, this.postponed.get(+at)!));
  }

  private replayNext(scope: Scope): string {
    const position = this.nextPosition++;
    const { view, output, end } = this.replayed![position];
    if (view.depth % LEVELS_AT_ONCE) return this.writeChild(output, scope);
    this.nextPosition = end;
    this.postponed.set(position, scope);
    return `\0${position}\0`;
  }
}
