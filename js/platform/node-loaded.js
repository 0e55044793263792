// With no top-level await, `require` can load the package too.

import { load } from "./node.js";

load();
