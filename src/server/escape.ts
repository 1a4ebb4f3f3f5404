// A parser turns a raw carriage return into a line feed, and HTML has no way to write NUL.
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
  "\0": "\ufffd",
};

function entityOf(character: string): string {
  return ENTITIES[character];
}

// Most text needs no escape, and a test is quicker than a replacement.
const SPECIAL = /[&<>"\r\0]/;

export function escapeText(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[&<>\r\0]/g, entityOf) : text;
}

export function escapeAttribute(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[&<>"\r\0]/g, entityOf) : text;
}

export function withoutNul(text: string): string {
  return text.replaceAll("\0", entityOf);
}

/**
 * The content of `style` and `script` takes no entities, so it is escaped in its own language. Under some elements
 * a parser may read it as markup after all; `anyTag` then escapes whatever could open a tag.
 */
export function escapeRawText(tag: "style" | "script", text: string, anyTag: boolean): string {
  if (anyTag) text = text.replace(/<(?=[a-z/!?])/gi, tag === "style" ? "\\3c " : "\\u003c");
  if (tag === "style") return text.replace(/<\/(?=style)/gi, "<\\/");
  return text.replace(
    /(<\/?)(s)(?=cript)/gi,
    (_match, open: string, letter: string) => `${open}\\u00${letter.charCodeAt(0).toString(16)}`,
  );
}
