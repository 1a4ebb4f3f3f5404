import { cpSync } from "node:fs";
import { join } from "node:path";
import { projectRoot } from "../../support/aliases.js";
import { folderWith, writeFiles, type Files } from "../../support/files.js";

/** A copy of the project that checks clean, with more files. */
export function typedProjectWith(files: Files = {}): string {
  const directory = folderWith();
  cpSync(join(projectRoot, "test/fixtures/typed"), directory, { recursive: true });
  return writeFiles(directory, files);
}

/** Takes the «marks» out of a text, and says where each was, counting from 1. */
export function readMarks(marked: string) {
  const text = marked.replace(/[«»]/g, "");
  const marks = [...marked.matchAll(/«(.*?)»/gs)].map(({ index, 1: inside }) => {
    const lines = marked.slice(0, index).replace(/[«»]/g, "").split("\n");
    return { line: lines.length, column: lines.at(-1)!.length + 1, length: inside.length };
  });
  return { text, marks };
}
