/** A quick, fixed run by default. For a long one: FUZZ_SCALE=100 FUZZ_SEED=7 npx vitest run test/compiler/fuzz */
export function fuzzSettings(runs: number) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: runs * Number(process.env.FUZZ_SCALE ?? 1) };
}

export const fuzzTimeout = 60_000 * Number(process.env.FUZZ_SCALE ?? 1);
