// Safari's engine, through WebKitGTK's driver. Playwright and Puppeteer cannot drive that build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { webkitDriverPath } from "./browsers.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

export async function launchWebkit() {
  const port = await freePort();
  // In a group of its own, so that the display and the browser end with it.
  const driver = spawn("xvfb-run", ["--auto-servernum", webkitDriverPath(), `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  await once(driver, "spawn");
  const close = () => driver.exitCode === null && process.kill(-Number(driver.pid));

  /** @param {string} path @param {object} [body] */
  async function send(path, body) {
    const response = await fetch(
      `http://127.0.0.1:${port}/${path}`,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error} ${value.message}`);
    return value;
  }

  try {
    while (!(await send("status").catch(() => null))) {
      if (driver.exitCode !== null) throw new Error("WebKitWebDriver did not start");
      await setTimeout(100);
    }
    const { sessionId } = await send("session", { capabilities: { alwaysMatch: { timeouts: { implicit: 30_000 } } } });
    const command = (/** @type {string} */ path, body = {}) => send(`session/${sessionId}/${path}`, body);
    return {
      close,
      goto: (/** @type {string} */ url) => command("url", { url }),
      reload: () => command("refresh"),
      /** @param {Function} action @param {unknown[]} args */
      evaluate: (action, ...args) => command("execute/sync", { script: `return (${action})(...arguments)`, args }),
      /** @param {string} selector @param {string} text */
      async fill(selector, text) {
        const field = await command("element", { using: "css selector", value: selector });
        await command("execute/sync", { script: "arguments[0].focus(); arguments[0].select()", args: [field] });
        await command(`element/${Object.values(field)[0]}/value`, { text });
      },
    };
  } catch (error) {
    close();
    throw error;
  }
}
