import { pathToFileURL } from "node:url";

/**
 * The header and the home page in both languages, as the module itself writes them.
 * @param {string} gluePath @param {Buffer} module
 */
export async function firstScreen(gluePath, module) {
  const page = await import(pathToFileURL(gluePath).href);
  page.initSync({ module });
  const screen = (/** @type {string} */ language) =>
    `<div class="first-screen" data-language="${language}">${page.first_screen(language === "th")}</div>`;
  return screen("en") + screen("th");
}
