import type { Summary } from "./summary.js";

export interface ForeignMember {
  exportName: string;
  summary: Summary;
}

const commentOrString = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/g;

/**
 * How a TypeScript or JavaScript file offers the package member `name`: by that name, or else as its default export.
 * Loading TypeScript for this would take longer than compiling a project, so it only looks for the declarations.
 */
export function summarizeForeign(text: string, name: string): ForeignMember | undefined {
  const escaped = name.replace(/[^\p{ID_Continue}]/gu, (mark) => `[${mark}]`);
  const word = `(?<![\\p{ID_Continue}$])${escaped}(?![\\p{ID_Continue}$])`;
  // An apostrophe or a backtick in JSX text can look like the start of a string, hence the second try.
  return findExport(text.replace(commentOrString, '""'), name, word) ?? findExport(text, name, word);
}

function findExport(code: string, name: string, word: string): ForeignMember | undefined {
  const has = (pattern: string): boolean => new RegExp(pattern, "u").test(code);
  const keyword =
    "(?:(?:declare|abstract|async)\\s+)*(?:class|function\\s*\\*?|const\\s+enum|const|let|var|enum|namespace)";
  const isValue = has(`\\b${keyword}\\s*${word}`);
  const isType = !isValue && has(`\\b(?:interface|type)\\s+${word}|\\bexport\\s+type\\s*\\{[^}]*${word}`);
  const isNamed =
    has(`\\bexport\\s+(?:${keyword}|interface|type|\\*\\s*as)\\s*${word}`) ||
    has(`\\bexport\\s+(?:const|let|var)\\s*[\\[{][^=]*${word}`) ||
    has(`\\bexport\\s*(?:type\\s*)?\\{[^}]*${word}\\s*[,}]`);
  const isDefault = has("\\bexport\\s+default\\b|\\bexport\\s*\\{[^}]*\\bdefault\\s*[,}]");
  if (!isNamed && !isDefault && !has("\\bexport\\s*\\*\\s*from\\b")) return undefined;

  const exportName = isNamed || !isDefault ? name : "default";
  if (isType && (isNamed || has("\\bexport\\s+default\\s+interface\\b"))) {
    return { exportName, summary: { kind: "type", runtime: { kind: "erased" } } };
  }
  const heading = new RegExp(`\\bclass\\s+${word}([^{]*)`, "u").exec(code)?.[1];
  if (heading === undefined) return { exportName, summary: { kind: "foreign" } };
  const component = /\bextends\s+UIComponent\b/.test(heading) || (/\bextends\b|</.test(heading) ? undefined : false);
  return { exportName, summary: { kind: "class", component, open: true, members: [] } };
}
