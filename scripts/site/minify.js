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

/** The module's JavaScript, with its default export alone, and what unpacks the module. @param {string} path */
export function glueWithUnpacker(path) {
  const contents = `export { default } from "./${path}"; export { XzReadableStream } from "xz-decompress";`;
  return bundle({ stdin: { contents, resolveDir: "." }, format: "esm" });
}

/** @param {string} text */
export const es5 = async (text) => (await transform(text, { ...SMALL, target: "es5" })).code;

/** @param {string} text */
export const css = async (text) => (await transform(text, { ...SMALL, target: OLDEST, loader: "css" })).code;
