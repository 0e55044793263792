// The entry that loads nothing until `init()` is called, and so has no top-level await.

export { init } from "#platform";
export * from "./exports.js";
