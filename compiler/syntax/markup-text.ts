import { decodeHTMLStrict } from "entities/decode";
import { withLineFeeds } from "./characters.js";

/**
 * The text between tags, by JSX's rule: white space that touches a line end is dropped, and the lines that are left
 * are joined by one space. Entities are decoded afterwards, so `&#32;` and `&nbsp;` always stay.
 */
export function contentText(raw: string): string {
  if (!raw.includes("\n") && !raw.includes("\r")) return decodeEntities(raw);
  if (raw.trim() === "") return "";
  const lines = withLineFeeds(raw).split("\n");
  const last = lines.length - 1;
  const trimmed = lines.map((line, index) =>
    index === 0 ? line.trimEnd() : index === last ? line.trimStart() : line.trim(),
  );
  return decodeEntities(trimmed.filter((line) => line !== "").join(" "));
}

export function attributeText(raw: string): string {
  return decodeEntities(withLineFeeds(raw));
}

function decodeEntities(text: string): string {
  return text.includes("&") ? decodeHTMLStrict(text) : text;
}
