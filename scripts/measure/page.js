// The page's size and speed, in Chromium.
import { cpus } from "node:os";
import { deflateRawSync, gzipSync } from "node:zlib";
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
 * The main thread's median time over keystrokes that each replace the digit at one place in a field.
 * @param {string} fragment @param {string} hook @param {string} digits
 * @param {{ place?: number, count?: number, until?: string }} options
 */
const keystroke = (fragment, hook, digits, { place = 0, count = 41, until = "main" } = {}) =>
  inNewProfile(async (page, session) => {
    await settle(page, fragment);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const metric = async (/** @type {string} */ wanted) =>
      (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted)?.value ?? NaN;
    // The browser's own work in answering these calls is not the page's.
    const busy = async () => 1000 * ((await metric("TaskDuration")) - (await metric("DevToolsCommandDuration")));
    const field = page.locator(`[data-input="${hook}"]`);
    const times = [];
    await field.focus();
    for (let pressed = 0; pressed < count; pressed++) {
      await field.evaluate(
        (/** @type {HTMLInputElement} */ element, at) => element.setSelectionRange(at, at + 1),
        place,
      );
      await page.waitForTimeout(40);
      const before = await busy();
      await page.keyboard.press(digits[pressed % digits.length]);
      // At a typist's pace; a script that watched for the paint would itself be counted.
      await page.waitForTimeout(until === "main" ? 120 : 900);
      times.push((await busy()) - before);
      await page.locator(until).first().waitFor();
    }
    return median(times);
  });

/** The time to open, and the wasm memory of, a chain of linked gearboxes. @param {number} count */
const chainOf = (count) =>
  inNewProfile(async (page) => {
    await page.addInitScript(() => {
      const instantiate = WebAssembly.instantiateStreaming;
      WebAssembly.instantiateStreaming = async (...parts) => {
        const made = await instantiate(...parts);
        Object.assign(window, { memory: made.instance.exports.memory });
        return made;
      };
    });
    await settle(page, "");
    const link = (/** @type {number} */ at) => ({
      power: `=p${at - 1}.output_power`,
      speed: `=p${at - 1}.output_speed`,
    });
    const parts = Array.from({ length: count }, (_, at) => ({
      id: `p${at}`,
      kind: "reducer",
      inputs: { ...(at ? link(at) : { power: "1 kW", speed: "100 rpm" }), ratio: 1 },
    }));
    const fragment = `#d=${deflateRawSync(JSON.stringify({ millwright: 1, parts })).toString("base64url")}`;
    return page.evaluate(async (hash) => {
      const memory = /** @type {WebAssembly.Memory} */ (Reflect.get(window, "memory"));
      const [start, bytes] = [performance.now(), memory.buffer.byteLength];
      location.hash = hash;
      while (!document.querySelector("[data-output]")) await new Promise(requestAnimationFrame);
      await new Promise((done) => setTimeout(done));
      return { time: performance.now() - start, megabytes: (memory.buffer.byteLength - bytes) / 1e6 };
    }, fragment);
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
const sheller = await keystroke("#example=sheller&part=motor", "motor.speed", "3456", { place: 2 });
report("Keystroke, whole corn sheller, its motor", sheller, "ms", 16);
const shaft = await keystroke("#example=sheller&part=countershaft", "countershaft.bearing_b", "5632", { place: 1 });
report("Keystroke, whole corn sheller, its shaft", shaft, "ms", 16);
report("Link plate, a new shape", await keystroke("#new=link_plate", "plate.hole", "689", { count: 11 }), "ms", 100);
const search = await keystroke("#search", "search.output_speed", "345", { count: 7, until: ".merit" });
report("Drive search", search, "ms", 300);
for (const count of [100, 300, 1000]) {
  const { time, megabytes } = await chainOf(count);
  report(`${count} linked parts, to open`, time, "ms");
  report(`${count} linked parts, memory added`, megabytes, "MB");
}

await browser.close();
site.close();
