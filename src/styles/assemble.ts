import { withPrivateNames } from "./animation-names.js";
import { splitNamespaces, type SheetData, type StyleSheet } from "./sheet.js";
import { sheet } from "./link-sheets.js";
import { cssString, hashName } from "./text.js";

/** An `@import`, with the text that opens and closes its layer and conditions. */
export type SheetImport = [sheet: StyleSheet, open: string, close: string];

/** An address that starts with `/` stands under a key of its own, by which the app's build finds it in a library too. */
export type SheetUrl = string | { whackRootUrl: string };

/**
 * Completes a sheet with what the bundler resolved: `url(ID-n)` becomes `urls[n]`, and the imported sheets go in
 * front. They take the importer's id, and so share its host, parameters and keyframes.
 */
export function assembleSheet(own: SheetData, urls: SheetUrl[], imports: SheetImport[] = []): StyleSheet {
  const addresses = urls.map((url) => (typeof url === "string" ? url : url.whackRootUrl));
  const id = hashName(JSON.stringify([own.id, addresses, imports.map(([{ data }, open]) => data.id + open)]));
  const placeholder = new RegExp(`url\\(${id}-(\\d+)`, "g");
  const fillUrls = (text = ""): string =>
    text.replace(placeholder, (_, index: string) => `url(${cssString(addresses[Number(index)])}`);
  const last = withId(own, id);
  const filled = { ...last, rules: fillUrls(last.rules), globals: fillUrls(last.globals) };
  if (imports.length === 0) return sheet(filled);

  const parts = [...imports.map(([{ data }, open, close]) => enclose(withId(data, id), open, close)), filled];
  const globals = parts.map(splitNamespaces);
  const slots = new Map(parts.flatMap((part) => part.parameters ?? []).map((slot) => [slot.variable, slot]));
  return sheet(
    withPrivateNames({
      id,
      rules: parts.map((part) => part.rules).join(""),
      globals: globals.map(([namespaces]) => namespaces).join("") + globals.map(([, others]) => others).join(""),
      parameters: [...slots.values()],
      keyframes: parts.flatMap((part) => part.keyframes ?? []),
      icons: parts.flatMap((part) => part.icons ?? []),
      prefixRules: parts.flatMap((part) => part.prefixRules ?? []),
      conditions: parts.flatMap((part) => part.conditions ?? []),
      pageProperties: parts.flatMap((part) => part.pageProperties ?? []),
    }),
  );
}

function withId(data: SheetData, id: string): SheetData {
  return JSON.parse(JSON.stringify(data).replaceAll(data.id, id));
}

function enclose(data: SheetData, open: string, close: string): SheetData {
  const [namespaces, globals] = splitNamespaces(data);
  return {
    ...data,
    rules: open + data.rules + close,
    globals: namespaces + (globals && open + globals + close),
    prefixRules: data.prefixRules?.map(([before, value, important, after]) => [
      open + before,
      value,
      important,
      after + close,
    ]),
  };
}
