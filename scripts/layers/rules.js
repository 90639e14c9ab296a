// The order of the folders of src/, and what breaks it.
import { isUnder, readImports } from "./imports.js";

/** @typedef {import("./imports.js").Import} Import */

/** In a folder named here, each module may use only those in the rows before its own. @type {Record<string, string[][]>} */
const ORDER = {
  "": [
    ["text"],
    ["units"],
    ["tables"],
    ["worksheet"],
    ["formula"],
    ["parts"],
    ["design"],
    ["figures"],
    ["report"],
    ["editing"],
    ["web", "cli"],
    ["bin", "fuzzing", "properties"],
  ],
  web: [["platform"], ["state", "ui"], ["screens"], ["shell"]],
};
const BROWSER_CRATE = /^(leptos(_\w+)?|web_sys)$/;

const show = (/** @type {string[]} */ path) => path.join("::");

/** A module's row in its folder: undefined where that has no order, and -1 where it is not listed. @param {string[]} module */
const rank = (module) => ORDER[show(module.slice(0, -1))]?.findIndex((row) => row.includes(module[module.length - 1]));

/** The two modules of one folder between which an import runs; none between a module and its own parts. @param {Import} use */
function siblings({ file, from, to }) {
  if (isUnder(from, to) || isUnder(to, from)) return [];
  const depth = from.findIndex((name, at) => name !== to[at]) + 1;
  return [{ file, user: from.slice(0, depth), used: to.slice(0, depth) }];
}

/** @param {{ user: string[], used: string[] }[]} edges @returns {string[][]} one circle for each edge that closes one */
function circles(edges) {
  const pairs = edges.map(({ user, used }) => [show(user), show(used)]);
  /** @type {string[][]} */
  const found = [];
  const visited = new Set();
  /** @param {string} module @param {string[]} trail */
  const walk = (module, trail) => {
    if (trail.includes(module)) return void found.push([...trail.slice(trail.indexOf(module)), module]);
    if (visited.has(module)) return;
    visited.add(module);
    for (const [user, used] of pairs) if (user === module) walk(used, [...trail, module]);
  };
  for (const [user] of pairs) walk(user, []);
  return found;
}

/**
 * @param {Record<string, string>} sources the text of each file, by its path under src/
 * @returns {string[]} a line for each fault
 */
export function faults(sources) {
  const { modules, imports } = readImports(sources);
  const edges = imports.flatMap(siblings);
  const isBackwards = (/** @type {(typeof edges)[0]} */ { user, used }) => {
    const [mine = -1, theirs = -1] = [rank(user), rank(used)];
    return mine >= 0 && theirs >= mine;
  };
  const lines = [
    ...modules
      .flatMap((module) => module.map((_, at) => module.slice(0, at + 1)))
      .filter((module) => rank(module) === -1)
      .map((module) => `${show(module)} has no place in the order of folders`),
    ...edges.filter(isBackwards).map(({ file, user, used }) => `${file}: ${show(user)} may not use ${show(used)}`),
    ...imports
      .filter(({ from, outside = "" }) => from[0] !== "web" && BROWSER_CRATE.test(outside))
      .map(({ file, outside }) => `${file}: only web may use ${outside}`),
    ...circles(edges).map((circle) => `a circle: ${circle.join(" → ")}`),
  ];
  return [...new Set(lines)];
}
