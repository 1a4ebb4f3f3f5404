import { readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { parseSync } from "vite";
import { decodeSource, parse } from "../syntax/index.js";

/** The files whose text tells whether their writer has finished. */
export const textFile = /(?:\.(?:sx|[cm]?[jt]sx?|json|css|html|toml)|\/\.env)$/;

/** How long, in milliseconds, a file must stay as it is before it is believed. */
const patience = {
  // Vite's watcher tells of no change that comes within 50 ms of the last, so this must outlast those.
  whole: 60,
  broken: 1000,
  missing: 1000,
  empty: 2000,
};
const pollInterval = 15;

/** A file that is written again and again, such as a log, is taken as it is after this long. */
const longestWait = 4000;

export interface FileState {
  /** Changes with each write. Undefined if there is no such file. */
  stamp?: string;
  modified: number;
  /** Only of a text file. */
  content?: Buffer;
}

export function stampOf(file: string): string | undefined {
  return statOf(file).stamp;
}

/**
 * Waits until a file's writer has finished. An editor empties a file before it writes, writes in pieces, or moves the
 * file away first. `changedAt` gives the time of the last change that is known from elsewhere than the file itself.
 */
export async function whenWhole(file: string, changedAt = (): number => 0): Promise<FileState> {
  const start = Date.now();
  let state = read(file);
  let since = Math.min(state.modified, start);
  let needed: number | undefined;
  for (;;) {
    const now = Date.now();
    const age = now - Math.max(since, changedAt());
    if (age >= patience.empty || now - start >= longestWait) return state;
    if (age >= patience.whole && age >= (needed ??= patience[conditionOf(file, state)])) return state;
    await setTimeout(pollInterval);
    if (stampOf(file) !== state.stamp) [state, since, needed] = [read(file), Date.now(), undefined];
  }
}

function statOf(file: string): FileState {
  try {
    const stats = statSync(file);
    if (stats.isFile()) return { stamp: `${stats.ino} ${stats.size} ${stats.mtimeMs}`, modified: stats.mtimeMs };
  } catch {
    // It is missing, or a part of its path is.
  }
  return { modified: 0 };
}

function read(file: string): FileState {
  const state = statOf(file);
  if (!state.stamp || !textFile.test(file)) return state;
  try {
    const content = readFileSync(file);
    return stampOf(file) === state.stamp ? { ...state, content } : { ...state, content, modified: Date.now() };
  } catch {
    return state;
  }
}

function conditionOf(file: string, { stamp, content }: FileState): keyof typeof patience {
  if (!stamp) return "missing";
  if (!content) return textFile.test(file) ? "missing" : "whole";
  if (content.length === 0) return "empty";
  return parses(file, content) ? "whole" : "broken";
}

function parses(file: string, content: Buffer): boolean {
  const extension = extname(file);
  if (/^\.[cm]?[jt]sx?$/.test(extension)) return parseSync(file, content.toString()).errors.length === 0;
  const { text, reporter } = decodeSource(content, file);
  if (extension === ".sx") parse(text, reporter);
  return !reporter.hasErrors && !([".css", ".json"].includes(extension) && breaksOff(text));
}

/** A guess is enough, since a wrong one only costs time. */
function breaksOff(text: string): boolean {
  return text.split(/[{[]/).length > text.split(/[}\]]/).length || !/[}\];/]$/.test(text.trimEnd());
}
