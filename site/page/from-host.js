// Starts the site. It runs at the top of the head, so that the download begins before the rest has arrived.
import { compile } from "./compile.js";
import { parsed } from "./dom.js";
import { handOver } from "./hand-over.js";
import { followAddress, showProgress } from "./splash.js";
import { start } from "./start.js";

/** @param {string} glue */
async function download(glue) {
  const response = await fetch(PAGE.module);
  if (!response.ok || !response.body) throw new Error(`${PAGE.module}: HTTP ${response.status}`);
  /** @type {Uint8Array<ArrayBuffer>[]} */
  const chunks = [];
  let received = 0;
  const watcher = new TransformStream({
    transform(chunk, out) {
      chunks.push(chunk);
      received += chunk.length;
      // Not Content-Length, which a host that compresses leaves out or counts differently.
      showProgress(received / PAGE.size);
      out.enqueue(chunk);
      // The unpacker reads no further than the last byte, so the stream's end may never come by here.
      if (received === PAGE.size) finish(chunks);
    },
  });
  return compile(response.body.pipeThrough(watcher), glue);
}

/** @param {Uint8Array<ArrayBuffer>[]} chunks */
function finish(chunks) {
  // The page works without either: the worker can fetch the module, and the system has fonts.
  handOver(PAGE.module, chunks).catch(() => {});
  // Any sooner, they would slow the module; any later, the line would stand idle while it starts.
  parsed.then(() => document.fonts.forEach((font) => font.load().catch(() => {})));
}

start(new URL(PAGE.glue, location.href).href, download);
followAddress();
