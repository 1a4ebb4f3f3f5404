import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { MessageType, ShowMessageNotification } from "@volar/language-server";
import type { LanguageServer, LanguageServerProject } from "@volar/language-server";
import type { LanguageService } from "@volar/language-service";
import { URI } from "vscode-uri";
import { TypedProject, type OpenFiles, type UriConverter } from "../check/typed-project.js";
import {
  absolutePath,
  findProjectRoot,
  isInside,
  loadProject,
  ProjectError,
  realPath,
  upwards,
} from "../project/index.js";
import { createService } from "./service.js";

interface Session {
  typed: TypedProject;
  service: LanguageService;
}

/** Keeps one language service for each project that has an open file. It looks at the disk itself, for each request. */
export class Workspace implements LanguageServerProject {
  private readonly sessions = new Map<string, Session>();
  private lastProblem = "";

  constructor(private readonly server: LanguageServer) {}

  setup(): void {}

  getLanguageService(uri: URI): LanguageService {
    const root = this.rootOf(uri);
    const session = this.session(root);
    session.typed.refresh(this.openFiles(root, session.typed));
    return session.service;
  }

  getExistingLanguageServices(): LanguageService[] {
    return [...this.sessions.values()].map(({ service }) => service);
  }

  reload(): void {
    for (const { service } of this.sessions.values()) service.dispose();
    this.sessions.clear();
  }

  private rootOf(uri: URI): string {
    const file = absolutePath(uri.fsPath);
    const folders = [...upwards(dirname(file))];
    return (
      findProjectRoot(file) ??
      folders.find((folder) => existsSync(`${folder}/package.json`)) ??
      folders.find((folder) => this.server.workspaceFolders.has(URI.file(folder))) ??
      folders[0]
    );
  }

  private session(root: string): Session {
    const known = this.sessions.get(root);
    try {
      const project = loadProject(root);
      if (known?.typed.fits(project)) return known;
      const typed = new TypedProject(project, linkedUris(root));
      typed.refresh(this.openFiles(root, typed));
      const session = { typed, service: createService(typed, this.server) };
      this.sessions.set(root, session);
      // Only now, so that the new service has taken over the files that are parsed already.
      known?.service.dispose();
      return session;
    } catch (error) {
      if (!(error instanceof ProjectError)) throw error;
      // A manifest is broken for as long as it is being edited. Until then, the last good one serves.
      this.showOnce(error.message);
      if (!known) throw error;
      return known;
    }
  }

  /** The documents of this project, and of the packages that it uses in place. */
  private openFiles(root: string, { project, uris }: TypedProject): OpenFiles {
    const folders = project.packages.flatMap(({ sourcePaths }) => sourcePaths);
    return new Map(
      this.server.documents.all().flatMap((document) => {
        const uri = URI.parse(document.uri);
        const name = uris.asFileName(uri);
        const belongs = folders.some((folder) => isInside(folder, name)) || this.rootOf(uri) === root;
        return belongs && /\.(?:sx|[jt]sx?)$/.test(name) ? [[name, document.getSnapshot()]] : [];
      }),
    );
  }

  private showOnce(message: string): void {
    if (message === this.lastProblem) return;
    this.lastProblem = message;
    void this.server.connection.sendNotification(ShowMessageNotification.method, { type: MessageType.Error, message });
  }
}

/** A project's files go by their real paths, while the editor may have reached `root` through a link. */
function linkedUris(root: string): UriConverter {
  const real = realPath(root);
  const moved = (path: string, from: string, to: string): string =>
    isInside(from, path) ? to + path.slice(from.length) : path;
  return {
    asUri: (fileName) => URI.file(moved(fileName, real, root)),
    asFileName: (uri) => moved(absolutePath(uri.fsPath), root, real),
  };
}
