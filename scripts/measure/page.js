// The page's size and speed, in Chromium.
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../site/browsers.js";
import { readBuilt, serve } from "../site/server.js";

/** @typedef {import("@playwright/test").Page} Page */

/** @type {Map<string, number>} */
const fetched = new Map();
const site = await serve({
  read: async (name) => {
    const data = await readBuilt(name);
    if (!fetched.has(name)) fetched.set(name, gzipSync(data, { level: 9 }).length);
    return data;
  },
});
const browser = await chromium.launch(chromiumOptions());

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {string} what @param {number} value @param {string} unit @param {number} [target] */
function report(what, value, unit, target) {
  const verdict = target === undefined ? "" : `  target ${target}: ${value <= target ? "met" : "MISSED"}`;
  console.log(`${what.padEnd(44)}${value.toFixed(1).padStart(8)} ${unit}${verdict}`);
}

/**
 * Runs a measurement in a new profile.
 * @template T
 * @param {(page: Page, session: import("@playwright/test").CDPSession) => Promise<T>} measure
 */
async function inNewProfile(measure) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, locale: "en" });
  const page = await context.newPage();
  const result = await measure(page, await context.newCDPSession(page));
  await context.close();
  return result;
}

/** @param {Page} page */
const painted = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** @param {Page} page @param {string} fragment */
async function settle(page, fragment) {
  await page.goto(site.url + fragment);
  await page.locator("[data-offline]:not(:empty)").waitFor();
  await painted(page);
}

const firstResult = () =>
  inNewProfile(async (page, session) => {
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.addInitScript(() => {
      const look = () =>
        document.querySelector("[data-output]")
          ? setTimeout(() => performance.mark("result"))
          : requestAnimationFrame(look);
      requestAnimationFrame(look);
    });
    await page.goto(`${site.url}#new=v_belt`);
    const mark = await page.waitForFunction(() => performance.getEntriesByName("result")[0]?.startTime, null, {
      polling: 500,
    });
    return mark.jsonValue();
  });

/**
 * The main thread's time for each of 41 keystrokes that replace the first digit of a field.
 * @param {string} fragment @param {string} hook @param {string} digits
 */
const keystroke = (fragment, hook, digits) =>
  inNewProfile(async (page, session) => {
    await settle(page, fragment);
    await session.send("Performance.enable");
    const busy = async () => {
      const { metrics } = await session.send("Performance.getMetrics");
      return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
    };
    const field = page.locator(`[data-input="${hook}"]`);
    const times = [];
    await field.focus();
    for (let count = 0; count < 41; count++) {
      await field.evaluate((/** @type {HTMLInputElement} */ element) => element.setSelectionRange(0, 1));
      await painted(page);
      const before = await busy();
      await page.keyboard.press(digits[count % digits.length]);
      await painted(page);
      times.push((await busy()) - before);
    }
    return median(times);
  });

console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}`);
await inNewProfile((page) => settle(page, "#new=v_belt"));
report("First visit, gzipped", [...fetched.values()].reduce((a, b) => a + b) / 1000, "kB", 700);

const starts = [];
for (let run = 0; run < 5; run++) starts.push(await firstResult());
report("First result, CPU slowed four times", median(starts), "ms", 1000);

report("Keystroke, V-belt", await keystroke("#new=v_belt", "belt.power", "345"), "ms", 16);
report("Keystroke, spur gears", await keystroke("#new=spur_gear", "gears.power", "234"), "ms", 16);
report("Keystroke, roller chain", await keystroke("#new=roller_chain", "chain.power", "345"), "ms", 16);

await browser.close();
site.close();
