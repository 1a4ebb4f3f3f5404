// As `getComputedStyle` spells them.
export const black = "rgb(0, 0, 0)";
export const white = "rgb(255, 255, 255)";
export const red = "rgb(255, 0, 0)";
export const green = "rgb(0, 128, 0)";
export const blue = "rgb(0, 0, 255)";
export const clear = "rgba(0, 0, 0, 0)";
