/** `zuzuc/runtime`: what compiled code imports. Each name here must keep working in every later release. */
export { say } from "./core.js";
