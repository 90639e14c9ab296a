// A static server on this machine alone, for `scripts/serve`, the tests and the benchmark. It sends no ETags.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { Readable, pipeline } from "node:stream";
import { createGzip } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".bin": "application/octet-stream",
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
 * @typedef {object} Site
 * @property {string} url
 * @property {string[]} requested the name of each file asked for, repeats included
 * @property {() => number} bytesSent headers included
 * @property {() => void} close
 */

/**
 * @param {object} options
 * @param {number} [options.port]
 * @param {string} [options.folder]
 * @param {(name: string) => Promise<Buffer | AsyncIterable<Buffer>>} [options.read] a file, whole or in pieces
 * @param {boolean} [options.gzip] whether to compress every file
 * @param {(name: string) => Record<string, string>} [options.headers]
 * @returns {Promise<Site>}
 */
export function serve({ port = 0, folder = "/", read = readBuilt, gzip = false, headers = () => ({}) } = {}) {
  /** @type {string[]} */
  const requested = [];
  /** @type {import("node:net").Socket[]} */
  const sockets = [];
  const server = createServer(async (request, response) => {
    const path = (request.url ?? "").split("?")[0];
    const name = path.slice(folder.length) || "index.html";
    requested.push(name);
    // The site is flat, so a name with a slash in it is no file of ours.
    const data = path.startsWith(folder) && /^\w[\w.-]*$/.test(name) ? await read(name).catch(() => null) : null;
    if (!data) return void response.writeHead(404).end();
    response.writeHead(200, {
      "Content-Type": TYPES[extname(name)] ?? "text/plain",
      ...(gzip && { "Content-Encoding": "gzip" }),
      ...headers(name),
    });
    // A failure only cuts the response short.
    pipeline([Readable.from(data), ...(gzip ? [createGzip()] : []), response], () => {});
  });
  server.on("connection", (socket) => sockets.push(socket));
  const bytesSent = () => sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0);
  const close = () => server.close().closeAllConnections();
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://localhost:${bound.port}${folder}`, requested, bytesSent, close });
    });
  });
}
