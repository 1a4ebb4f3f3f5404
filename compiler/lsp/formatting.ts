import { MessageType, ShowMessageNotification } from "@volar/language-server";
import type { DocumentFormattingParams, LanguageServer, TextEdit } from "@volar/language-server";
import { URI } from "vscode-uri";
import { formatDocument, FormatError, formattingFor } from "../format/index.js";

/** Gives what `whack fmt` would write. So the manifest decides the indentation, and not the editor. */
export async function formattingEdits(
  server: LanguageServer,
  { textDocument }: DocumentFormattingParams,
): Promise<TextEdit[] | null> {
  const uri = URI.parse(textDocument.uri);
  const document = server.documents.get(uri);
  if (!document || !(document.languageId === "sx" || uri.path.endsWith(".sx"))) return null;
  const whole = document.getText();
  const start = whole.startsWith("\ufeff") ? 1 : 0;
  const text = whole.slice(start);
  const range = { start: document.positionAt(start), end: document.positionAt(whole.length) };
  try {
    const newText = await formatDocument(
      text,
      uri.fsPath,
      uri.scheme === "file" ? formattingFor(uri.fsPath).options : {},
    );
    return newText === text ? [] : [{ range, newText }];
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const [{ file, line, column, message, code }] = error.diagnostics;
    // A syntax error is underlined already, and a message at each save would nag.
    if (file !== uri.fsPath || code === "cannot-format") {
      const notice = { type: MessageType.Error, message: `${file}:${line}:${column}: ${message}` };
      void server.connection.sendNotification(ShowMessageNotification.method, notice);
    }
    return null;
  }
}
