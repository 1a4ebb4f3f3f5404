import { lexer } from "@eslint/css-tree";
import { absolutePath } from "./files.js";
import { isTable, type Section } from "./section.js";

/** The manifest's [application] table. */
export interface Application {
  language: string;
  title?: string;
  description?: string;
  /** The title and the description, in each language that has one. */
  translations: Record<"title" | "description", Record<string, string>>;
  background?: string;
  /** The path under which the site is served. It ends in a slash. */
  wwwroot: string;
  resources: string;
  framerate?: number;
  window?: { width: number; height: number };
}

const cssBackground = {
  test: (text: string) => !/[;{}<\\]|\/\*/.test(text) && !lexer.matchProperty("background", text).error,
};

export function readApplication(section: Section, directory: string): Application {
  const title = readLocalized(section, "human-name");
  const description = readLocalized(section, "description", title.language);
  const wwwroot = section.text("wwwroot", /^[^?#:\p{Cc}]*$/u, 'a path on the host, such as "/shop/"') ?? "/";
  const folders = wwwroot.split(/[/\\]/).filter(Boolean);
  return {
    language: title.language,
    title: title.text,
    description: description.text,
    translations: { title: title.all, description: description.all },
    background: section.text("background", cssBackground, 'a CSS colour in quotes, such as "#fff"'),
    wwwroot: folders.join() === "." ? "./" : ["", ...folders, ""].join("/"),
    resources: section.path("resources") ?? absolutePath(directory, "res"),
    framerate: section.positive("framerate"),
    window: readWindow(section.table("initial-window")),
  };
}

function readWindow(section: Section): Application["window"] {
  if (section.keys().length === 0) return undefined;
  return { width: Math.ceil(section.positive("width") ?? 800), height: Math.ceil(section.positive("height") ?? 600) };
}

/** A string, or one string for each language, of which the preferred one is taken, or else the first. */
function readLocalized(
  section: Section,
  key: string,
  preferred = "en",
): { language: string; text?: string; all: Record<string, string> } {
  if (!isTable(section.value(key))) return { language: preferred, text: section.text(key), all: {} };
  const table = section.table(key);
  const all = Object.fromEntries(table.keys().map((language) => [language, table.text(language) ?? ""]));
  const language = Object.hasOwn(all, preferred) ? preferred : (table.keys()[0] ?? preferred);
  return { language, text: all[language], all };
}
