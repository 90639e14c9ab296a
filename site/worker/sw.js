// The service worker: what it does on each event.
import { inlineFiles } from "../inline-files.js";
import { refill } from "./refill.js";
import { INDEX, worker } from "./scope.js";
import { cached, deleteOtherVersions, storeMissing, storePassing } from "./store.js";

const SINGLE_FILE = "millwright.html";

worker.addEventListener("install", (event) => event.waitUntil(storeMissing()));

worker.addEventListener("activate", (event) => {
  event.waitUntil(deleteOtherVersions().then(() => worker.clients.claim()));
});

worker.addEventListener("message", (event) => {
  if (event.data === "take over") event.waitUntil(worker.skipWaiting());
  if (event.data === "fill") {
    const isFull = refill().catch(() => false);
    event.waitUntil(isFull.then((answer) => event.ports[0]?.postMessage(answer)));
  }
});

worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (event.request.method !== "GET" || !address.startsWith(worker.registration.scope)) return;
  const name = address.slice(worker.registration.scope.length) || INDEX;
  if (name === SINGLE_FILE) event.respondWith(singleFile().catch(() => fetch(event.request)));
  else if (Object.hasOwn(BUILD.files, name)) event.respondWith(answer(name, event));
});

/** @param {string} name @param {FetchEvent} event */
async function answer(name, event) {
  const found = await cached(name).catch(() => undefined);
  if (found) return found;
  const arriving = fetch(event.request);
  const copy = arriving.then((response) => response.clone());
  const stored = storePassing(name, copy);
  // A page is about to ask for the module, which a refill begun now would fetch beside it.
  event.waitUntil(name === INDEX ? stored : stored.then(refill));
  return arriving;
}

/** Put together from the cached files, so that a first visit does not fetch everything twice. */
async function singleFile() {
  const read = async (/** @type {string} */ name) => {
    const response = await cached(name);
    if (!response) throw new Error(`${name} is not cached`);
    return new Uint8Array(await response.arrayBuffer());
  };
  const page = await inlineFiles(new TextDecoder().decode(await read(BUILD.template)), read);
  return new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}
