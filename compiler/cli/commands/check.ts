import { existsSync, statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { Checker, readScriptConfig } from "../../check/index.js";
import type { Diagnostic } from "../../diagnostics/index.js";
import {
  buildScriptOf,
  findProjectRoot,
  isDirectory,
  isError,
  manifestName,
  visibleFiles,
  type Constants,
  type Project,
} from "../../project/index.js";
import { runBuildScripts } from "../build-scripts.js";
import { definedConstants, loadWorkspace, noProjectError } from "../open-project.js";
import { count, describeDiagnostic, diagnosticsOf, paint } from "../output.js";
import type { Call } from "../usage.js";

const pollMilliseconds = 250;

export default async function check(call: Call): Promise<number> {
  const constants = definedConstants(call);
  const directory = findProjectRoot(".") ?? (isDirectory("src") ? "." : undefined);
  if (!directory) throw noProjectError();
  const workspace = new Workspace(directory, constants);
  for (;;) {
    const diagnostics = await workspace.check();
    print(diagnostics, call);
    if (!call.watch) return diagnostics.some(isError) ? 1 : 0;
    if (!call.json) console.log("Watching for changes.");
    while (!workspace.hasChanged()) await setTimeout(pollMilliseconds);
  }
}

class Workspace {
  private readonly checkers = new Map<string, Checker>();
  /** The last ones that loaded, so that their files are still watched while a manifest is broken. */
  private projects: Project[] = [];
  private checkedState = "";

  constructor(
    private readonly directory: string,
    private readonly constants: Constants,
  ) {}

  async check(): Promise<Diagnostic[]> {
    try {
      this.projects = loadWorkspace(this.directory, this.constants);
      await runBuildScripts(this.projects[0]);
    } catch (error) {
      const diagnostics = diagnosticsOf(error);
      if (diagnostics.length > 0) return diagnostics;
      throw error;
    } finally {
      this.checkedState = this.state();
    }
    const packages = this.projects.filter(({ root }) => root.manifest?.isPackage !== false);
    const scripted = this.projects.filter(({ root }) => root.manifest && existsSync(buildScriptOf(root)));
    const all = [
      ...this.projects[0].warnings,
      ...packages.flatMap((project) => this.checkerFor(project.root.directory).check(project)),
      ...scripted.flatMap((project) => this.checkerFor(buildScriptOf(project.root), readScriptConfig).check(project)),
    ];
    return [...new Map(all.map((each) => [`${each.file}:${each.line}:${each.column}:${each.message}`, each])).values()];
  }

  /** Asking the files is as quick as watching them, and sees folders come and go on every system. */
  hasChanged(): boolean {
    return this.state() !== this.checkedState;
  }

  private checkerFor(path: string, configOf?: typeof readScriptConfig): Checker {
    if (!this.checkers.has(path)) this.checkers.set(path, new Checker(configOf));
    return this.checkers.get(path)!;
  }

  private state(): string {
    const packages = this.projects.flatMap((project) => project.packages);
    const folders = [this.directory, ...packages.map(({ directory }) => directory)];
    const files = [
      ...folders.flatMap((folder) =>
        [manifestName, ".env", "tsconfig.json", "build.sx"].map((name) => `${folder}/${name}`),
      ),
      ...packages.flatMap(({ sourcePaths, testPaths }) => [...sourcePaths, ...testPaths].flatMap(visibleFiles)),
    ];
    return files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.ctimeMs}`).join("\n");
  }
}

function print(diagnostics: Diagnostic[], { json, watch }: Call): void {
  if (json) return console.log(JSON.stringify(diagnostics, null, watch ? 0 : 2));
  for (const diagnostic of diagnostics) console.log(describeDiagnostic(diagnostic));
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  if (diagnostics.length === 0) console.log(paint("green", "No problems found."));
  else
    console.log(
      `Found ${[errors && count(errors, "error"), warnings && count(warnings, "warning")].filter(Boolean).join(" and ")}.`,
    );
}
