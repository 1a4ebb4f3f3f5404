import semver from "semver";

/** What npm takes in the place of a range: a tag such as "latest", or a source such as "npm:ms@2" or "user/repo". */
const tagOrSource = /^(?=.*[a-z])\w[\w.-]*$|^[a-z][a-z+]*:|^[^\s,]*\//i;
const comparator = /^(?:[~^=]|[<>]=?)?\s*[\w*][\w*.+-]*$/;

export function isRange(specifier: string): boolean {
  return semver.validRange(specifier) !== null;
}

/**
 * A version requirement, Cargo's or npm's, as npm spells it. Gives undefined if it is neither.
 * The two differ on a bare version, which `bare` decides; in a list with commas it can only be Cargo's.
 */
export function npmRange(requirement: string, bare: "compatible" | "npm"): string | undefined {
  const parts = requirement.split(",").map((part) => part.trim());
  if (parts.length > 1) {
    const isList = parts.every((part) => comparator.test(part) && isRange(part));
    return isList ? parts.map(withCaret).join(" ") : undefined;
  }
  const [only] = parts;
  if (isRange(only)) return bare === "compatible" ? withCaret(only) : only;
  return tagOrSource.test(only) ? only : undefined;
}

function withCaret(part: string): string {
  const isBare = /^\d+(?:\.\d+){0,2}(?:[-+]\S+)?$/.test(part);
  return isBare && semver.validRange(part) !== semver.validRange(`^${part}`)
    ? `^${part}`
    : part.replace(/^(\W+?)\s+/, "$1");
}

export function canBeMet(specifier: string): boolean {
  return !isRange(specifier) || semver.minVersion(specifier) !== null;
}

export function canBothBeMet(first: string, second: string): boolean {
  return isRange(first) && isRange(second) ? semver.intersects(first, second) : first === second;
}

/** Only a range can rule a version out. As in npm, "*" takes a pre-release too. */
export function accepts(specifier: string | undefined, version: string): boolean {
  return !specifier || specifier === "*" || !isRange(specifier) || semver.satisfies(version, specifier);
}
