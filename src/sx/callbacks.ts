/** Libraries that 0.1 compiled store callbacks in this array. Nothing reads them. */
export function keptCallbacks(): unknown[] {
  return [];
}
