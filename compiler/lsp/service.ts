import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic, type LanguageServer } from "@volar/language-server";
import { createLanguageService, type LanguageService, type LanguageServicePlugin } from "@volar/language-service";
import ts from "typescript";
import { create as createSemanticPlugin } from "volar-service-typescript/lib/plugins/semantic.js";
import { URI } from "vscode-uri";
import { fileDiagnostics } from "../check/diagnostics.js";
import { withoutGeneratedNames } from "../check/lower/generated-names.js";
import type { TypedProject } from "../check/typed-project.js";
import type { Diagnostic } from "../diagnostics/index.js";
import { complete, type CompletionRequest } from "./completion.js";
import { withFileRename } from "./rename.js";

type TextDocument = ReturnType<LanguageService["context"]["documents"]["get"]>;

/** TypeScript's features, but for those that would write TypeScript into an .sx file or show the lowered code. */
export const typeScriptPlugin: LanguageServicePlugin = {
  ...createSemanticPlugin(ts, { disableAutoImportCache: true }),
  capabilities: {
    completionProvider: { triggerCharacters: [".", "<", ":", '"', "'"], resolveProvider: true },
    definitionProvider: true,
    diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false },
    documentHighlightProvider: true,
    hoverProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    renameProvider: { prepareProvider: true },
    signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")"] },
    typeDefinitionProvider: true,
  },
};

/** The answer to whatever section of the settings the plugin asks for. */
const settings = { suggest: { autoImports: false }, preferences: { jsxAttributeCompletionStyle: "none" } };

/** Loads a project into Volar's service, and puts what only the source can answer in front of it. */
export function createService(typed: TypedProject, server: LanguageServer): LanguageService {
  const clientCapabilities = server.initializeParams.capabilities;
  const service = createLanguageService(
    typed.language,
    [typeScriptPlugin],
    {
      workspaceFolders: [URI.file(typed.project.root.directory)],
      clientCapabilities,
      getConfiguration: async <Settings>() => settings as Settings,
    },
    { typescript: { configFileName: typed.config.path, sys: ts.sys, uriConverter: typed.uris, ...typed.host } },
  );
  const typeScript = service.context.inject<{ "typescript/languageService": () => ts.LanguageService }>(
    "typescript/languageService",
  )!;
  typeScript.getProgram();
  const movesFiles = clientCapabilities.workspace?.workspaceEdit?.resourceOperations?.includes("rename");

  return {
    ...service,
    async getDiagnostics(uri) {
      const program = typeScript.getProgram()!;
      const file = program.getSourceFile(typed.uris.asFileName(uri));
      if (!file) return [];
      const { languageId, snapshot } = typed.language.scripts.get(uri)!;
      const document = service.context.documents.get(uri, languageId, snapshot);
      return fileDiagnostics(typed, program, file).map((found) => editorDiagnostic(found, file.fileName, document));
    },
    getHover: async (...request) => cleaned(await service.getHover(...request)),
    // A client that takes no links is sent the target's whole range, and should still land on the name.
    getDefinition: async (...request) =>
      (await service.getDefinition(...request))?.map((link) => ({ ...link, targetRange: link.targetSelectionRange })),
    getSignatureHelp: async (...request) => cleaned(await service.getSignatureHelp(...request)),
    async getCompletionItems(uri, position, context, token) {
      const code = typed.sxCode(typed.uris.asFileName(uri));
      if (!code) return service.getCompletionItems(uri, position, context, token);
      // TypeScript would look for the trigger character in the lowered code.
      const askTypeScript: CompletionRequest["askTypeScript"] = () =>
        service.getCompletionItems(uri, position, { triggerKind: 1 }, token);
      return complete({ code, position, trigger: context?.triggerCharacter, typeScript, askTypeScript });
    },
    async resolveCompletionItem(item, token) {
      const { detail, documentation } = await service.resolveCompletionItem({ ...item }, token);
      return { ...item, ...cleaned({ detail, documentation }) };
    },
    async getRenameEdits(uri, position, newName, token) {
      const edit = await service.getRenameEdits(uri, position, newName, token);
      return edit && movesFiles ? withFileRename(typed, typeScript, edit, newName) : edit;
    },
  };
}

/** What is wrong in a file that the document uses, such as a sheet, is shown at the document's start. */
function editorDiagnostic(found: Diagnostic, fileName: string, document: TextDocument): EditorDiagnostic {
  const { file, line, column, length, message } = found;
  const isHere = file === fileName;
  const start = isHere ? { line: line - 1, character: column - 1 } : { line: 0, character: 0 };
  return {
    range: { start, end: isHere ? document.positionAt(document.offsetAt(start) + length) : start },
    severity: found.severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: found.code,
    source: "whack",
    message: isHere ? message : `${file}:${line}:${column}: ${message}`,
  };
}

/** A copy of an answer, with no generated name in any of its texts. */
function cleaned<Answer>(answer: Answer): Answer {
  const clean = (_key: string, value: unknown): unknown =>
    typeof value === "string" ? withoutGeneratedNames(value) : value;
  return answer && JSON.parse(JSON.stringify(answer, clean));
}
