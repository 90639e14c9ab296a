// Refills a cache that the browser, or another site on this origin, has deleted.
import { worker } from "./scope.js";
import { missingFiles, storeMissing } from "./store.js";

const FIRST_PAUSE = 2000;
const LONGEST_PAUSE = 5 * 60_000;

let failures = 0;
let nextTry = 0;
/** @type {Promise<void> | undefined} */
let running;

async function tryOnce() {
  try {
    await storeMissing();
    failures = 0;
  } catch {
    nextTry = Date.now() + Math.min(FIRST_PAUSE * 2 ** failures++, LONGEST_PAUSE);
    // The host may have moved on to another build, which only its own worker can keep.
    worker.registration.update().catch(() => {});
  }
}

const isFull = async () => (await missingFiles()).length === 0;

/** Whether every file is there, after fetching any that was not. After each failure the host is left alone longer. */
export async function refill() {
  if (await isFull()) return true;
  if (!navigator.onLine || Date.now() < nextTry) return false;
  await (running ??= tryOnce().finally(() => (running = undefined)));
  return isFull();
}
