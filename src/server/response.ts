import { winningTags, type HeadTag } from "../head/tags.js";
import type { ComponentView } from "../tree/component.js";
import type { Node } from "../tree/node.js";

export interface Outcome {
  /** The route's own `status`, 404 if no route matches, or else 200. It is there only if a Router was rendered. */
  status?: number;
  /** The address to send the browser to, with `base`. */
  redirect?: string;
}

/** What one component has to say beside its HTML. It is read at the end, so it may change until then. */
export interface Contribution {
  readonly outcome?: Outcome;
  readonly tags?: readonly HeadTag[];
}

/** All that one request's components say of the response. */
export class ServerResponse {
  /** In the order of rendering. */
  private readonly contributions = new Set<Contribution>();
  /** While this is set, it gets the Heads: they are in a part that the page does not show yet. */
  withheld: { push(contribution: Contribution): void } | undefined;

  /** Returns what the component must call when it is released. */
  add(view: ComponentView, contribution: Contribution): () => void {
    if (this.withheld && contribution.tags) this.withheld.push(contribution);
    else this.contributions.add(contribution);
    return () => {
      // All are released once they are written. Only those that a boundary gives up are not in the page.
      for (let outer = view.parent; outer; outer = outer.parent)
        if (outer.failing) this.contributions.delete(contribution);
    };
  }

  show(heads: Contribution[]): void {
    for (const head of heads) this.contributions.add(head);
  }

  hide(heads: Contribution[]): void {
    for (const head of heads) this.contributions.delete(head);
  }

  /** That of the outermost Router, and empty if there is none. */
  outcome(): Outcome {
    const outcome = [...this.contributions].find(({ outcome }) => outcome)?.outcome;
    return outcome ? { status: outcome.status, redirect: outcome.redirect } : {};
  }

  /** The tags of each Head that the page shows. */
  headTags(): Node[] {
    return winningTags([...this.contributions].map(({ tags }) => tags ?? [])).map(({ node }) => node);
  }
}
