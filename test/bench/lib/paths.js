import { join } from "node:path";

export const benchRoot = join(import.meta.dirname, "..");
export const projectRoot = join(benchRoot, "../..");
export const resultsDirectory = join(benchRoot, "results");
