// Gets a file of this build, and of no other, by the cheapest way.
import { INDEX } from "./scope.js";

/** @param {string} name @param {ArrayBuffer} bytes */
async function isOfThisBuild(name, bytes) {
  // Hosts edit pages, so this one is known by the stamp at its end, which a page cut short lacks too.
  if (name === INDEX) return new TextDecoder().decode(bytes).includes(BUILD.stamp);
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return BUILD.files[name] === btoa(String.fromCharCode(...hash));
}

/**
 * A copy of the response if it is the file of this build. Unlike a redirected response, a copy may serve as a page.
 * @param {string} name @param {Response | undefined} response
 */
export async function checked(name, response) {
  if (!response?.ok) return undefined;
  const bytes = await response.arrayBuffer();
  return (await isOfThisBuild(name, bytes)) ? new Response(bytes, { headers: response.headers }) : undefined;
}

/** @param {string} name */
export async function obtain(name) {
  const inHttpCache = (/** @type {string} */ address) => () =>
    fetch(address, { cache: "only-if-cached", mode: "same-origin" });
  const sources = [
    // Handed over by the page, or unchanged since the last version.
    () => caches.match(name, { ignoreVary: true }),
    ...(name === INDEX ? ["./", name] : [name]).map(inHttpCache),
    () => fetch(name, { cache: "reload" }),
  ];
  for (const source of sources) {
    const found = await source()
      .then((response) => checked(name, response))
      .catch(() => undefined);
    if (found) return found;
  }
  throw new Error(`The host has no ${name} of this build`);
}
