/**
 * Makes the function prop for one of an element's events. It takes the place of the native events of that name from
 * inside, which would reach the same listeners with no `detail`. `isRendered` tells the component's own nodes from the
 * element's children.
 */
export function createDispatcher(
  host: HTMLElement,
  container: HTMLElement | ShadowRoot,
  type: string,
  isRendered: (node: Node) => boolean,
): (detail?: unknown) => void {
  /** The events that are passing through, each with the last node that it reaches inside. */
  const exits = new WeakMap<Event, EventTarget>();
  const replaced = new WeakSet<Event>();
  let latest: Event | undefined;

  function holdBack(event: Event): void {
    if (replaced.has(event) && exits.get(event) === event.currentTarget) event.stopPropagation();
  }

  function watch(event: Event): void {
    const target = event.target as Node;
    if (target === host) return;
    const path = event.composedPath();
    const top = container === host ? path[path.indexOf(host) - 1] : container;
    const exit = event.bubbles ? top : target;
    exits.set((latest = event), exit);
    if (isRendered(target)) replaced.add(event);
    // Added anew, so that it comes after the component's own handler.
    exit.removeEventListener(type, holdBack);
    exit.addEventListener(type, holdBack);
  }

  container.addEventListener(type, watch, true);

  return (detail) => {
    const cause = latest?.eventPhase ? latest : undefined;
    // A child's event, such as a click on a button's label, is replaced only if the component reports it.
    if (cause) replaced.add(cause);
    const event = new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true });
    if (!host.dispatchEvent(event)) cause?.preventDefault();
  };
}
