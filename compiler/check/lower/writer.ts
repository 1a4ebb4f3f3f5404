import type { CodeInformation, CodeMapping } from "@volar/language-core";
import type { Span } from "../../diagnostics/index.js";

/** A stretch of the output, and where TypeScript's complaints about it belong. With no `source`, they are dropped. */
export interface Region extends Span {
  source: Span | null;
}

const everyFeature: CodeInformation = { completion: true, semantic: true, navigation: true };
export const allButRename: CodeInformation = { ...everyFeature, navigation: { shouldRename: () => false } };
export const allButCompletion: CodeInformation = { ...everyFeature, completion: false };
const completionOnly: CodeInformation = { completion: true };

/** Builds TypeScript text, with mappings for the editor's features and regions for diagnostics. */
export class Writer {
  text = "";
  readonly mappings: CodeMapping[] = [];
  /** In the order in which they end, so the first that holds a position is the innermost. */
  readonly regions: Region[] = [];
  private copyDepth = 0;

  get isCopying(): boolean {
    return this.copyDepth > 0;
  }

  write(text: string): void {
    this.text += text;
  }

  /** Writes what stands for one token of the source. */
  token(source: Span, text: string, features = everyFeature): void {
    this.map(source, text.length, features);
    this.blaming(source, () => this.write(text));
  }

  /** Writes a word that the source has at `start` too. TypeScript reports some mistakes at a keyword. */
  keyword(start: number, word: string): void {
    this.blaming({ start, end: start + word.length }, () => this.write(word));
  }

  /** Offers the completions of this point in the output anywhere in `source`. */
  completeIn(source: Span): void {
    this.map(source, 0, completionOnly);
  }

  /** Reports at `source` what is wrong with the output of `write`, unless a part of it is blamed more closely. */
  blaming(source: Span | null, write: () => void): void {
    const start = this.text.length;
    write();
    this.blameFrom(start, source);
  }

  blameFrom(start: number, source: Span | null): void {
    if (this.copyDepth === 0) this.regions.push({ start, end: this.text.length, source });
  }

  /** Writes code that editors can see, but about which nothing is reported. */
  silently(write: () => void): void {
    const known = this.regions.length;
    this.blaming(null, () => {
      write();
      this.regions.length = known;
    });
  }

  /** Writes source for its second appearance, `distance` further on: the name in a closing tag. */
  repeated(distance: number, write: () => void): void {
    const known = this.mappings.length;
    write();
    for (const { sourceOffsets } of this.mappings.slice(known)) sourceOffsets[0] += distance;
  }

  /** Writes the value of the shorthand `{ key }`. When it is renamed, the key stays. */
  shorthand(key: string, write: () => void): void {
    const known = this.mappings.length;
    write();
    const navigation = { resolveRenameEditText: (name: string) => `${key}: ${name}` };
    for (const mapping of this.mappings.slice(known)) {
      if (mapping.data === everyFeature) mapping.data = { ...everyFeature, navigation };
    }
  }

  /** Writes source that is also written elsewhere, and is mapped and reported there. */
  copy(write: () => void): void {
    this.blaming(null, () => {
      this.copyDepth++;
      write();
      this.copyDepth--;
    });
  }

  /** Writes code that has no source, and about which nothing is reported. */
  scaffold(text: string): void {
    this.copy(() => this.write(text));
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void, separator = ", "): void {
    items.forEach((item, index) => {
      if (index > 0) this.write(separator);
      write(item);
    });
  }

  private map({ start, end }: Span, generatedLength: number, data: CodeInformation): void {
    if (this.copyDepth > 0 || end < start) return;
    this.mappings.push({
      sourceOffsets: [start],
      lengths: [end - start],
      generatedOffsets: [this.text.length],
      generatedLengths: [generatedLength],
      data,
    });
  }
}
