// Starts the single file. From file:// nothing can be fetched, so the module is read out of the page itself.
import { compile } from "./compile.js";
import { parsed } from "./dom.js";
import { guardExports } from "./guard-exports.js";
import { applySettings } from "./settings.js";
import { showOpening } from "./splash.js";
import { start } from "./start.js";

/** @param {string} id @param {string} [type] */
function embedded(id, type) {
  const text = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Blob([bytes], { type });
}

/** @param {string} glue */
async function loadModule(glue) {
  const module = await compile(embedded("module").stream(), glue);
  // Not sooner, since the unpacker is a module too.
  guardExports();
  return module;
}

applySettings();
showOpening();
parsed.then(() => start(URL.createObjectURL(embedded("glue", "text/javascript")), loadModule));
