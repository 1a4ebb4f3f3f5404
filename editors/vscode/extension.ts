import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { workspace } from "vscode";
import { LanguageClient, type Executable } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

/** Prefers the workspace's own copy, so that the editor and `whack check` agree. */
function findServer(): Executable {
  for (const folder of workspace.workspaceFolders ?? []) {
    const directory = join(folder.uri.fsPath, "node_modules", "whack-ds");
    const manifest = join(directory, "package.json");
    if (!existsSync(manifest)) continue;
    const { bin } = JSON.parse(readFileSync(manifest, "utf8")) as { bin: { whack: string } };
    return { command: "node", args: [join(directory, bin.whack), "lsp"] };
  }
  const command = workspace.getConfiguration("whack").get("command", "whack");
  // On Windows, npm installs a command as a batch file, which only a shell can start.
  if (process.platform === "win32") return { command: `"${command}"`, args: ["lsp"], options: { shell: true } };
  return { command, args: ["lsp"] };
}

export async function activate(): Promise<void> {
  client = new LanguageClient("whack", "Whack DS", findServer(), {
    documentSelector: [{ scheme: "file", language: "sx" }],
  });
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
