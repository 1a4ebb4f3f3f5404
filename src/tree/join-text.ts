import { problem } from "../reactive/problems.js";
import { mountList } from "./list.js";
import { normalize } from "./patch.js";

/** The children of `textarea`, `title`, `style` or `script`, as the one text that those can hold. */
export function joinText(children: unknown): string {
  const child = normalize(children);
  if (typeof child !== "object") return `${child}`;
  if (child.mount === mountList) return (child.data as unknown[]).map(joinText).join("");
  throw problem("text-only");
}
