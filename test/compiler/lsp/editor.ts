import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";
import { readMarks } from "../check/marked.js";

/** A small editor: it starts `whack lsp` for a folder, and talks to it over standard input and output. */
export async function startEditor(bin: string, root: string, capabilities: lsp.ClientCapabilities = {}) {
  const server = spawn(process.execPath, [bin, "lsp"], { cwd: root, stdio: "pipe" });
  const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
  const uriOf = (name: string) => pathToFileURL(join(root, name)).href;
  const nameOf = (uri: string) => relative(root, fileURLToPath(uri)).replaceAll("\\", "/");
  const texts = new Map<string, string>();
  const diagnostics = new Map<string, lsp.Diagnostic[]>();
  const messages: string[] = [];
  let version = 0;

  connection.onNotification(
    lsp.PublishDiagnosticsNotification.type,
    (sent) => void diagnostics.set(nameOf(sent.uri), sent.diagnostics),
  );
  connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => void messages.push(message));
  connection.listen();
  await connection.sendRequest(lsp.InitializeRequest.type, {
    processId: process.pid,
    rootUri: uriOf("."),
    capabilities,
  });
  await connection.sendNotification(lsp.InitializedNotification.type, {});

  const textOf = (name: string) => texts.get(name) ?? readFileSync(join(root, name), "utf8");

  /** Opens or edits a file, without saving it. Gives the place of its «mark». */
  async function type(name: string, marked = textOf(name)) {
    const { text, marks } = readMarks(marked);
    const uri = uriOf(name);
    const textDocument = { uri, languageId: name.endsWith(".sx") ? "sx" : "typescriptreact", version: ++version, text };
    if (texts.has(name))
      await connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
        textDocument,
        contentChanges: [{ text }],
      });
    else await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    texts.set(name, text);
    diagnostics.delete(name);
    const [{ line, column } = { line: 1, column: 1 }] = marks;
    return { textDocument: { uri }, position: { line: line - 1, character: column - 1 } };
  }

  return {
    connection,
    diagnostics,
    messages,
    nameOf,
    textOf,
    type,

    /** Opens a file, and gives the place of the «mark» in a piece of it. */
    at: (name: string, piece: string) => type(name, textOf(name).replace(readMarks(piece).text, piece)),

    /** A location as "file: the line, with the range «marked»". */
    show({ uri, range: { start, end } }: lsp.Location) {
      const line = textOf(nameOf(uri)).split("\n")[start.line];
      const marked = `${line.slice(0, start.character)}«${line.slice(start.character, end.character)}»${line.slice(end.character)}`;
      return `${nameOf(uri)}: ${marked.trim()}`;
    },

    async closeAll() {
      for (const name of texts.keys()) {
        await connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, {
          textDocument: { uri: uriOf(name) },
        });
      }
      texts.clear();
    },

    /** Gives the server's exit code. */
    async stop() {
      const exit = once(server, "exit");
      await connection.sendRequest(lsp.ShutdownRequest.type);
      await connection.sendNotification(lsp.ExitNotification.type);
      return (await exit)[0];
    },
  };
}

export type Editor = Awaited<ReturnType<typeof startEditor>>;
