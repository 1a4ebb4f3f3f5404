import { writeFileSync } from "node:fs";
import { readJson, relativePath, type Dependency, type Package, type PackageJson } from "../project/index.js";
import { isLibrary } from "./kinds.js";

/** Marks a package.json that the command made, and lists the dependencies in it that came from the manifest. */
interface Mark {
  managed: string[];
}

const dependencyFields = ["dependencies", "devDependencies"] as const;

/** What npm takes for a dependency. A folder is named as seen from `from`, or in full without that. */
export function npmSpecifier({ path, git, version }: Dependency, from?: string): string {
  if (path) return `file:${from ? relativePath(from, path) : path}`;
  if (git) return /^(?:git[+:@]|github:)/.test(git) ? git : `git+${git}`;
  return version!;
}

/** The dependencies that npm has to fetch: a folder with a manifest is used where it is. */
export function npmDependencies(owner: Package): Dependency[] {
  const isInPlace = ({ path }: Dependency): boolean =>
    owner.dependencies.some(({ directory, manifest }) => manifest && directory === path);
  return owner.manifest!.dependencies.filter((dependency) => !isInPlace(dependency));
}

/** The fields of package.json that follow from the manifest. */
export function manifestFields(owner: Package): PackageJson {
  const { name, version, about, dependencies } = owner.manifest!;
  const fetched = npmDependencies(owner);
  const listed = (development: boolean): Record<string, string> =>
    Object.fromEntries(
      fetched
        .filter((each) => each.development === development)
        .map((each) => [each.name, npmSpecifier(each, owner.directory)]),
    );
  // A library's users need the packages that it uses in place. As peers that are optional, npm does not try to fetch them here.
  const peers = dependencies.filter((each) => isLibrary(owner) && !each.development && !fetched.includes(each));
  const { repository } = about;
  return {
    name,
    version,
    ...about,
    repository: repository && {
      type: "git",
      url: `git+${repository}`.replace(/^git\+git/, "git").replace(/(?:\.git)?\/?$/, ".git"),
    },
    type: "module",
    dependencies: listed(false),
    devDependencies: listed(true),
    ...(isLibrary(owner) &&
      optionalPeers({ "whack-ds": "*", ...Object.fromEntries(peers.map((each) => [each.name, each.version ?? "*"])) })),
  };
}

/** whack-ds is one of them: it is not on the registry, where npm would look for a peer that is required. */
function optionalPeers(ranges: Record<string, string>): PackageJson {
  const peerDependenciesMeta = Object.fromEntries(Object.keys(ranges).map((name) => [name, { optional: true }]));
  return { peerDependencies: ranges, peerDependenciesMeta };
}

/**
 * Brings package.json in step with the manifest, and keeps all else that the user or npm has put there.
 * Gives false, and writes nothing, if there is one that the command did not make.
 */
export function syncPackageJson(owner: Package, extra: PackageJson = {}): boolean {
  const file = `${owner.directory}/package.json`;
  const existing = readJson(file) ?? { whack: { managed: [] } };
  const managed = (existing.whack as Mark | undefined)?.managed;
  if (!Array.isArray(managed)) return false;

  const fields = withoutUndefined({ ...manifestFields(owner), ...extra });
  const merged: PackageJson = { ...fields, ...existing, ...fields };
  for (const field of dependencyFields) {
    const own = Object.entries(existing[field] ?? {}).filter(([name]) => !managed.includes(name));
    const all = { ...Object.fromEntries(own), ...fields[field] };
    merged[field] = Object.keys(all).length > 0 ? all : undefined;
  }
  for (const field of ["peerDependencies", "peerDependenciesMeta"]) {
    if (fields[field]) merged[field] = { ...(fields[field] as object), ...(existing[field] as object) };
  }
  merged.whack = { managed: dependencyFields.flatMap((field) => Object.keys(fields[field] ?? {})) } satisfies Mark;
  if (jsonText(merged) !== jsonText(existing)) writeFileSync(file, jsonText(merged));
  return true;
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function withoutUndefined(fields: PackageJson): PackageJson {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
