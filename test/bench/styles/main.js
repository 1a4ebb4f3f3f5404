import { EyeExp, h, mount } from "whack-ds";
import Plain from "./Plain.sx";
import Styled from "./Styled.sx";

const leaf = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>')}`;

const variants = {
  styled() {
    EyeExp.leaf = { url: leaf, monochrome: true };
    return Styled;
  },
  plain() {
    document.head.appendChild(document.createElement("style")).textContent = `
      .item { color: var(--tint); padding: 2px }
      .item .title { font-weight: 600 }
      .icon { display: inline-block; flex: none; width: 1em; height: 1em; vertical-align: middle;
        background-color: currentColor; mask: url("${leaf}") center / contain no-repeat }`;
    return Plain;
  },
};

const Item = variants[new URLSearchParams(location.search).get("variant")]();
const items = Array.from({ length: 1000 }, (_, index) => ({
  key: index,
  tint: `rgb(${index % 256}, 0, 0)`,
  title: `Item ${index}`,
}));

/** Mounts the items once. Gives the script time, and the time until they are laid out. */
window.sample = async () => {
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  const root = mount(
    items.map((item) => h(Item, item)),
    document.body,
  );
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  const laidOut = performance.now() - start;

  const icon = getComputedStyle(document.body.lastElementChild.firstElementChild);
  if (icon.backgroundColor !== items.at(-1).tint || !icon.maskImage.includes("circle"))
    throw new Error("The last icon is not drawn.");
  root.unmount();
  return { script, laidOut, sheets: document.styleSheets.length + document.adoptedStyleSheets.length };
};
