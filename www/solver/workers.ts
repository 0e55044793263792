// The page's workers. Each starts at its first request.

import { Pool } from "../../js/workers/pool.js";
import type { Service } from "./service.ts";
import { spawn } from "./spawn.ts";

export const pool = new Pool<Service>(spawn);

/** Holds the tables of the run on screen. */
export const lead = pool.reserve();

/** For work that an edit must not cancel: files, placing points, previews and thumbnails. */
export const side = pool.reserve();
