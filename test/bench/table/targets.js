import { count } from "../lib/report.js";

export const mebibyte = 1024 * 1024;

/** The most that the `.sx` table app may weigh, in bytes after brotli. */
export const sizeLimit = 9000;

const ratio = (value) => value.toFixed(2);

/**
 * `measure` takes the figures by app; it gives NaN, and the target is left out, when the run lacks one that it needs.
 * A target is met at or below `must`; `aim` is the goal beyond that.
 */
export const targets = [
  {
    title: ".sx script time, over Solid's",
    measure: ({ sx, solid }) => sx?.script.mean / solid?.script.mean,
    must: 1,
    aim: 0.85,
    format: ratio,
  },
  {
    title: ".sx time to paint, over hand-written",
    measure: ({ sx, dom }) => sx?.paint?.mean / dom?.paint?.mean,
    must: 1.07,
    aim: 1.03,
    format: ratio,
  },
  {
    title: "TSX script time, over the faster of Preact and React",
    measure: ({ tsx, preact, react }) => tsx?.script.mean / Math.min(preact?.script.mean, react?.script.mean),
    must: 1,
    format: ratio,
  },
  {
    title: "TSX script time, over Solid's",
    measure: ({ tsx, solid }) => tsx?.script.mean / solid?.script.mean,
    aim: 1.3,
    format: ratio,
  },
  {
    title: ".sx heap growth, over Solid's",
    measure: ({ sx, solid }) => sx?.heap / solid?.heap,
    must: 1,
    format: ratio,
  },
  { title: ".sx heap growth, MiB", measure: ({ sx }) => sx?.heap / mebibyte, aim: 0.6, format: ratio },
  {
    title: ".sx app, bytes after brotli",
    measure: ({ sx }) => Number(sx?.size),
    must: sizeLimit,
    aim: 5000,
    format: count,
  },
];
