import type { Placeholders } from "../entry.js";
import { check } from "./check.js";
import { emit } from "./emit.js";
import { format } from "./format.js";
import { markup } from "./markup.js";
import { project } from "./project.js";
import { resolve } from "./resolve.js";
import { styles } from "./styles.js";
import { syntax } from "./syntax.js";

/** The catalogue in the sections of its docs page. */
export const sections = {
  Syntax: syntax,
  "Names and modules": resolve,
  "Code generation": emit,
  "XML literals": markup,
  "Styles and icons": styles,
  Projects: project,
  "Type checking": check,
  Formatting: format,
};

export const catalogue = { ...syntax, ...resolve, ...emit, ...markup, ...styles, ...project, ...check, ...format };

export type Code = keyof typeof catalogue;

type PlaceholdersOf<C extends Code> = Placeholders<(typeof catalogue)[C][keyof (typeof catalogue)[C]]>;

/** The arguments that follow a code: the values of its placeholders, if it has any. */
export type Values<C extends Code> = [PlaceholdersOf<C>] extends [never]
  ? []
  : [values: Record<PlaceholdersOf<C>, string | number>];
