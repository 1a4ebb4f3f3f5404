import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Reporter } from "../diagnostics/index.js";
import { decodeSource } from "../syntax/index.js";
import { npmSpecifier, type Dependency } from "./dependencies.js";
import { parseDotenv } from "./dotenv.js";
import { isError, ProjectError } from "./error.js";
import { absolutePath, findInstalled, isDirectory, readJson, realPath, upwards, type PackageJson } from "./files.js";
import { hasMoved, readInstallRecord } from "./install-record.js";
import { libraryMembers, readLibraryIndex } from "./library-index.js";
import { manifestName, parseManifest, type Manifest, type Runtime } from "./manifest.js";
import { withDependencies, type Package } from "./package.js";
import { toolchainDirectory } from "./toolchain.js";
import { accepts } from "./versions.js";

export function hasManifest(directory: string): boolean {
  return existsSync(`${directory}/${manifestName}`);
}

/** Reads packages and follows their dependencies. Each folder is read once, so cycles end. */
export class PackageLoader {
  readonly packages = new Map<string, Package>();
  /** One for each manifest and .env file that was read. */
  readonly reporters: Reporter[] = [];
  private readonly manifests = new Map<string, Manifest>();

  /** `beforeInstall` leaves out what is to be fetched, so that a fault in the present copy does not stop its update. */
  constructor(private readonly beforeInstall: boolean) {}

  /** The sources in a folder. `sourcePaths` overrides the manifest's. */
  sources(directory: string, sourcePaths?: string[]): Package {
    const known = this.packages.get(directory);
    if (known) return known;
    const manifest = hasManifest(directory) ? this.manifest(directory) : undefined;
    const packageJson = readJson(`${directory}/package.json`);
    const name = manifest?.name ?? packageJson?.name ?? basename(directory);
    const loaded: Package = {
      name,
      directory,
      manifest,
      runtime: manifest?.runtime,
      sourcePaths: (sourcePaths ?? manifest?.sourcePaths ?? [`${directory}/src`]).map(realPath),
      testPaths: manifest?.tests.flatMap((test) => test.sourcePaths).map(realPath) ?? [],
      env: this.environment(directory, name, manifest?.version ?? packageJson?.version ?? "0.0.0"),
      constants: manifest?.constants ?? {},
      dependencies: [],
      buildDependencies: [],
    };
    this.packages.set(directory, loaded);
    if (manifest) this.addDeclared(loaded, manifest);
    this.addInstalled(loaded, packageJson);
    return loaded;
  }

  /** The folders of a workspace's members. A last part `*` stands for each package in that folder. */
  members({ members, reporter }: Manifest): string[] {
    return members.paths.flatMap((path) => {
      const parent = dirname(path);
      if (basename(path) === "*" && isDirectory(parent)) {
        return readdirSync(parent)
          .map((name) => realPath(`${parent}/${name}`))
          .filter(hasManifest)
          .sort();
      }
      if (hasManifest(path)) return [realPath(path)];
      reporter.report("missing-package", members.place, { expected: manifestName, path });
      return [];
    });
  }

  throwErrors(): void {
    const diagnostics = this.reporters.flatMap((reporter) => reporter.diagnostics);
    if (diagnostics.some(isError)) throw new ProjectError(diagnostics);
  }

  private read(file: string): Reporter {
    const { reporter } = decodeSource(readFileSync(file), file);
    this.reporters.push(reporter);
    if (reporter.hasErrors) this.throwErrors();
    return reporter;
  }

  private manifest(directory: string): Manifest {
    const manifest = this.manifests.get(directory) ?? parseManifest(this.read(`${directory}/${manifestName}`));
    if (!manifest || manifest.reporter.hasErrors) this.throwErrors();
    this.manifests.set(directory, manifest!);
    return manifest!;
  }

  private environment(directory: string, name: string, version: string): Record<string, string> {
    const dotenv = `${directory}/.env`;
    const [major, minor = "0", patch = "0"] = version.split(/[.+-]/);
    return {
      // Python's virtual environments are often folders of this name.
      ...(existsSync(dotenv) && !isDirectory(dotenv) ? parseDotenv(this.read(dotenv)) : {}),
      TARGET: absolutePath(directory, "target"),
      WHACKRED_HOME: toolchainDirectory,
      WHACKRED_MANIFEST_DIR: directory,
      WHACKRED_MANIFEST_PATH: `${directory}/${manifestName}`,
      WHACKRED_PKG_NAME: name,
      WHACKRED_PKG_VERSION: version,
      WHACKRED_PKG_VERSION_MAJOR: major,
      WHACKRED_PKG_VERSION_MINOR: minor,
      WHACKRED_PKG_VERSION_PATCH: patch,
    };
  }

  private addDeclared(owner: Package, manifest: Manifest): void {
    const isInstalled = owner.directory.includes("/node_modules/");
    const workspace = isInstalled ? [] : this.workspaceAround(owner.directory);
    for (const dependency of manifest.dependencies) {
      if (isInstalled && dependency.development) continue;
      // What was a folder beside the package is an npm package once that is published.
      if (isInstalled && dependency.path && !isDirectory(dependency.path)) dependency.path = undefined;
      if (!isInstalled && dependency.path) this.checkFolder(dependency, dependency.path, manifest.reporter);
      if (!dependency.npmOnly)
        dependency.path ??= workspace.find((each) => this.manifest(each).name === dependency.name);
      if (!dependency.path && this.beforeInstall) continue;
      if (!dependency.path && !isInstalled) checkInstalled(dependency, owner.directory, manifest.reporter);
      const found = this.locate(dependency, owner.directory, manifest.reporter);
      if (!found) continue;
      (dependency.build ? owner.buildDependencies : owner.dependencies).push(found);
      const runtime = dependency.build ? "node" : owner.runtime;
      const clash = withDependencies(found).find((each) => !canUse(runtime, each));
      if (clash) {
        const values = { name: clash.name, theirs: clash.runtime!, ours: runtime! };
        manifest.reporter.report("incompatible-runtime", dependency.place, values);
      }
    }
    const members = this.members(manifest).map((directory) => this.sources(directory));
    owner.dependencies.push(...members.filter((member) => member !== owner && canUse(owner.runtime, member)));
  }

  private checkFolder({ name, version, place, npmOnly }: Dependency, path: string, reporter: Reporter): void {
    const described = hasManifest(path) && !npmOnly ? this.manifest(realPath(path)) : readJson(`${path}/package.json`);
    const found = described?.version ?? "0.0.0";
    if (described && !accepts(version, found))
      reporter.report("wrong-version", place, { name, found, wanted: version! });
  }

  private locate({ name, path, place, npmOnly }: Dependency, from: string, reporter: Reporter): Package | undefined {
    if (path === undefined) {
      const directory = findInstalled(name, from);
      if (!directory) reporter.report("dependency-not-installed", place, { name });
      return directory && !npmOnly ? this.installed(name, directory) : undefined;
    }
    if (hasManifest(path) && !npmOnly) return this.sources(realPath(path));
    if (existsSync(`${path}/package.json`)) return this.installed(name, realPath(path));
    reporter.report("missing-package", place, { expected: npmOnly ? "package.json" : manifestName, path });
    return undefined;
  }

  /** Libraries that package.json lists need no entry in a manifest. */
  private addInstalled(owner: Package, { dependencies, devDependencies, peerDependencies }: PackageJson = {}): void {
    for (const name of Object.keys({
      ...dependencies,
      ...(owner.library ? {} : devDependencies),
      ...peerDependencies,
    })) {
      if ([...owner.dependencies, ...owner.buildDependencies].some((dependency) => dependency.name === name)) continue;
      if (this.beforeInstall && owner.manifest?.dependencies.some((declared) => declared.name === name)) continue;
      const directory = findInstalled(name, owner.directory);
      const found = directory && this.installed(name, directory);
      if (found) owner.dependencies.push(found);
    }
  }

  /** An npm package: a built library, sources with a manifest, or plain JavaScript, which gives undefined. */
  private installed(name: string, directory: string): Package | undefined {
    if (this.packages.has(directory)) return this.packages.get(directory);
    const index = readLibraryIndex(directory);
    if (!index) return hasManifest(directory) ? this.sources(directory) : undefined;
    const built: Package = {
      name,
      directory,
      runtime: index.runtime,
      sourcePaths: [],
      testPaths: [],
      env: {},
      constants: {},
      dependencies: [],
      buildDependencies: [],
      library: libraryMembers(name, index),
    };
    this.packages.set(directory, built);
    this.addInstalled(built, readJson(`${directory}/package.json`));
    return built;
  }

  /** The packages of the workspace that a folder is the root or a member of. */
  private workspaceAround(directory: string): string[] {
    for (const folder of [...upwards(directory)].filter(hasManifest)) {
      const members = this.members(this.manifest(folder));
      if (members.length > 0 && (folder === directory || members.includes(directory))) return [folder, ...members];
    }
    return [];
  }
}

/** Warns if the manifest has changed since a dependency was installed. */
function checkInstalled(dependency: Dependency, from: string, reporter: Reporter): void {
  const { name, version, place } = dependency;
  const directory = findInstalled(name, from);
  if (!directory) return;
  const found = readJson(`${directory}/package.json`)?.version;
  const fits = found === undefined || accepts(version, found);
  if (!fits || hasMoved(readInstallRecord(from)[name], npmSpecifier(dependency, from))) {
    reporter.report("dependency-outdated", place, { name });
  }
}

function canUse(runtime: Runtime | undefined, used: Package): boolean {
  const pair = [runtime, used.runtime];
  return !(pair.includes("web") && pair.includes("node"));
}
