import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/site/browsers.js";
import { expect, test } from "./support.js";

test("Firefox computes, draws and saves, from the site and from the single file", async ({ site }) => {
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath(), timeout: 90_000 });
  try {
    for (const address of [site, pathToFileURL(resolve("dist/millwright.html")).href]) {
      const page = await firefox.newPage();
      const read = (selector, property) =>
        page.$eval(selector, (element, name) => element[name], property).catch(() => null);
      await page.goto(`${address}#new=v_belt`);
      await page.locator('[data-input="belt.power"]').fill("5.5");
      await expect.poll(() => read('[data-output="belt.design_power"]', "textContent")).toBe("6.6 kW");
      await expect.poll(() => page.$eval("canvas", (canvas) => canvas.toDataURL().length)).toBeGreaterThan(20_000);
      await page.reload();
      await expect.poll(() => read('[data-input="belt.power"]', "value")).toBe("5.5");
    }
  } finally {
    await firefox.close();
  }
});
