/** Any text as one CSS string. With `<` escaped, it is also safe inside a `<style>` element. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\<\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}

export function cssUrl(url: string): string {
  return `url(${cssString(url)})`;
}

/** Any text as the tail of a CSS identifier. Different texts give different tails, and none holds a dash. */
export function cssName(text: string): string {
  return text.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(36)}_`);
}

/** A short identifier that depends on the text alone, so that the compiler, the server and the browser agree on it. */
export function hashName(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x85ebca6b);
  }
  return `w${((high >>> 22) * 2 ** 32 + (low >>> 0)).toString(36).padStart(9, "0")}`;
}
