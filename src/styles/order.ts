import { markerOf } from "./resolve-sheets.js";
import { reachOfMarker, reachOfSheet, scopeRules, type Reach } from "./scoping.js";
import { splitNamespaces, type SheetData, type StyleSheet } from "./sheet.js";

/** A sheet at one place in the cascade. */
export interface Placement {
  key: string;
  data: SheetData;
  reach: Reach;
}

export function placementText({ key, data, reach }: Placement, useAtScope: boolean): string {
  const [namespaces, globals] = splitNamespaces(data);
  // The globals go last, so that the rules declare the layers, in the order in which they were written.
  return namespaces + scopeRules(data.id, data.rules, reach, useAtScope) + (key === data.id ? globals : "");
}

/**
 * Orders the sheets of one document, shadow root or server response so that on every host the later sheet wins.
 * Each sheet stands once. Only when hosts link the same sheets in opposite orders are rules repeated, for those hosts.
 */
export class SheetOrder {
  private readonly sheets = new Map<string, Placement>();
  private readonly repeats: Placement[] = [];
  /** For each id, the ids that must stand before it. Never cyclic. */
  private readonly weaker = new Map<string, Set<string>>();
  /** The combinations that have been taken. */
  private readonly seen = new Set<string>();

  /** Takes the sheets of one host. Returns whether that combination is new. */
  link(sheets: readonly StyleSheet[]): boolean {
    const marker = markerOf(sheets);
    if (this.seen.has(marker)) return false;
    this.seen.add(marker);
    let repeating = false;
    sheets.forEach(({ data }, index) => {
      this.add(data);
      repeating ||= index > 0 && !this.prefer(sheets[index - 1].data.id, data.id);
      if (repeating) this.repeats.push({ key: `${marker}/${data.id}`, data, reach: reachOfMarker(marker) });
    });
    return true;
  }

  /** Takes linked sheets from the outermost host inwards, and puts inner ones later where it can. Returns whether that is new. */
  nest(ids: string[]): boolean {
    const nesting = ids.join(">");
    if (this.seen.has(nesting)) return false;
    this.seen.add(nesting);
    const known = ids.filter((id) => this.sheets.has(id));
    for (let index = 1; index < known.length; index++) this.prefer(known[index - 1], known[index]);
    return true;
  }

  placements(): Placement[] {
    const ids = new Set<string>();
    for (const id of this.sheets.keys()) this.withWeaker(id, ids);
    return [...ids].map((id) => this.sheets.get(id)!).concat(this.repeats);
  }

  private add(data: SheetData): void {
    if (this.sheets.has(data.id)) return;
    this.sheets.set(data.id, { key: data.id, data, reach: reachOfSheet(data.id) });
    this.weaker.set(data.id, new Set());
  }

  /** Puts `weak` before `strong`, unless the opposite is already needed. */
  private prefer(weak: string, strong: string): boolean {
    if (this.withWeaker(weak, new Set()).has(strong)) return false;
    this.weaker.get(strong)!.add(weak);
    return true;
  }

  /** Adds `id` to `ids`, after all that must stand before it. */
  private withWeaker(id: string, ids: Set<string>): Set<string> {
    if (!ids.has(id)) for (const weak of this.weaker.get(id)!) this.withWeaker(weak, ids);
    return ids.add(id);
  }
}
