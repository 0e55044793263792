// WebKitGTK through its WebDriver, on a display of its own. Playwright drives only its own build of WebKit.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function launchWebKit({ driver, xvfbRun }: { driver: string; xvfbRun: string }) {
  const port = await freePort();
  const args = [
    "--auto-servernum",
    "--server-args=-screen 0 1400x1000x24",
    driver,
    `--port=${port}`,
    "--host=127.0.0.1",
  ];
  // A group of its own lets the display, the driver and the browser be ended together.
  const group = spawn(xvfbRun, args, { detached: true, stdio: "ignore" });
  const end = () => process.kill(-group.pid);

  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error} ${value.message}`);
    return value;
  }

  try {
    await expect(() => send("GET", "/status")).toPass({ timeout: 60_000 });
    const { sessionId } = await send("POST", "/session", { capabilities: {} });
    const command = (path: string, body: object) => send("POST", `/session/${sessionId}/${path}`, body);
    await command("window/rect", { width: 1280, height: 900 });
    return {
      async open(url: string) {
        for (const each of ["about:blank", url]) await command("url", { url: each });
      },
      enterFrame: () => command("frame", { id: 0 }),
      evaluate: (script: () => unknown) => command("execute/sync", { script: `return (${script})()`, args: [] }),
      close: () => send("DELETE", `/session/${sessionId}`).finally(end),
    };
  } catch (error) {
    end();
    throw error;
  }
}
