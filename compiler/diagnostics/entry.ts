export type Severity = "error" | "warning";

/** One kind of diagnostic. In its texts, `%name%` stands for a value that the reporting site gives. */
export interface Entry {
  severity: Severity;
  /** What is wrong, as a sentence. */
  message: string;
  /** What to do about it, as a sentence. */
  fix?: string;
}

/** The entries of one phase, by code. A code is a name in kebab-case, and never changes once released. */
export type Entries = Record<string, Entry>;

export type Placeholders<Text> = Text extends `${string}%${infer Name}%${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

/** The message and the fix, with their placeholders filled. */
export function entryText(entry: Entry, valueOf: (placeholder: string) => string): string {
  const text = entry.fix ? `${entry.message} ${entry.fix}` : entry.message;
  return text.replace(/%(\w+)%/g, (_, placeholder: string) => valueOf(placeholder));
}
