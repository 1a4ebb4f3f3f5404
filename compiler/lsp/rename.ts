import { basename, dirname } from "node:path";
import type { Position, RenameFile, TextEdit, WorkspaceEdit } from "@volar/language-server";
import type ts from "typescript";
import { URI } from "vscode-uri";
import type { TypedProject } from "../check/typed-project.js";
import { Lines } from "../diagnostics/index.js";

/** A package's definition must be named like its file, so renaming the one renames the other. */
export function withFileRename(
  typed: TypedProject,
  typeScript: ts.LanguageService,
  edit: WorkspaceEdit,
  newName: string,
): WorkspaceEdit {
  const changes = new Map(Object.entries(edit.changes ?? {}));
  const renamed = [...changes].find(([uri, edits]) => renamesMainDefinition(typed, URI.parse(uri), edits));
  if (!renamed) return edit;

  const oldFile = typed.uris.asFileName(URI.parse(renamed[0]));
  const newFile = `${dirname(oldFile)}/${newName}.sx`;
  for (const { fileName, textChanges } of typeScript.getEditsForFileRename(oldFile, newFile, {}, {})) {
    const uri = typed.uris.asUri(fileName);
    const edits = textChanges.flatMap((change) => specifierEdit(typed, uri, change, basename(oldFile, ".sx"), newName));
    if (edits.length > 0) changes.set(uri.toString(), [...(changes.get(uri.toString()) ?? []), ...edits]);
  }
  const move: RenameFile = { kind: "rename", oldUri: renamed[0], newUri: typed.uris.asUri(newFile).toString() };
  const edits = [...changes].map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits }));
  return { documentChanges: [...edits, move] };
}

function renamesMainDefinition(typed: TypedProject, uri: URI, edits: TextEdit[]): boolean {
  const fileName = typed.uris.asFileName(uri);
  const analysis = typed.sxCode(fileName)?.analysis;
  if (!analysis?.program.package) return false;
  const lines = new Lines(analysis.text);
  const starts = edits.map(({ range: { start } }) => lines.offset(start.line + 1, start.character + 1));
  return analysis.program.package.body
    .flatMap((item) => {
      if (item.kind === "VariableDefinition") return item.bindings.map(({ target }) => target);
      return item.kind !== "PackageImport" && "name" in item ? [item.name] : [];
    })
    .some(
      (name) => name.kind === "Identifier" && name.name === basename(fileName, ".sx") && starts.includes(name.start),
    );
}

/** Changes the file's name in an ES import. The rest of the specifier stays as the user wrote it. */
function specifierEdit(
  typed: TypedProject,
  uri: URI,
  { span }: ts.TextChange,
  oldName: string,
  newName: string,
): TextEdit[] {
  const script = typed.language.scripts.get(uri);
  if (!script) return [];
  const map = script.generated && typed.language.maps.get(script.generated.root, script);
  const [start] = map ? ([...map.toSourceLocation(span.start)][0] ?? []) : [span.start];
  if (start === undefined) return [];
  const text = script.snapshot.getText(0, script.snapshot.getLength());
  const index = text.slice(start, start + span.length).lastIndexOf(`/${oldName}`);
  if (index < 0) return [];
  const { line, column } = new Lines(text).position(start + index + 1);
  const at = (offset: number): Position => ({ line: line - 1, character: column - 1 + offset });
  return [{ range: { start: at(0), end: at(oldName.length) }, newText: newName }];
}
