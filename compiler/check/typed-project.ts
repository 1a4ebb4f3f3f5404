import { readFileSync, statSync } from "node:fs";
import { createLanguage, type IScriptSnapshot, type Language } from "@volar/language-core";
import { createUriMap } from "@volar/language-service";
import { createLanguageServiceHost, resolveFileLanguageId } from "@volar/typescript";
import ts from "typescript";
import { URI } from "vscode-uri";
import type { CompileOptions, CompilerHost } from "../options.js";
import { absolutePath, isInside, sourceFiles, type Project } from "../project/index.js";
import { decodeSource } from "../syntax/index.js";
import { readConfig, type Config } from "./config.js";
import { barrelText, resolveLikeVite } from "./modules.js";
import { SxCode, sxLanguagePlugin } from "./sx-code.js";

/** The unsaved text of files, by name. */
export type OpenFiles = ReadonlyMap<string, IScriptSnapshot>;

export interface UriConverter {
  asUri(fileName: string): URI;
  asFileName(uri: URI): string;
}

const plainUris: UriConverter = { asUri: URI.file, asFileName: (uri) => absolutePath(uri.fsPath) };

const snapshotVersions = new WeakMap<IScriptSnapshot, string>();
let snapshotCount = 0;

interface LoadedFile {
  uri: URI;
  /** The open document, or else the time and size of the file when it was read. */
  stamp: IScriptSnapshot | string;
}

/** A project as TypeScript sees it, through Volar. It follows edits, but not changes to its set of files or settings. */
export class TypedProject {
  readonly config: Config;
  readonly language: Language<URI>;
  readonly host: ReturnType<typeof createLanguageServiceHost>;
  private readonly layout: string;
  private readonly loaded = new Map<string, LoadedFile>();
  private open: OpenFiles = new Map();
  private version = 0;

  constructor(
    readonly project: Project,
    readonly uris: UriConverter = plainUris,
    private readonly configOf = readConfig,
  ) {
    this.config = configOf(project);
    this.layout = describeLayout(project, this.config);
    this.language = createLanguage<URI>(
      [
        sxLanguagePlugin((uri) => this.compileOptions(uris.asFileName(uri))),
        { getLanguageId: (uri) => resolveFileLanguageId(uri.path) ?? "plaintext" },
      ],
      createUriMap(ts.sys.useCaseSensitiveFileNames),
      (uri) => this.load(uris.asFileName(uri)),
    );
    this.host = createLanguageServiceHost(
      ts,
      ts.sys,
      this.language,
      (name) => this.loaded.get(name)?.uri ?? uris.asUri(name),
      {
        getCurrentDirectory: () => project.root.directory,
        getCompilationSettings: () => this.config.options,
        getProjectVersion: () => String(this.version),
        getScriptFileNames: () => [...this.config.files, ...this.config.ambient, ...this.open.keys()],
      },
    );
    this.host.languageServiceHost.getScriptVersion = (name) => this.versionOf(name);
    resolveLikeVite(this.host.languageServiceHost, project);
  }

  /** Whether this still describes `project`, which has been loaded anew. */
  fits(project: Project): boolean {
    return describeLayout(project, this.configOf(project)) === this.layout;
  }

  /** Catches up with edits, on disk and in the editor. */
  refresh(open: OpenFiles = this.open): void {
    this.open = open;
    const changed = new Set(
      [...this.loaded].filter(([name, { stamp }]) => stamp !== this.stamp(name)).map(([name]) => name),
    );
    // How a file is lowered depends on what the files that it uses define.
    const dependents = [...this.loaded.keys()].filter((name) =>
      this.sxCode(name)?.analysis.dependencies.files.some((file) => changed.has(file)),
    );
    for (const name of new Set([...changed, ...dependents])) {
      const { uri } = this.loaded.get(name)!;
      this.loaded.delete(name);
      this.language.scripts.delete(uri);
    }
    if (changed.size > 0 || [...open.keys()].some((name) => !this.loaded.has(name))) this.version++;
  }

  sxCode(fileName: string): SxCode | undefined {
    const code = fileName.endsWith(".sx") && this.language.scripts.get(this.uris.asUri(fileName))?.generated?.root;
    return code instanceof SxCode ? code : undefined;
  }

  /** The file as the compiler should get it. */
  read(fileName: string): string | Uint8Array {
    const open = this.open.get(fileName);
    return open ? open.getText(0, open.getLength()) : readFileSync(fileName);
  }

  private compileOptions(fileName: string): CompileOptions {
    const testing = this.project.packageOf(fileName).testPaths.some((path) => isInside(path, fileName));
    const options = this.project.compileOptions(fileName, { dev: true, testing });
    const disk = options.host!;
    const readFile: CompilerHost["readFile"] = (path) => (this.open.has(path) ? this.read(path) : disk.readFile(path));
    return { ...options, sourceMap: false, host: { ...disk, readFile } };
  }

  /** Volar counts from 0 in each host. These hold across hosts, which can therefore share parsed files. */
  private versionOf(fileName: string): string {
    const snapshot = this.host.languageServiceHost.getScriptSnapshot(fileName);
    const stamp = this.loaded.get(fileName)?.stamp;
    if (!snapshot) return "";
    if (stamp && typeof stamp === "string" && !fileName.endsWith(".sx")) return stamp;
    if (!snapshotVersions.has(snapshot)) snapshotVersions.set(snapshot, String(snapshotCount++));
    return snapshotVersions.get(snapshot)!;
  }

  private stamp(fileName: string): LoadedFile["stamp"] {
    return this.open.get(fileName) ?? diskStamp(fileName);
  }

  private load(fileName: string): void {
    if (this.loaded.has(fileName)) return;
    const stamp = this.stamp(fileName);
    const snapshot =
      typeof stamp === "string" ? snapshotOf(stamp ? readText(fileName) : barrelText(this.project, fileName)) : stamp;
    const uri = this.uris.asUri(fileName);
    this.loaded.set(fileName, { uri, stamp });
    if (snapshot) this.language.scripts.set(uri, snapshot);
  }
}

/** Empty for what is not a file. */
function diskStamp(fileName: string): string {
  try {
    const stats = statSync(fileName, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.ctimeMs} ${stats.size}` : "";
  } catch {
    // Module resolution also tries paths that lead through a file.
    return "";
  }
}

function readText(fileName: string): string | undefined {
  return fileName.endsWith(".sx") ? decodeSource(readFileSync(fileName), fileName).text : ts.sys.readFile(fileName);
}

function snapshotOf(text: string | undefined): IScriptSnapshot | undefined {
  return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
}

/** Text that changes whenever names or modules might resolve differently. */
function describeLayout(project: Project, { options, files, errors }: Config): string {
  const sources = project.packages.flatMap(({ sourcePaths }) => sourcePaths.flatMap(sourceFiles));
  const settings = [...project.files, `${project.root.directory}/node_modules/.package-lock.json`].map(diskStamp);
  const libraries = project.packages.map(({ library }) => library);
  return JSON.stringify([options, files, errors.map(({ start, code }) => [start, code]), sources, settings, libraries]);
}
