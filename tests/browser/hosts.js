// The ways in which static hosts differ.
import { readBuilt, serve } from "../../scripts/site/server.js";
import { test as base } from "./support.js";

export const isModule = (name) => name.endsWith(".bin");

/** Reads the built site, with the files that `isChanged` picks passed through `change`. */
export const changing = (isChanged, change) => async (name) =>
  isChanged(name) ? change(await readBuilt(name)) : readBuilt(name);

export const HOSTS = {
  "compresses nothing": {},
  "gzips everything": { gzip: true },
  "forbids caching": { gzip: true, headers: () => ({ "Cache-Control": "no-store" }) },
  "edits pages": {
    read: changing(
      (name) => name.endsWith(".html"),
      (page) => Buffer.from(`${String(page).replace("<head>", "<head>\n")}<!-- served ${Math.random()} -->`),
    ),
  },
};

/** `host(options)` starts a server that ends with the test. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const sites = [];
    await use(async (options) => {
      sites.push(await serve(options));
      return sites.at(-1);
    });
    for (const site of sites) site.close();
  },
});
