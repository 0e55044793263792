import { init } from "./browser.js";

await init();
