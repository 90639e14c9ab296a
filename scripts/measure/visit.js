// A visit to one build of the site, from a browser that has never been there.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { serve } from "../site/server.js";

/**
 * @typedef {{ browser: import("@playwright/test").Browser, folder: string }} Build
 * @typedef {object} Visit
 * @property {import("@playwright/test").Page} page
 * @property {import("@playwright/test").CDPSession} session
 * @property {import("../site/server.js").Site} site
 */

/**
 * @template T
 * @param {Build} build @param {(visit: Visit) => Promise<T>} measure @param {Parameters<typeof serve>[0]} [host]
 */
export async function inNewProfile({ browser, folder }, measure, host) {
  const site = await serve({ ...host, read: (name) => readFile(join(folder, name)) });
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, locale: "en" });
  try {
    const page = await context.newPage();
    return await measure({ page, site, session: await context.newCDPSession(page) });
  } finally {
    await context.close();
    site.close();
  }
}

/** Opens the page, and waits until it has nothing more to fetch or paint. @param {Visit} visit @param {string} fragment */
export async function settle({ page, site }, fragment) {
  await page.goto(site.url + fragment);
  await page.locator("[data-offline]", { hasText: "Works offline" }).waitFor();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}
