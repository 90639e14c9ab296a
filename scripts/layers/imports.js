// Which module of a crate uses what.
import { readPaths } from "./paths.js";

/**
 * @typedef {object} Import
 * @property {string} file
 * @property {string[]} from the file's module
 * @property {string[]} to the path from the crate's root, cut to the last module in it that has a file
 * @property {string} [outside] the first name of a path that does not lead into this crate
 */

/** @param {string} file */
const moduleOf = (file) =>
  file
    .replace(/(^lib|\/mod)?\.rs$/, "")
    .split("/")
    .filter(Boolean);

/** @param {string[]} path @param {string[]} start */
export const isUnder = (path, start) => start.every((name, at) => path[at] === name);

/** @param {string[]} path @param {string[]} from */
function fromRoot(path, from) {
  const place = [...from];
  for (const name of path) {
    if (name === "crate") place.length = 0;
    else if (name === "super") place.pop();
    else if (name !== "self") place.push(name);
  }
  return place;
}

/**
 * @param {Record<string, string>} sources the text of each file, by its path under src/
 * @returns {{ modules: string[][], imports: Import[] }} leaving out tests, which may use anything
 */
export function readImports(sources) {
  const all = Object.entries(sources).map(([file, text]) => ({ file, from: moduleOf(file), ...readPaths(text) }));
  const tests = all.flatMap(({ from, testFiles }) => testFiles.map((name) => [...from, name]));
  const files = all.filter(({ from }) => !tests.some((test) => isUnder(from, test)));
  const known = new Set(all.map(({ from }) => from.join("::")));
  /** @type {(path: string[]) => string[]} */
  const moduleIn = (path) => (!path.length || known.has(path.join("::")) ? path : moduleIn(path.slice(0, -1)));
  const imports = files.flatMap(({ file, from, paths }) =>
    paths.map(({ path, within }) => {
      const isInside = ["crate", "super", "self"].includes(path[0]);
      return {
        file,
        from,
        to: moduleIn(fromRoot(path, [...from, ...within])),
        outside: isInside ? undefined : path[0],
      };
    }),
  );
  return { modules: files.map(({ from }) => from), imports };
}
