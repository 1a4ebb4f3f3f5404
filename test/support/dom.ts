import { afterEach } from "vitest";
import { flush } from "whack-ds";
import { cleanup, render } from "whack-ds/testing";

export { takeWarnings } from "./warnings.js";

afterEach(cleanup);

/** The markup inside an element, without the comments that may mark places. */
export function html(element: Element | ShadowRoot): string {
  return element.innerHTML.replace(/<!--.*?-->/g, "");
}

/** Renders a node, and collects what reaches the root's `error` option. */
export function showFailing(node) {
  const errors: Error[] = [];
  const { container, update, unmount } = render(node, { error: (error) => errors.push(error as Error) });
  return {
    container,
    update,
    unmount,
    errors,
    html: () => html(container),
    text: () => container.textContent,
    find: (selector: string) => container.querySelector(selector),
    findAll: (selector: string) => [...container.querySelectorAll(selector)],
  };
}

/** Like `showFailing`, but an error that reaches the root fails the test. */
export function show(node) {
  const view = showFailing(node);
  watchedErrors.push(view.errors);
  return view;
}

const watchedErrors: Error[][] = [];

afterEach(() => {
  const [error] = watchedErrors.splice(0).flat();
  if (error) throw error;
});

/** Writes to a state, and renders. */
export function write<T>(state: { value: T }, value: T): void {
  state.value = value;
  flush();
}

/** Waits until settled promises, and the renders that they cause, have run. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

export function deferred<T>() {
  let resolve!: (value: T) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<T>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);
