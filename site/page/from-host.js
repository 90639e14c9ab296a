// Starts the site. It runs at the top of the head, so that the download begins before the rest has arrived.
import { compile } from "./compile.js";
import { parsed } from "./dom.js";
import { handOver } from "./hand-over.js";
import { followAddress, showProgress } from "./splash.js";
import { start } from "./start.js";

async function download() {
  const response = await fetch(PAGE.module);
  if (!response.ok || !response.body) throw new Error(`${PAGE.module}: HTTP ${response.status}`);
  /** @type {Uint8Array<ArrayBuffer>[]} */
  const chunks = [];
  let received = 0;
  return compile(response.body, {
    onChunk(chunk, isPacked) {
      chunks.push(chunk);
      received += chunk.length;
      // Not Content-Length, which a host that compresses leaves out or counts differently.
      showProgress(received / (isPacked ? PAGE.sizes.packed : PAGE.sizes.unpacked));
    },
    onEnd() {
      // The page works without either: the worker can fetch the module, and the system has fonts.
      handOver(PAGE.module, chunks).catch(() => {});
      // Any sooner, they would slow the module; any later, the line would stand idle while it starts.
      parsed.then(() => document.fonts.forEach((font) => font.load().catch(() => {})));
    },
  });
}

start(new URL(PAGE.glue, location.href).href, download);
followAddress();
