// The data of every app. A label follows from its id, so the driver knows what each table must show.

const moods = ["brisk", "calm", "dusty", "eager", "faint", "grand", "hollow", "jolly", "lean", "mellow", "noble"];
const colours = ["amber", "coral", "indigo", "jade", "lilac", "ochre", "teal"];
const things = ["axe", "bell", "cup", "drum", "egg", "fan", "gate", "harp", "kite", "loom", "mast", "oar", "pier"];

let lastId = 0;

/** New rows with ids that were never used. `makeRow(id, label)` gives each the shape that an app wants. */
export function buildRows(count, makeRow = (id, label) => ({ id, label })) {
  const rows = new Array(count);
  for (let index = 0; index < count; index++) {
    const id = ++lastId;
    const label = `${moods[id % moods.length]} ${colours[id % colours.length]} ${things[id % things.length]}`;
    rows[index] = makeRow(id, label);
  }
  return rows;
}
