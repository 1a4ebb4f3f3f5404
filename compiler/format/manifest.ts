import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Diagnostic } from "../diagnostics/index.js";
import { absolutePath, manifestName, upwards } from "../project/index.js";
import { looseTables } from "../project/manifest.js";
import { Section } from "../project/section.js";
import { parseToml } from "../project/toml.js";
import { decodeSource } from "../syntax/index.js";
import { throwErrors } from "./format.js";
import type { FormatOptions } from "./options.js";

export interface Formatting {
  /** Only those that are set. */
  options: Partial<FormatOptions>;
  warnings: Diagnostic[];
}

/**
 * The `[formatting]` of the nearest manifest above a file, or if that has none, of the workspace around it.
 * Nothing else is read, so a project can be formatted before its dependencies are installed.
 */
export function formattingFor(file: string): Formatting {
  const manifests = [...upwards(dirname(absolutePath(file)))]
    .map((folder) => `${folder}/${manifestName}`)
    .filter(existsSync);
  for (const manifest of manifests) {
    const root = readManifest(manifest);
    const applies = manifest === manifests[0] || root.value("workspace") !== undefined;
    if (applies && root.value("formatting") !== undefined) return readFormatting(root.table("formatting"));
  }
  return { options: {}, warnings: [] };
}

function readManifest(path: string): Section {
  const { reporter } = decodeSource(readFileSync(path), path);
  throwErrors(reporter);
  const document = parseToml(reporter, looseTables);
  throwErrors(reporter);
  return new Section(reporter, document!.statements, document!.data);
}

function readFormatting(section: Section): Formatting {
  const flag = (key: string): unknown => {
    const value = section.value(key);
    return value === undefined || typeof value === "boolean" ? value : section.reject(key, "true or false");
  };
  const tabWidth = section.value("tab-width") as number | undefined;
  if (tabWidth !== undefined && !(Number.isInteger(tabWidth) && tabWidth >= 1 && tabWidth <= 16)) {
    section.reject("tab-width", "a whole number from 1 to 16");
  }
  const all = { tabWidth, useTabs: flag("use-tabs"), semi: flag("semicolon"), singleQuote: flag("single-quote") };
  section.reportUnknownKeys();
  throwErrors(section.reporter);
  const options = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  return { options, warnings: section.reporter.diagnostics };
}
