// A component that is skipped for equal data keeps closures that hold the objects of its last render. They show the
// same, but `rows.filter((other) => other !== row)` can tell, so it renders after all before such a closure runs.
import type { Owner } from "./owner.js";
import { flush, isRendering } from "./scheduler.js";

/** While this is set, a derived value whose result is outdated is computed again when it is read. */
export let wantsPresentObjects = false;

/** Runs `action`, a closure that `maker` or a component around it has made. With no maker, it renders nothing. */
export function withPresentObjects<T>(maker: Owner | undefined, action: () => T): T {
  const outer = wantsPresentObjects;
  wantsPresentObjects = true;
  try {
    renewOutdated(maker);
    return action();
  } finally {
    wantsPresentObjects = outer;
  }
}

function renewOutdated(maker: Owner | undefined): void {
  if (isRendering()) return;
  const chain: Owner[] = [];
  for (; maker; maker = maker.parent) chain.push(maker);
  // From the top, since each render may outdate the next component down.
  for (const component of chain.reverse()) {
    if (!component.outdated) continue;
    component.notify!();
    flush();
  }
}
