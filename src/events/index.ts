export { EventTarget, EventTarget as EventEmitter } from "./target.js";
export type { IEventTarget, IEventTarget as IEventEmitter } from "./target.js";
