import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Package } from "../project/index.js";
import { printWarning } from "./output.js";
import { targetFolder } from "./target.js";

const commands = [
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
  "brave-browser",
];

/**
 * Gives the means to open an address in a window of the manifest's `initial-window` size. Undefined leaves it to Vite,
 * which opens a tab: only Chromium and its kin can be asked for a size.
 */
export function windowOpener(owner: Package): ((url: string) => void) | undefined {
  const size = owner.manifest!.application.window;
  if (!size || process.env.BROWSER === "none") return undefined;
  const browser = findChromium();
  if (!browser) {
    printWarning("`initial-window` needs Chrome, Chromium, Edge or Brave, so the app opens in a tab.");
    return undefined;
  }
  return (url) => {
    const args = [
      ...(process.env.BROWSER_ARGS?.split(" ") ?? []),
      `--app=${url}`,
      `--window-size=${size.width},${size.height}`,
      // A browser that is running already would take the address and pass over the size.
      `--user-data-dir=${targetFolder(owner, "browser")}`,
      "--no-first-run",
      "--no-default-browser-check",
    ];
    spawn(browser, args, { stdio: "ignore" })
      .on("error", ({ message }) => printWarning(`The browser did not start: ${message}`))
      .on("exit", (code) => code && printWarning(`${browser} ended with exit code ${code}.`))
      .unref();
  };
}

function findChromium(): string | undefined {
  const { BROWSER, PATH = "", LOCALAPPDATA, PROGRAMFILES, "PROGRAMFILES(X86)": programFiles32 } = process.env;
  if (BROWSER) return /chrom|edge|brave/i.test(BROWSER) ? BROWSER : undefined;
  const onPath = commands.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const onMac = ["Google Chrome", "Chromium", "Microsoft Edge", "Brave Browser"].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const onWindows = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].flatMap((path) =>
    [LOCALAPPDATA, PROGRAMFILES, programFiles32].flatMap((folder) => (folder ? join(folder, path) : [])),
  );
  return [...onPath, ...onMac, ...onWindows].find(existsSync);
}
