// This version's cache. Writers take a lock, so that nothing is fetched while it is on its way in already.
import { checked, obtain } from "./obtain.js";
import { CACHE, NAMES, worker } from "./scope.js";

/** @param {string} name */
export const cached = (name) => caches.match(name, { cacheName: CACHE, ignoreVary: true });

export async function missingFiles() {
  const requests = (await caches.has(CACHE)) ? await (await caches.open(CACHE)).keys() : [];
  const present = requests.map(({ url }) => url);
  return Object.keys(BUILD.files).filter((name) => !present.includes(worker.registration.scope + name));
}

/** Stores all that is missing, or nothing. One by one, so that a host with another build is refused at the first. */
export const storeMissing = () =>
  navigator.locks.request(NAMES.lock, async () => {
    const files = new Map();
    for (const name of await missingFiles()) files.set(name, await obtain(name));
    const cache = await caches.open(CACHE);
    for (const [name, response] of files) await cache.put(name, response);
    await caches.delete(NAMES.handedOver);
  });

/**
 * Stores a file that is passing through to the page.
 * @param {string} name @param {Promise<Response>} arriving
 */
export const storePassing = (name, arriving) =>
  navigator.locks.request(NAMES.lock, { mode: "shared" }, async () => {
    const file = await checked(name, await arriving);
    if (file) await (await caches.open(CACHE)).put(name, file);
  });

export async function deleteOtherVersions() {
  const others = (await caches.keys()).filter((name) => name.startsWith(NAMES.prefix) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}
