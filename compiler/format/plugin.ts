// `whack-ds/prettier`. The parser does all the work, since a layout is read back and checked before anyone gets it.
import type { Parser, Printer, SupportLanguage } from "prettier";
import { formatText } from "./format.js";
import { formattingFor } from "./manifest.js";
import { defaultOptions as defaults } from "./options.js";

interface FormattedFile {
  formatted: string;
  length: number;
}

export const languages: SupportLanguage[] = [
  { name: "ShockScript", parsers: ["sx"], extensions: [".sx"], vscodeLanguageIds: ["sx"] },
];

export const parsers: Record<"sx", Parser<FormattedFile>> = {
  sx: {
    astFormat: "sx",
    async parse(text, options) {
      const { filepath } = options;
      const settings = { ...options, ...(filepath && formattingFor(filepath).options) };
      return { formatted: await formatText(text, filepath ?? "input.sx", settings), length: text.length };
    },
    locStart: () => 0,
    locEnd: ({ length }) => length,
  },
};

export const printers: Record<"sx", Printer<FormattedFile>> = { sx: { print: ({ node }) => node.formatted } };

export const defaultOptions = { printWidth: defaults.printWidth, tabWidth: defaults.tabWidth };

export default { languages, parsers, printers, defaultOptions };
