import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

export const root = join(import.meta.dirname, "..");

/** Gives the text of one module for browsers. It starts with the licences of the packages that are in it. */
export async function bundle(options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
    metafile: true,
    ...options,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  return [...new Set(folders)].map(licenceOf).join("") + outputFiles[0].text;
}

function licenceOf(folder) {
  const directory = join(root, folder);
  const { name, version } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
  const file = readdirSync(directory).find((each) => /^licen[cs]e/i.test(each));
  return `/*! ${name} ${version}\n\n${readFileSync(join(directory, file), "utf8").trim()}\n*/\n`;
}
