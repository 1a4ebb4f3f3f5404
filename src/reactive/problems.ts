import { owner, type Owner } from "./owner.js";

const explanations = {
  "bad-binding": (detail: string) =>
    `${detail}. An input has bind:value, bind:checked and bind:group, and a textarea or a select has bind:value. Each takes a state.`,
  "bad-child": (detail: string) =>
    `${detail} cannot be rendered. A child is a node, a string, a number or a list of these: pick a field, or call the function.`,
  "bad-type": (detail: string) =>
    `${detail} is not a tag name, a component or a context. Check the spelling and the import.`,
  "bad-container": (detail: string) =>
    `${detail} is not an element or a shadow root. Check that it exists before you mount.`,
  "bad-context": (detail: string) => `${detail} is not a context. Pass what createContext() returned.`,
  "bad-module": () =>
    "The module given to lazy() has no component as its default export. Pick one: import(…).then((m) => m.Page).",
  "bad-subscription": (detail: string) =>
    `${detail} came back from the subscribe function of useExternal(). Return the function that unsubscribes.`,
  "context-write": () => "A context is read-only. Change the provider's value, or provide a State and write to that.",
  "hook-order": (detail: string) =>
    `The order of hooks changed: ${detail}. Call hooks at the top level, outside conditions and loops and before any return.`,
  "hook-outside": (detail: string) =>
    `${detail} was called outside a component. Call it at the top level of a component or of a custom hook.`,
  "props-write": (detail: string) =>
    `The prop "${detail}" is read-only. Copy it into a state, or ask the parent to change it.`,
  "text-only": () => "textarea, title, style and script hold only text. Pass a string, not a tag or a component.",
  "too-deep": () => "Components nest without end. Give the recursion a case that stops it.",
  "too-many-rounds": () =>
    "State did not settle in 100 rounds. An effect or a render keeps changing a state that it reads: write only under a condition, or read it inside untrack().",
};

const PATH_LENGTH = 12;

/** "App > List > Row". Development only. */
export function componentPath(last: Owner | undefined): string {
  const names: string[] = [];
  let at = last;
  for (; at?.parent && names.length < PATH_LENGTH; at = at.parent) names.unshift(at.type.name || "(anonymous)");
  if (at?.parent) names.unshift("…");
  return names.join(" > ");
}

function withPath(message: string): string {
  const path = componentPath(owner);
  return path ? `${message}\n  in ${path}` : message;
}

/** An error of ours. Production builds keep its code and the component's name. */
export function problem(code: keyof typeof explanations, detail?: unknown): Error {
  if (process.env.NODE_ENV !== "production") {
    return new Error(withPath(`Whack DS (${code}): ${explanations[code](String(detail))}`));
  }
  return new Error(`Whack DS (${code}) ${owner?.type.name ?? ""}`);
}

/** Call this behind a check of `process.env.NODE_ENV`, so that the message stays out of production builds. */
export function warn(message: string): void {
  console.warn(withPath(`Whack DS: ${message}`));
}

/** Names a value in a message. Development only. */
export function describe(value: unknown): string {
  if (typeof value === "function") return `The function ${value.name || "(anonymous)"}`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || !value) return String(value);
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  if (/^(Cell|State|\w+Reference)$/.test(name)) return "A reference with no .value after it";
  return name === "Object"
    ? `An object with keys {${Object.keys(value).slice(0, 5).join(", ")}}`
    : `An instance of ${name}`;
}

/** Adds the component path to the stack of a user's error, and leaves its message alone. Development only. */
export function addPathToStack(error: unknown, thrower: Owner): void {
  const line = `\n  in ${componentPath(thrower)}`;
  if (error instanceof Error && thrower.parent && !error.stack?.includes(line))
    Reflect.set(error, "stack", error.stack + line);
}
