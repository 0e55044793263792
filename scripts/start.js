// `npm start`: builds the site and serves it on this machine. Arguments go to `portal-routes serve`.

import "./build.js";

// In this process, so that stopping it stops the server.
process.argv.splice(2, 0, "serve");
await import("../js/cli/main.js");
