import { h } from "whack-ds";
import { show } from "../../support/dom.js";
import { loadScript } from "../../support/script.js";

/** Renders `markup` as the whole of a component. `definitions` come before it in the file. */
export async function showMarkup(markup: string, props = {}, definitions = "", others = {}) {
  const { Main } = await loadScript(`${definitions}\npublic function Main(props) { return (${markup}) }`, others);
  const view = show(h(Main, props));
  return { ...view, update: (next) => view.update(h(Main, next)) };
}
