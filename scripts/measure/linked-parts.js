// How opening a design grows with its size.
import { deflateRawSync } from "node:zlib";
import { inNewProfile, settle } from "./visit.js";

/** Keeps the module's memory on `window`, however the page starts it. */
function exposeMemory() {
  for (const name of ["instantiate", "instantiateStreaming"]) {
    const original = Reflect.get(WebAssembly, name);
    Reflect.set(WebAssembly, name, async (/** @type {unknown[]} */ ...parts) => {
      const made = await original(...parts);
      Object.assign(window, { memory: (made.instance ?? made).exports.memory });
      return made;
    });
  }
}

/** @param {number} count */
function gearboxes(count) {
  const link = (/** @type {number} */ at) => ({ power: `=p${at - 1}.output_power`, speed: `=p${at - 1}.output_speed` });
  const parts = Array.from({ length: count }, (_, at) => ({
    id: `p${at}`,
    kind: "reducer",
    inputs: { ...(at ? link(at) : { power: "1 kW", speed: "100 rpm" }), ratio: 1 },
  }));
  return `#d=${deflateRawSync(JSON.stringify({ millwright: 1, parts })).toString("base64url")}`;
}

/**
 * The time to open, and the wasm memory of, a chain of linked gearboxes.
 * @param {import("./visit.js").Build} build @param {number} count
 */
export const openLinked = (build, count) =>
  inNewProfile(build, async (visit) => {
    await visit.page.addInitScript(exposeMemory);
    await settle(visit, "");
    return visit.page.evaluate(async (hash) => {
      const memory = /** @type {WebAssembly.Memory} */ (Reflect.get(window, "memory"));
      const [start, bytes] = [performance.now(), memory.buffer.byteLength];
      location.hash = hash;
      while (!document.querySelector("[data-output]")) await new Promise(requestAnimationFrame);
      await new Promise((done) => setTimeout(done));
      return { time: performance.now() - start, megabytes: (memory.buffer.byteLength - bytes) / 1e6 };
    }, gearboxes(count));
  });
