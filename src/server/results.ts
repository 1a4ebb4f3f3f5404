import { reducers } from "../suspense/sendable.js";
import { DevalueError, stringify } from "./devalue.js";
import { componentPath } from "../reactive/problems.js";
import { loadsOf } from "../suspense/loads.js";
import { findPaths, inputsOf } from "../suspense/reads.js";
import type { ComponentView } from "../tree/component.js";

function serialize(view: ComponentView, value: unknown): string {
  try {
    return stringify(value, reducers);
  } catch (cause) {
    const where = cause instanceof DevalueError && cause.path ? ` at value${cause.path}` : "";
    throw new Error(
      `Whack DS (bad-result): The result of useAsync in ${view.type.name || "(anonymous)"} cannot be sent to the browser: ` +
        `${(cause as Error)?.message}${where}. Return plain data (objects, arrays, Dates, Maps, Sets and primitives), or instances of [Serial] classes.` +
        `\n  in ${componentPath(view)}`,
      { cause },
    );
  }
}

/** One entry of `SentResults`, as JSON. */
export function resultsEntry(view: ComponentView, name: string, circumstances: string): string {
  const loads = loadsOf(view).map((load) => {
    const { paths, isWhole } = findPaths(view, load);
    const rest = JSON.stringify({ paths, isWhole, inputs: inputsOf(view, load, paths) });
    return `{"value":${serialize(view, load.value)},${rest.slice(1)}`;
  });
  return `${JSON.stringify(name)}:{"circumstances":"${circumstances}","loads":[${loads}]}`;
}

/** JSON that can stand in a comment, and outlasts UTF-8. These characters occur only inside its strings. */
export function resultsText(entries: string[]): string {
  if (!entries.length) return "";
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `{${entries}}`.replace(/[<>\p{Surrogate}]/gu, escape);
}
