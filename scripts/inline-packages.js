// The runtime's modules must load in a browser as they are, where a package's name does not resolve.
import { readFile, writeFile } from "node:fs/promises";
import { build } from "vite";
import { bundle } from "./bundle.js";

const licence = await readFile("node_modules/devalue/LICENSE", "utf8");

for (const folder of ["server", "suspense"]) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "warn",
    build: { write: false, minify: false, lib: { entry: `src/${folder}/devalue.ts`, formats: ["es"] } },
  });
  await writeFile(`dist/src/${folder}/devalue.js`, `/* devalue\n\n${licence}*/\n${output[0].code}`);
}

await writeFile(
  "dist/src/xml/parser.js",
  await bundle({ entryPoints: ["src/xml/parser.ts"], platform: "neutral", mainFields: ["main"] }),
);
// Only the build reads these types, and the package that they come from is not installed with ours.
await writeFile("dist/src/xml/parser.d.ts", "export {};\n");
