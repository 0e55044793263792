// A host for the built page, on this machine.

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { linkTo, SMALL } from "../support/links.ts";

const TYPES = { ".css": "text/css", ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

/** Serves dist/ with these headers, `notes` at /notes, and at /course a page that embeds `?FILE` in a sandbox. */
export async function withHost(headers, use: (site: string) => Promise<void>, notes = "<!doctype html>") {
  const server = createServer(({ url }, response) => {
    const [path, framed] = url.split("?");
    if (path === "/notes") return response.writeHead(200, { "content-type": "text/html" }).end(notes);
    if (path === "/course") {
      const frame = `<iframe sandbox="allow-scripts" width="1100" height="700" src="${framed}${linkTo(SMALL)}"></iframe>`;
      return response.writeHead(200, { "content-type": "text/html" }).end(frame);
    }
    if (!existsSync(`dist${path}`)) return response.writeHead(404).end();
    return response
      .writeHead(200, { "content-type": TYPES[extname(path)], ...headers })
      .end(readFileSync(`dist${path}`));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await use(`http://127.0.0.1:${server.address().port}/`).finally(() => server.close().closeAllConnections());
}
