import { sections } from "../../../compiler/diagnostics/catalogue/index.js";
import { entryText, type Entry } from "../../../compiler/diagnostics/entry.js";

const introduction = `# Diagnostics

Every error and warning has a code that stays the same from one release to the next. \`compile\` returns each as
\`{ severity, code, message, file, line, column, length, frame }\`. Lines and columns count from 1, \`message\` ends with the
fix where there is one, and \`frame\` shows the source around the place. One run reports up to 100 errors and 100 warnings a file.

In the tables, ‹a word› stands for a part that depends on your code.

<!-- Generated from compiler/diagnostics/catalogue/. To update it: npx vitest run test/compiler/diagnostics -u -->
`;

function row([code, entry]: [string, Entry]): string {
  const text = entryText(entry, (placeholder) => (placeholder === "suggestion" ? "" : `‹${placeholder}›`));
  return `| \`${code}\` | ${entry.severity} | ${text.replaceAll("|", "\\|").replaceAll("\n", " ")} |`;
}

/** The text of docs/diagnostics.md. */
export function diagnosticsPage(): string {
  const tables = Object.entries(sections).map(([title, entries]) =>
    [
      `## ${title}`,
      "",
      "| Code | Severity | Message |",
      "|---|---|---|",
      ...Object.entries<Entry>(entries).map(row),
      "",
    ].join("\n"),
  );
  return [introduction, ...tables].join("\n");
}
