// What the drivers share. It runs in the page.

export const nextFrame = () => new Promise(requestAnimationFrame);

/** Posted from a frame callback, a message arrives when that frame's style, layout and paint are done. */
export function frameEnd() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/** Lets the microtasks run in which libraries render. The check that follows proves that this many turns suffice. */
export async function rendered() {
  for (let turn = 0; turn < 8; turn++) await null;
}

/** Throws unless the element holds this markup, apart from what libraries differ in and users do not see. */
export function checkMarkup(element, expected, when) {
  // Markup, since touching nodes would create their wrappers.
  const actual = element.innerHTML.replace(/<!--.*?-->| class=""| value="[^"]*"/g, "");
  if (actual === expected) return;
  let index = 0;
  while (actual[index] === expected[index]) index++;
  const around = (markup) => markup.slice(Math.max(0, index - 80), index + 80);
  throw new Error(`The page is wrong after ${when}.\nExpected: ${around(expected)}\nActual:   ${around(actual)}`);
}
