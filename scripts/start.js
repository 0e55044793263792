// `npm start`: builds the site and serves it on this machine. Arguments go to `vite preview`.

import "./build.js";
import { runPackage } from "./run.js";

runPackage("vite/bin/vite.js", ["preview", ...process.argv.slice(2)]);
