import type { LibraryMember } from "../options.js";
import type { Summary } from "../resolve/summary.js";
import { ProjectError } from "./error.js";
import { readJson } from "./files.js";
import type { Runtime } from "./manifest.js";

export const libraryIndexName = "whack-library.json";

/**
 * Published libraries hold this file for ever. Raise the number when an older compiler would misread a new index,
 * summaries included, and go on reading each earlier format.
 */
const libraryFormat = 2;

/** The earliest format that can hold these, so that a library asks for no newer compiler than it needs. */
export function formatFor(summaries: readonly (Summary | undefined)[]): number {
  const needsSecond = (summary: Summary | undefined): boolean => {
    if (summary?.kind === "interface") return summary.defaults !== undefined;
    if (summary?.kind !== "class") return summary?.kind === "variable" && summary.reference !== undefined;
    return (
      (summary.enum ?? summary.cases ?? summary.invoke) !== undefined || summary.members.some(({ nested }) => nested)
    );
  };
  return summaries.some(needsSecond) ? 2 : 1;
}

/** What a built library tells the compiler about its definitions. */
export interface LibraryIndex {
  format: number;
  runtime?: Runtime;
  /** By qualified name. `module` is a path below the package's name. */
  members: Record<string, Omit<LibraryMember, "specifier"> & { module: string }>;
}

/** The index of the built library in a package's folder, which may also be the `dist` folder itself. */
export function readLibraryIndex(directory: string): LibraryIndex | undefined {
  for (const file of [`${directory}/dist/${libraryIndexName}`, `${directory}/${libraryIndexName}`]) {
    const index = readJson<LibraryIndex | null>(file);
    if (index === undefined) continue;
    if (index && index.format > libraryFormat) {
      throw new ProjectError(
        `${file} has library format ${index.format}, and this whack-ds reads up to ${libraryFormat}. Update whack-ds.`,
      );
    }
    if (!index?.members || !Number.isInteger(index.format) || index.format < 1) {
      throw new ProjectError(`${file} is damaged. Build or install the library again.`);
    }
    return index;
  }
  return undefined;
}

/** The members as the compiler takes them, for a library that is installed under `name`. */
export function libraryMembers(name: string, index: LibraryIndex): Record<string, LibraryMember> {
  return Object.fromEntries(
    Object.entries(index.members).map(([qualifiedName, { module, ...member }]) => [
      qualifiedName,
      { ...member, specifier: `${name}/${module}` },
    ]),
  );
}
