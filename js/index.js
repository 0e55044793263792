// The package's entry. Importing it loads the WebAssembly, so all of it can be called at once.

import "#loaded";

export * from "./exports.js";
