export { defineElement } from "./element/define.js";
