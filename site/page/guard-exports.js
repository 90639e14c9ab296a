// On file://, WebKit reports every uncaught error as a bare "Script error.", so a crash is caught as it leaves the module.
import { showCrash } from "./crash-screen.js";

/** @param {WebAssembly.ExportValue} exported */
function guarded(exported) {
  if (typeof exported !== "function") return exported;
  return (/** @type {unknown[]} */ ...values) => {
    try {
      return exported(...values);
    } catch (error) {
      showCrash(error);
      throw error;
    }
  };
}

/** The glue makes the instance and keeps it to itself, so this steps in where it is made. */
export function guardExports() {
  const { instantiate } = WebAssembly;
  /** @param {WebAssembly.Module} module @param {WebAssembly.Imports} imports */
  async function instantiateGuarded(module, imports) {
    WebAssembly.instantiate = instantiate;
    const instance = await instantiate(module, imports);
    const exports = Object.entries(instance.exports).map(([name, exported]) => [name, guarded(exported)]);
    return Object.defineProperty(instance, "exports", { value: Object.fromEntries(exports) });
  }
  Object.assign(WebAssembly, { instantiate: instantiateGuarded });
}
