// `portal-routes serve`: the built page, on loopback only.

import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { BadInput } from "./messages.js";

const HOST = "127.0.0.1";
const USUAL_PORT = 4173;
/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Serves a folder, and returns its address.
 * @param {URL} folder
 * @param {number} [port]
 */
export async function serve(folder, port) {
  // A request only ever picks from these: no part of it reaches the file system.
  const files = new Map(readFolder(fileURLToPath(folder), "/"));
  const server = createServer(({ method, url = "" }, response) => {
    const path = url.replace(/\?.*/s, "").replace(/\/$/, "/index.html");
    const body = files.get(path);
    if (method !== "GET" && method !== "HEAD") return response.writeHead(405, { allow: "GET, HEAD" }).end();
    if (!body) return response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(200, {
      "content-type": type,
      "content-length": body.length,
      "cache-control": "no-cache",
      // In a sandboxed iframe the page has no origin, and its own files count as another site's.
      "access-control-allow-origin": "*",
    });
    return response.end(body);
  });
  /** @param {number} port */
  const listen = (port) => once(server.listen(port, HOST), "listening");
  await listen(port ?? USUAL_PORT).catch((error) => {
    if (port === undefined) return listen(0);
    throw new BadInput(`cannot serve on port ${port}: ${error.code === "EADDRINUSE" ? "it is in use" : error.message}`);
  });
  return `http://${HOST}:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;
}

/**
 * The plain files under a folder, by address. Symbolic links are left out.
 * @param {string} folder
 * @param {string} prefix
 * @returns {[string, Buffer][]}
 */
function readFolder(folder, prefix) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const [path, address] = [join(folder, entry.name), prefix + encodeURI(entry.name)];
    if (entry.isDirectory()) return readFolder(path, `${address}/`);
    return entry.isFile() ? [[address, readFileSync(path)]] : [];
  });
}
