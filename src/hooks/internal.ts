// What compiled components and hooks call.
export { capturing } from "../reactive/captures.js";
export { compared } from "../reactive/tracking.js";
export { callerOrigin, local, making, mentioning, mentioningItself, origin, propOrigin } from "./locals.js";
export { useStateCell } from "./use-references.js";
