import { posix } from "node:path";
import { relativeSpecifier } from "../resolve/files.js";
import { SHEET_QUERY } from "../styles/sheet-code.js";
import type * as ast from "../syntax/ast.js";
import { decodeSource } from "../syntax/index.js";
import type { Emitter } from "./context.js";
import { embedStyleSheet, hasFile, importStyleSheet } from "./markup/intrinsics-sheets.js";
import { quoted } from "./markup/pieces.js";

interface Embedding {
  path: ast.StringLiteral;
  type: string | undefined;
  external: boolean;
}

const types = ["text/plain", "application/octet-stream", "text/css"];

/** The code of `Embed(…)`. */
export function embedCode(emitter: Emitter, call: ast.Call): string {
  const { files, reporter } = emitter;
  const embedding = readArguments(call);
  if (!embedding) {
    reporter.report("embed-arguments", call);
    return "undefined";
  }
  const { type, external } = embedding;
  const path = filePath(emitter, embedding.path.value);
  const relative = relativeSpecifier(files.filename, path);
  if (!files.host && type !== "application/octet-stream") {
    return type
      ? emitter.importName(relative + (type === "text/css" ? SHEET_QUERY : "?raw"), "default", "file")
      : urlCode(emitter, path, external);
  }
  const written = embedding.path.value;
  const mayBeInPackage = type === "text/css" && !/^(app:|\/)|\{target}/.test(written) && !hasFile(emitter, written);
  const imported = mayBeInPackage && importStyleSheet(emitter, written);
  if (imported) return imported;
  const content = files.content(path);
  if (content === undefined) {
    reporter.report(files.host ? "embed-missing" : "embed-needs-host", embedding.path, { path: embedding.path.value });
    return "undefined";
  }
  if (type === undefined) return urlCode(emitter, path, external);
  if (type === "text/css") return embedStyleSheet(emitter, path, content);
  if (type === "application/octet-stream") {
    return emitter.hoist(
      "bytes",
      `/* @__PURE__ */ ${emitter.helper("bytesOf")}("${Buffer.from(content).toString("base64")}")`,
    );
  }
  const decoded = decodeSource(content, path);
  const [problem] = decoded.reporter.diagnostics;
  if (problem)
    reporter.report("embed-not-text", embedding.path, { path: embedding.path.value, reason: problem.message });
  return emitter.hoist("text", quoted(decoded.text));
}

function readArguments({ arguments: [path, ...options] }: ast.Call): Embedding | undefined {
  if (path?.kind !== "StringLiteral") return undefined;
  const embedding: Embedding = { path, type: undefined, external: false };
  for (const option of options) {
    const isNamed = option.kind === "Assignment" && option.operator === "=" && option.target.kind === "Identifier";
    const key = isNamed ? (option.target as ast.Identifier).name : "type";
    const value = isNamed ? option.value : option;
    const text = value.kind === "StringLiteral" ? value.value : value.kind === "KeywordExpression" ? value.word : "";
    if (key === "type" && types.includes(text) && !embedding.type) embedding.type = text;
    else if (key === "external" && (text === "true" || text === "false")) embedding.external = text === "true";
    else return undefined;
  }
  return embedding;
}

function filePath({ files, options }: Emitter, written: string): string {
  if (written.startsWith("app://"))
    return posix.join((options.resources ?? "res").replaceAll("\\", "/"), written.slice("app://".length));
  const target = options.env?.TARGET;
  return files.resolve(target === undefined ? written : written.replaceAll("{target}", () => target));
}

function urlCode(emitter: Emitter, path: string, external: boolean): string {
  const specifier =
    emitter.options.assetSpecifier?.(path, external) ??
    `${relativeSpecifier(emitter.files.filename, path)}?url${external ? "&no-inline" : ""}`;
  const hint = /^[a-z]\w*/i.exec(posix.basename(path))?.[0] ?? "file";
  return emitter.importName(specifier, "default", `${hint}Url`);
}
