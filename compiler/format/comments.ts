import { matchEnd } from "../syntax/characters.js";
import { hardline, join, verbatim, type Doc } from "./docs.js";

export interface Comment {
  text: string;
  /** The line ends between it and the tokens or comments beside it. */
  linesBefore: number;
  linesAfter: number;
}

/** What stands between two tokens. */
export interface Gap {
  comments: Comment[];
  /** The line ends before the first comment or, with none, before the next token. */
  lines: number;
  end: number;
}

const space = /[\s\u200b]*/y;
const simpleComment = /\/\/.*|<!--[^]*?-->/y;
const blockMark = /\/\*|\*\//g;

export function readGap(text: string, start: number): Gap {
  const gap: Gap = { comments: [], lines: 0, end: start };
  for (let offset = start; ;) {
    gap.end = matchEnd(space, text, offset);
    const lines = text.slice(offset, gap.end).match(/[\n\u2028\u2029]/g)?.length ?? 0;
    if (gap.comments.length > 0) gap.comments.at(-1)!.linesAfter = lines;
    else gap.lines = lines;
    offset = commentEnd(text, gap.end);
    if (offset === gap.end) return gap;
    gap.comments.push({ text: text.slice(gap.end, offset).trimEnd(), linesBefore: lines, linesAfter: 0 });
  }
}

function commentEnd(text: string, start: number): number {
  if (!text.startsWith("/*", start)) return matchEnd(simpleComment, text, start);
  blockMark.lastIndex = start + 2;
  for (let depth = 1; depth > 0;) depth += blockMark.exec(text)![0] === "/*" ? 1 : -1;
  return blockMark.lastIndex;
}

export function isIgnoreComment(text = ""): boolean {
  return /^\W+prettier-ignore\W*$/.test(text);
}

/** A comment with a column of stars moves with the code. Any other keeps its lines as they are. */
export function printComment({ text }: Comment): Doc {
  const [first, ...rest] = text.split("\n").map((line) => line.trim());
  const hasStars = text.startsWith("/*") && rest.length > 0 && rest.every((line) => line.startsWith("*"));
  return hasStars ? join(hardline, [first, ...rest.map((line) => ` ${line}`)]) : verbatim(text);
}
