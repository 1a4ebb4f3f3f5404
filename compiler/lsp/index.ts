import { createConnection, createServer } from "@volar/language-server/node.js";
import { toolchainVersion } from "../project/index.js";
import { formattingEdits } from "./formatting.js";
import { typeScriptPlugin } from "./service.js";
import { Workspace } from "./workspace.js";

const watchedFiles = ["**/*.{sx,ts,tsx,js,css}", "**/{whack_red.toml,tsconfig.json,package.json,.env}"];

/** Serves the Language Server Protocol on standard input and output, until the client ends it. */
export function startLanguageServer(): void {
  // The protocol library takes its transport from the arguments, and then keeps `console` off standard output.
  process.argv.push("--stdio");
  const connection = createConnection();
  const server = createServer(connection);

  connection.onInitialize((parameters) => {
    const { capabilities } = server.initialize(parameters, new Workspace(server), [typeScriptPlugin]);
    return {
      capabilities: { ...capabilities, documentFormattingProvider: true },
      serverInfo: { name: "whack", version: toolchainVersion() },
    };
  });
  // Formatting needs no types, so it does not wait for a project to load.
  connection.onDocumentFormatting((parameters) => formattingEdits(server, parameters));
  connection.onInitialized(() => {
    server.initialized();
    const refresh = (): void => void server.languageFeatures.requestRefresh(false);
    server.fileWatcher.onDidChangeWatchedFiles(refresh);
    server.documents.onDidClose(refresh);
    void server.fileWatcher.watchFiles(watchedFiles);
  });
  connection.onShutdown(server.shutdown);
  connection.listen();
}
