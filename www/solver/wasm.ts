// The one place that knows where the wasm is. Only workers import it.

import init from "../../pkg/portal_routes.js";
import address from "../../pkg/portal_routes_bg.wasm?url";

export const loadWasm = (): Promise<unknown> => init({ module_or_path: address });
