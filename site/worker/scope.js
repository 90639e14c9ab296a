import { cacheNames } from "../cache-names.js";

/** @type {ServiceWorkerGlobalScope} */
export const worker = /** @type {never} */ (self);

export const NAMES = cacheNames(worker.registration.scope);
export const CACHE = NAMES.prefix + BUILD.version;
export const INDEX = "index.html";
