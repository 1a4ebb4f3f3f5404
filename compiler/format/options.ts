import type { RequiredOptions } from "prettier";

/** The options of Prettier's that mean something in an `.sx` file. */
export type FormatOptions = Pick<
  RequiredOptions,
  | "printWidth"
  | "tabWidth"
  | "useTabs"
  | "semi"
  | "singleQuote"
  | "jsxSingleQuote"
  | "trailingComma"
  | "bracketSpacing"
  | "bracketSameLine"
  | "arrowParens"
>;

export const defaultOptions: FormatOptions = {
  printWidth: 120,
  tabWidth: 4,
  useTabs: false,
  semi: true,
  singleQuote: false,
  jsxSingleQuote: false,
  trailingComma: "all",
  bracketSpacing: true,
  bracketSameLine: false,
  arrowParens: "always",
};
