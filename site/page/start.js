import { showCrash } from "./crash-screen.js";
import { watchForCrashes } from "./crash-watch.js";
import { parsed } from "./dom.js";
import { applySettings } from "./settings.js";
import { showFailure, stopFollowing } from "./splash.js";

/**
 * Loads the module and runs it, or says why not.
 * @param {string} glue the address of the module's JavaScript
 * @param {(glue: string) => Promise<WebAssembly.Module>} loadModule
 */
export async function start(glue, loadModule) {
  applySettings();
  if (document.documentElement.hasAttribute("data-old-browser")) return;
  watchForCrashes(glue);
  let module, run;
  try {
    [module, { default: run }] = await Promise.all([loadModule(glue), import(glue), parsed]);
  } catch (error) {
    await parsed;
    return showFailure(error);
  }
  try {
    await run({ module_or_path: module });
    stopFollowing();
  } catch (error) {
    showCrash(error);
    throw error;
  }
}
