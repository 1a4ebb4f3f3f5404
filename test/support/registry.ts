import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { folderWith } from "./files.js";
import { run, succeed } from "./packed.js";

/** A package that exports a text, which tells its copies apart. */
export function packageFiles(name: string, version: string, text = version, more: object = {}) {
  return {
    "package.json": JSON.stringify({ name, version, main: "index.js", ...more }),
    "index.js": `module.exports = ${JSON.stringify(text)};`,
  };
}

/** An npm registry on loopback that has these versions, or tarballs by version, of these packages. */
export async function startRegistry(packages: Record<string, string[] | Record<string, string>>) {
  const tarballs = new Map<string, Buffer>();
  const documents = new Map<string, object>();
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url!.slice(1));
    if (documents.has(path))
      response.setHeader("Content-Type", "application/json").end(JSON.stringify(documents.get(path)));
    else response.writeHead(tarballs.has(path) ? 200 : 404).end(tarballs.get(path));
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  for (const [name, given] of Object.entries(packages)) {
    const versions: Record<string, object> = {};
    for (const version of Array.isArray(given) ? given : Object.keys(given)) {
      const tarball = readFileSync(Array.isArray(given) ? await tarballOf(name, version) : given[version]);
      const path = `${name}/-/${name}-${version}.tgz`;
      tarballs.set(path, tarball);
      const shasum = createHash("sha1").update(tarball).digest("hex");
      versions[version] = { name, version, dist: { tarball: url + path, shasum } };
    }
    // Some managers refuse a version that is new, or of unknown age.
    const time = Object.fromEntries(Object.keys(versions).map((version) => [version, "2020-01-01T00:00:00.000Z"]));
    documents.set(name, { name, versions, time, "dist-tags": { latest: Object.keys(versions).at(-1) } });
  }

  const home = folderWith();
  return {
    url,
    /** Sends a package manager here, and keeps it out of the user's caches. */
    env: {
      npm_config_registry: url,
      npm_config_cache: `${home}/cache`,
      npm_config_store_dir: `${home}/store`,
      npm_config_update_notifier: "false",
      XDG_CACHE_HOME: home,
      XDG_STATE_HOME: home,
    },
    close: () => void server.close(),
  };
}

async function tarballOf(name: string, version: string): Promise<string> {
  const files = Object.entries(packageFiles(name, version)).map(([file, text]) => [`package/${file}`, text]);
  const folder = folderWith(Object.fromEntries(files));
  await succeed(run("tar", ["-czf", "package.tgz", "package"], folder));
  return `${folder}/package.tgz`;
}
