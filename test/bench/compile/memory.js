// Prints how many KiB one compile adds to the peak memory of this process. Arguments: a growing file's title, and its scale.
import { compile } from "../../../dist/compiler/index.js";
import { growingFiles } from "./sources.js";

const [title, scale] = process.argv.slice(2);
const source = growingFiles[title](Number(scale));
globalThis.gc();
const before = process.memoryUsage.rss() / 1024;
compile(source, { filename: "Bench.sx" });
console.log(process.resourceUsage().maxRSS - before);
