import { shuffled } from "./statistics.js";

/**
 * Has `take(subject, size)` called until each subject has had `count` samples, at most `turn` at a time. A machine's
 * speed drifts within seconds, and with short turns all meet the same drift.
 */
export async function takeTurns(subjects, count, turn, take) {
  for (let left = count; left > 0; left -= turn) {
    for (const subject of shuffled(subjects)) await take(subject, Math.min(turn, left));
  }
}
