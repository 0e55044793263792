// Loaded before the measured program. Its last line on standard error is then the peak resident size in KiB.

import { writeSync } from "node:fs";

process.on("exit", () => writeSync(2, `\n${process.resourceUsage().maxRSS}`));
