import { dirname } from "node:path";
import type { Diagnostic } from "../diagnostics/index.js";
import { nodeHost } from "../host.js";
import type { CompileOptions } from "../options.js";
import { absolutePath, isInside, realPath, upwards } from "./files.js";
import { hasManifest, PackageLoader } from "./loader.js";
import type { Constants } from "./manifest-entries.js";
import { buildScriptOf, resourcesOf, withDependencies, type Package } from "./package.js";

export interface ProjectOptions {
  /** The folder, or folders, that hold the packages. Default: the manifest's `source-path`, or "src". */
  sourcePath?: string | string[];
  /** Configuration constants by name ("__app__::fast"). Those of a manifest override them. */
  constants?: Constants;
}

interface LoadOptions extends ProjectOptions {
  /** Leaves out the dependencies that a package manager fetches. */
  beforeInstall?: boolean;
}

/** What a compilation is for. */
export interface Profile {
  dev: boolean;
  testing?: boolean;
  /** Default: the runtime of the root package. */
  target?: "web" | "node";
}

/** A package with all that it depends on, and the compiler options that follow for each file. */
export class Project {
  readonly root: Package;
  /** The constants that were given, as by `--define`. */
  readonly defined: Constants;
  private readonly loader: PackageLoader;
  private readonly host = nodeHost();

  constructor(directory: string, { sourcePath, constants = {}, beforeInstall = false }: LoadOptions) {
    this.loader = new PackageLoader(beforeInstall);
    const sourcePaths = sourcePath === undefined ? undefined : [sourcePath].flat();
    this.defined = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, asExpression(value)]));
    this.root = this.loader.sources(
      realPath(directory),
      sourcePaths?.map((path) => absolutePath(directory, path.replaceAll("\\", "/"))),
    );
    this.loader.throwErrors();
  }

  /** The project in the same folder, or in another, as its files are now, and with the same constants. */
  reload(directory = this.root.directory): Project {
    return new Project(directory, { constants: this.defined });
  }

  /** The root first. */
  get packages(): Package[] {
    return [...this.loader.packages.values()];
  }

  /** The members of the workspace that the root's manifest describes. */
  get members(): Package[] {
    const directories = this.root.manifest ? this.loader.members(this.root.manifest) : [];
    return directories.map((directory) => this.loader.sources(directory)).filter((member) => member !== this.root);
  }

  /** The manifests and .env files that the project was read from. */
  get files(): string[] {
    return this.loader.reporters.map(({ file }) => file);
  }

  /** About those files, but for the ones of installed packages, which the user cannot mend. */
  get warnings(): Diagnostic[] {
    const own = this.loader.reporters.filter(
      ({ file }) => !file.includes("/node_modules/") || dirname(file) === this.root.directory,
    );
    return own.flatMap((reporter) => reporter.diagnostics);
  }

  /** The package whose settings apply to a file. */
  packageOf(file: string): Package {
    const home = findProjectRoot(file);
    const owners = this.packages.filter((each) =>
      [...each.sourcePaths, ...each.testPaths].some((path) => isInside(path, file)),
    );
    const owner = owners.find(({ directory }) => directory === home) ?? owners[0];
    if (owner || !home || isInside(home, this.root.directory)) return owner ?? this.root;
    const stranger = this.loader.sources(home);
    this.loader.throwErrors();
    return stranger;
  }

  compileOptions(file: string, profile: Profile): CompileOptions {
    const filename = absolutePath(file);
    const owner = this.packageOf(filename);
    const isBuildScript = filename === buildScriptOf(owner);
    const roots = isBuildScript ? [owner, ...owner.buildDependencies] : [owner];
    const [, ...dependencies] = new Set(roots.flatMap(withDependencies));
    const { dev, testing = false, target = isBuildScript || this.root.runtime === "node" ? "node" : "web" } = profile;
    const testPaths = owner.testPaths.some((path) => isInside(path, filename)) ? owner.testPaths : [];
    return {
      filename,
      dev,
      host: this.host,
      sourcePaths: [...owner.sourcePaths, ...testPaths, ...dependencies.flatMap(({ sourcePaths }) => sourcePaths)],
      libraries: Object.assign({}, ...dependencies.map(({ library }) => library).reverse()),
      constants: {
        "__whack__::web": target === "web",
        "__whack__::node": target === "node",
        "__sx__::testing": testing,
        ...this.defined,
        ...owner.constants,
      },
      env: owner.env,
      resources: resourcesOf(owner),
      unused: owner.manifest?.unused,
      unreachableCode: owner.manifest?.unreachableCode,
    };
  }
}

/** Reads the project in a folder, which needs no manifest. Throws a ProjectError if its files are at fault. */
export function loadProject(directory: string, options: LoadOptions = {}): Project {
  return new Project(directory, options);
}

/** The nearest folder with a manifest, from a path upwards. */
export function findProjectRoot(path: string): string | undefined {
  return [...upwards(absolutePath(path))].find(hasManifest);
}

/** A shell strips quotes, so a string that is no literal stands for itself. */
function asExpression(value: Constants[string]): Constants[string] {
  const isLiteral = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?|'.*'|".*")$/s.test(String(value));
  return typeof value !== "string" || isLiteral ? value : JSON.stringify(value);
}
