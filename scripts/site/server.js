// A static server on this machine alone, for `scripts/serve`, the tests and the benchmark.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/** @param {string} name */
export const readBuilt = (name) => readFile(`dist/${name}`);

/**
 * @param {{ port?: number, folder?: string, read?: (name: string) => Promise<Buffer> }} options
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve({ port = 0, folder = "/", read = readBuilt } = {}) {
  const server = createServer(async (request, response) => {
    const path = (request.url ?? "").split("?")[0];
    const name = path.slice(folder.length) || "index.html";
    // The site is flat, so a name with a slash in it is no file of ours.
    const data = path.startsWith(folder) && /^\w[\w.-]*$/.test(name) ? await read(name).catch(() => null) : null;
    response.writeHead(data ? 200 : 404, { "Content-Type": TYPES[extname(name)] ?? "text/plain" }).end(data);
  });
  const close = () => server.close().closeAllConnections();
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://localhost:${bound.port}${folder}`, close });
    });
  });
}
