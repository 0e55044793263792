// `npm start`: builds the site and serves it on this machine. Arguments go to `vite preview`.

import "./build.js";

// In this process, so that stopping it stops the server.
process.argv.splice(2, 0, "preview");
await import(new URL("../node_modules/vite/bin/vite.js", import.meta.url).href);
