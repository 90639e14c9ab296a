import { cacheNames } from "../cache-names.js";

/**
 * Leaves a file that the page has downloaded for the service worker, which would otherwise have it sent again.
 * @param {string} name @param {BlobPart[]} chunks
 */
export async function handOver(name, chunks) {
  // With no worker there is no taker, and one that controls the page has seen the file already.
  if (navigator.serviceWorker?.controller !== null) return;
  const { handedOver, lock } = cacheNames(new URL(".", location.href).href);
  await navigator.locks.request(lock, async () => {
    await caches.delete(handedOver);
    await (await caches.open(handedOver)).put(name, new Response(new Blob(chunks)));
  });
}
