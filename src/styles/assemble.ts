import { StyleSheet, type SheetData } from "./sheet.js";
import { cssUrl, hashName } from "./text.js";

/** An `@import`, with the text that opens and closes its layer and conditions. */
export type SheetImport = [sheet: StyleSheet, open: string, close: string];

/**
 * Completes a sheet with what the bundler resolved: `url(ID-n)` becomes `urls[n]`, and the imported sheets go in
 * front. They take the importer's id, and so share its host, parameters and keyframes.
 */
export function assembleSheet(own: SheetData, urls: string[], imports: SheetImport[] = []): StyleSheet {
  const id = hashName(JSON.stringify([own.id, urls, imports.map(([{ data }]) => data.id)]));
  const placeholder = new RegExp(`url\\(${id}-(\\d+)\\)`, "g");
  const fillUrls = (text = ""): string => text.replace(placeholder, (_, index: string) => cssUrl(urls[Number(index)]));
  const last = withId(own, id);
  const parts = [
    ...imports.map(([{ data }, open, close]) => enclose(withId(data, id), open, close)),
    { ...last, rules: fillUrls(last.rules), globals: fillUrls(last.globals) },
  ];

  const keyframes = parts.flatMap((part) => part.keyframes ?? []);
  const makePrivate = (text: string, name: string): string => (keyframes.includes(name) ? `${name}-${id}` : text);
  const foreignName = new RegExp(`(?<![-\\w\\u0080-\\uffff])([-\\w\\u0080-\\uffff]+)/\\*${id}\\*/`, "g");
  const slots = new Map(parts.flatMap((part) => part.parameters ?? []).map((slot) => [slot.variable, slot]));
  return new StyleSheet({
    id,
    rules: parts.map((part) => part.rules.replace(foreignName, makePrivate)).join(""),
    globals: parts.map((part) => part.globals ?? "").join(""),
    parameters: [...slots.values()],
    keyframes,
    icons: parts.flatMap((part) => part.icons ?? []),
    prefixRules: parts.flatMap((part) => part.prefixRules ?? []),
    conditions: parts.flatMap((part) => part.conditions ?? []),
  });
}

function withId(data: SheetData, id: string): SheetData {
  return JSON.parse(JSON.stringify(data).replaceAll(data.id, id));
}

function enclose(data: SheetData, open: string, close: string): SheetData {
  return {
    ...data,
    rules: open + data.rules + close,
    globals: data.globals && open + data.globals + close,
    prefixRules: data.prefixRules?.map(([before, value, important, after]) => [
      open + before,
      value,
      important,
      after + close,
    ]),
  };
}
