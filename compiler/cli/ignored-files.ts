/**
 * The entries of package.json's `files` that do what the manifest's `ignore` says, which is written as a .gitignore is.
 * `folder` is where that package.json stands, below the manifest.
 */
export function ignoreEntries(ignore: string[], folder = ""): string[] {
  return ignore
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith("#"))
    .flatMap((line) => {
      const pattern = line.replace(/^!/, "");
      const sign = pattern === line ? "!" : "";
      // A slash anywhere but at the end ties a pattern to the manifest's folder.
      const path = /\/./.test(pattern) ? pattern.replace(/^\.?\//, "") : `**/${pattern}`;
      if (!path.startsWith(folder) && !path.startsWith("**/")) return [];
      const entry = sign + (path.startsWith(folder) ? path.slice(folder.length) : path);
      return entry.endsWith("/") ? [`${entry}**`] : [entry, `${entry}/**`];
    });
}
