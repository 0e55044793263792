export * from "./api.js";

/** Loads the WebAssembly, once however often it is called. Await it before using anything else. */
export function init(): Promise<void>;
