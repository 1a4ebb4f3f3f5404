/** Words that are no names in an ES module. Most can be declared in `.sx`, and are then renamed. */
export const reservedWords: ReadonlySet<string> = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if implements import in instanceof interface let new null package private protected public return static
  super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** Globals that a module can neither declare nor assign to, or that compiled code names by itself. */
export const fixedGlobals: ReadonlySet<string> = new Set([
  "arguments",
  "eval",
  "undefined",
  "NaN",
  "Infinity",
  "globalThis",
]);

/** `async` is among them because `for (async of …)` does not parse. */
export const forbiddenNames: ReadonlySet<string> = new Set([...reservedWords, ...fixedGlobals, "async"]);

const ambient = new Set(
  `undefined globalThis window document console navigator localStorage sessionStorage process parseInt parseFloat isNaN
  isFinite encodeURIComponent decodeURIComponent structuredClone queueMicrotask setTimeout clearTimeout setInterval
  clearInterval requestAnimationFrame cancelAnimationFrame getComputedStyle matchMedia customElements`.split(/\s+/),
);

const browser = new Set(
  `location history screen alert confirm prompt indexedDB caches innerWidth innerHeight devicePixelRatio scrollTo
  addEventListener removeEventListener getSelection Node NodeList Text Comment Document DocumentFragment ShadowRoot
  Range Selection Window Image Audio Option FileReader FileList Worker XMLHttpRequest Notification Path2D`.split(/\s+/),
);

const browserClass = /^(HTML|SVG|MathML|CSS|DOM|IDB|Canvas|Media)|(Event|Observer|Element)$/;

/** Whether a free name is surely a global. A name that is not may still be one: pages and hosts add their own. */
export function isKnownGlobal(name: string): boolean {
  return ambient.has(name) || browser.has(name) || name in globalThis || browserClass.test(name);
}

/** A global that no class would have as a member, unlike `name`, `close` or `fetch`. */
export function isNeverMember(name: string): boolean {
  return ambient.has(name) || (/^[A-Z]/.test(name) && isKnownGlobal(name));
}
