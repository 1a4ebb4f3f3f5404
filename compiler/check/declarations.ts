import { readFileSync } from "node:fs";
import { posix } from "node:path";
import MagicString from "magic-string";
import ts from "typescript";
import { Reporter, type Diagnostic } from "../diagnostics/index.js";
import { isInside, modulePath, publishedFiles, type Project } from "../project/index.js";
import { relativeSpecifier } from "../resolve/files.js";
import { isGeneratedName, preludeSpecifier, withPlainNames } from "./lower/generated-names.js";
import { codeDirectory, ownModules } from "./modules.js";
import { TypedProject } from "./typed-project.js";

export interface Declarations {
  /** By path in the built library: "shop/Cart.d.ts". */
  files: Map<string, string>;
  diagnostics: Diagnostic[];
}

/** The declaration files of a library. Type errors do not stop them, as they do not stop the build. */
export function emitDeclarations(project: Project): Declarations {
  const { root } = project;
  const typed = new TypedProject(project);
  const published = publishedFiles(root);
  Object.assign(typed.config.options, { noEmit: false, declaration: true, emitDeclarationOnly: true, allowJs: true });
  typed.config.files.push(...published);
  // TypeScript names an inferred type by a module that exports it, if it knows of one.
  typed.config.ambient.push(...runtimeEntries.map((entry) => ownModules.get(entry)!));
  const service = ts.createLanguageService(typed.host.languageServiceHost);

  const result: Declarations = { files: new Map(), diagnostics: [] };
  for (const file of published) {
    const [output] = service.getEmitOutput(file, true, true).outputFiles;
    if (!output) continue;
    const reporter = new Reporter(file, "");
    result.files.set(`${modulePath(root, file)}.d.ts`, forPublishing(output.text, project, reporter));
    result.diagnostics.push(...reporter.diagnostics);
  }
  for (const file of typed.config.files.filter((name) => name.endsWith(".d.ts") && modulePath(root, name))) {
    result.files.set(`${modulePath(root, file)}.ts`, readFileSync(file, "utf8"));
  }
  return result;
}

const runtimeEntries = ["whack-ds", "whack-ds/jsx-runtime", "whack-ds/internal", "whack-ds/xml"];

/** Points imports at built files and public entries, and takes out what served only the checker. */
function forPublishing(text: string, project: Project, reporter: Reporter): string {
  const edited = new MagicString(text);
  const parsed = ts.createSourceFile("module.d.ts", text, ts.ScriptTarget.Latest, true);
  const visit = (node: ts.Node): void => {
    if (ts.isPropertyDeclaration(node) && isGeneratedName(node.name.getText()))
      return void edited.remove(node.pos, node.end);
    const literal = specifierOf(node);
    const specifier = literal && publishedSpecifier(literal.text, reporter.file, project);
    if (literal && specifier) {
      edited.overwrite(literal.getStart(), literal.end, JSON.stringify(specifier));
    } else if (literal && ts.isImportTypeNode(node)) {
      reporter.report("unnamed-type", { start: 0, end: 0 }, { name: node.qualifier?.getText() ?? "" });
      return void edited.overwrite(node.getStart(), node.end, "any");
    }
    ts.forEachChild(node, visit);
  };
  visit(parsed);
  return withPlainNames(edited.toString());
}

function specifierOf(node: ts.Node): ts.StringLiteral | undefined {
  let specifier: ts.Node | undefined;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) specifier = node.moduleSpecifier;
  else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) specifier = node.argument.literal;
  return specifier && ts.isStringLiteral(specifier) ? specifier : undefined;
}

/** Undefined for a module of whack-ds that users cannot import. */
function publishedSpecifier(specifier: string, from: string, project: Project): string | undefined {
  if (specifier === preludeSpecifier || specifier.startsWith("whack-ds/dist/")) return undefined;
  if (!/^\.\.?(?:\/|$)/.test(specifier)) return specifier;
  const path = posix.join(posix.dirname(from), specifier);
  const stem = path.replace(/\.(?:sx|[jt]sx?)$/, "") + (ts.sys.directoryExists(path) ? "/index" : "");
  if (stem === path && posix.extname(path)) return specifier;

  const owner = project.packages.find((each) => modulePath(each, `${stem}.js`));
  if (owner === project.root)
    return relativeSpecifier(`/${modulePath(owner, from)}`, `/${modulePath(owner, `${stem}.js`)}.js`);
  if (owner) return `${owner.name}/${modulePath(owner, `${stem}.js`)}.js`;
  if (!["src", "css", "compiler"].some((folder) => isInside(`${codeDirectory}/${folder}`, stem))) return specifier;
  return [...ownModules].find(
    ([entry, file]) => entry !== preludeSpecifier && file.replace(/(?:\.d)?\.ts$/, "") === stem,
  )?.[0];
}
