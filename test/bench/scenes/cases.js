import { scenes } from "./page/scenes.js";

/** What can be measured, by its name on the command line. Each is a request to the page's `measure`. */
export const cases = { mount: { scene: "scroll", mounting: true } };

for (const [scene, { size }] of Object.entries(scenes)) {
  cases[scene] = { scene };
  if (size) cases[`${scene}-10x`] = { scene, scale: 10 };
}
