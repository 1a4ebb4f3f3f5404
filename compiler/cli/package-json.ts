import { writeFileSync } from "node:fs";
import { npmSpecifier, readJson, realPath, type Dependency, type Package, type PackageJson } from "../project/index.js";
import { isLibrary } from "./kinds.js";
import { findManager } from "./package-managers.js";

/** Marks a package.json that the command made, and lists the dependencies in it that came from the manifest. */
interface Mark {
  managed: string[];
}

const dependencyFields = ["dependencies", "devDependencies"] as const;

/** What the owner's package manager takes for a dependency. */
export function specifierFor(owner: Package, dependency: Dependency): string {
  const specifier = npmSpecifier(dependency, owner.directory);
  return dependency.path ? specifier.replace("file:", findManager(owner.directory).folderProtocol) : specifier;
}

/** The dependencies that npm has to fetch: a folder with a manifest is used where it is. */
export function npmDependencies(owner: Package): Dependency[] {
  const isInPlace = ({ path }: Dependency): boolean =>
    path !== undefined &&
    [...owner.dependencies, ...owner.buildDependencies].some(
      ({ directory, manifest }) => manifest && directory === realPath(path),
    );
  return owner.manifest!.dependencies.filter((dependency) => !isInPlace(dependency));
}

/** The fields of package.json that follow from the manifest. */
export function manifestFields(owner: Package): PackageJson {
  const { name, version, about, dependencies } = owner.manifest!;
  const fetched = npmDependencies(owner);
  const isForDevelopment = ({ name }: Dependency): boolean =>
    fetched.every((each) => each.name !== name || each.development);
  const listed = (development: boolean): Record<string, string> =>
    Object.fromEntries(
      fetched
        .filter((each) => isForDevelopment(each) === development)
        .map((each) => [each.name, specifierFor(owner, each)]),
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

/** The dependencies that a manifest has put in a package.json. Undefined if the command did not make that file. */
export function managedNames(packageJson: PackageJson | undefined): string[] | undefined {
  const managed = packageJson ? (packageJson.whack as Mark | undefined)?.managed : [];
  return Array.isArray(managed) ? managed : undefined;
}

/**
 * Brings package.json in step with the manifest, and keeps all else that the user or npm has put there.
 * Gives false, and writes nothing, if there is one that the command did not make.
 */
export function syncPackageJson(owner: Package, extra: PackageJson = {}): boolean {
  const file = `${owner.directory}/package.json`;
  const existing = readJson(file) ?? { whack: { managed: [] } };
  const managed = managedNames(existing);
  if (!managed) return false;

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
  if (fields.peerDependencies && findManager(owner.directory).name === "pnpm")
    hideFromPnpm(merged, fields.peerDependencies);
  merged.whack = { managed: dependencyFields.flatMap((field) => Object.keys(fields[field] ?? {})) } satisfies Mark;
  if (jsonText(merged) !== jsonText(existing)) writeFileSync(file, jsonText(merged));
  return true;
}

/** pnpm fetches even the optional peers of the package that it runs in, but not those that only the meta field names. */
function hideFromPnpm(packageJson: PackageJson, peers: Record<string, string>): void {
  const { dependencies, devDependencies, peerDependencies } = packageJson;
  const kept = Object.entries(peerDependencies!).filter(
    ([name]) => !peers[name] || dependencies?.[name] || devDependencies?.[name],
  );
  packageJson.peerDependencies = kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function withoutUndefined(fields: PackageJson): PackageJson {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
