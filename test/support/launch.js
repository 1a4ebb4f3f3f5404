// Plain JavaScript, because the benchmarks import it with no build step.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** The first of these programs that is on PATH. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
}

/** Starts the Chromium in CHROME_BIN, the one on PATH, or the packaged one. */
export async function launchChromium(args = []) {
  const executablePath =
    process.env.CHROME_BIN ||
    // The headless shell opens a page several times faster.
    findOnPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable") ||
    (await (await import("@sparticuz/chromium")).default.executablePath());
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", ...args] });
}
