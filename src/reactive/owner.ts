/** A mounted component, as the scheduler and the layers below the tree see it. */
export interface Owner {
  readonly type: { readonly name: string };
  readonly parent: Owner | undefined;
  /** The component at the top of this tree. */
  readonly root: Owner;
  readonly depth: number;
  /** Whether it waits in the scheduler's queue. */
  queued: boolean;
  /** Whether it was skipped for equal data, and so its closures hold objects that were replaced. */
  outdated?: boolean;
  /** Makes it render. */
  notify?(): void;
  /** Renders if needed, and hands its due effects to the scheduler. */
  run(): void;
  /** Passes an error to the nearest boundary, or to the root. */
  fail(error: unknown): void;
}

/** The component whose code is running or whose DOM is being written. Errors and warnings name it. */
export let owner: Owner | undefined;

export function setOwner(next: Owner | undefined): void {
  owner = next;
}

/** Runs user code on behalf of a component, which gets what it throws. */
export function attempt(target: Owner | undefined, action: () => void): void {
  const outer = owner;
  owner = target;
  try {
    action();
  } catch (error) {
    if (!target) throw error;
    target.fail(error);
  } finally {
    owner = outer;
  }
}
