// The service worker. The build puts BUILD and inlineFiles before this text.

/** @type {ServiceWorkerGlobalScope} */
const worker = /** @type {never} */ (self);

// Two copies of the site may share one origin, and so one cache store.
const PREFIX = `millwright ${worker.registration.scope} `;
const CACHE = PREFIX + BUILD.version;

// addAll stores all or nothing, and the hashes refuse a file from any other build.
worker.addEventListener("install", (event) => {
  const requests = Object.entries(BUILD.files).map(
    ([name, integrity]) => new Request(name, { integrity, cache: "no-cache" }),
  );
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));

worker.addEventListener("message", (event) => event.waitUntil(worker.skipWaiting()));

worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (event.request.method !== "GET" || !address.startsWith(worker.registration.scope)) return;
  const name = address.slice(worker.registration.scope.length) || "index.html";
  if (name === "millwright.html" || name in BUILD.files) {
    event.respondWith(answer(name).catch(() => fetch(event.request)));
  }
});

async function takeOver() {
  const outdated = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(outdated.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {string} name */
async function cached(name) {
  const response = await caches.match(name, { cacheName: CACHE, ignoreVary: true });
  if (!response) throw new Error(`${name} is not cached`);
  return response;
}

/** @param {string} name */
async function answer(name) {
  if (name !== "millwright.html") {
    // A copy, since a host may have redirected index.html, and a page cannot be served as redirected.
    const response = await cached(name);
    return new Response(response.body, { headers: response.headers });
  }
  // Put together from the cached files, so that a first visit does not fetch everything twice.
  const read = async (/** @type {string} */ file) => new Uint8Array(await (await cached(file)).arrayBuffer());
  const page = await inlineFiles(await (await cached(BUILD.template)).text(), read);
  return new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}
