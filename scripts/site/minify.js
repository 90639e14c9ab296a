// Scripts and styles, made small for the oldest supported browsers.
import { build, transform } from "esbuild";

const SMALL = /** @type {const} */ ({ minify: true, charset: "utf8" });
const OLDEST = ["chrome109", "edge109", "firefox115", "safari16.4"];

/** @param {import("esbuild").BuildOptions} options */
async function bundle(options) {
  const { outputFiles } = await build({ ...SMALL, target: OLDEST, bundle: true, ...options, write: false });
  return outputFiles[0].text;
}

/**
 * One classic script, with its imports.
 * @param {string} entry @param {Record<string, unknown>} [constants] values for names that it leaves undefined
 */
export function script(entry, constants = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  return bundle({ entryPoints: [entry], format: "iife", define });
}

/** A module with its default export alone. @param {string} path */
export const defaultExport = (path) =>
  bundle({ stdin: { contents: `export { default } from "./${path}"`, resolveDir: "." }, format: "esm" });

/** @param {string} text */
export const es5 = async (text) => (await transform(text, { ...SMALL, target: "es5" })).code;

/** @param {string} text */
export const css = async (text) => (await transform(text, { ...SMALL, target: OLDEST, loader: "css" })).code;
