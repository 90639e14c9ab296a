import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/site/browsers.js";
import { expect, test } from "./support.js";

test("Firefox computes, draws, saves and shows a crash, from the site and from the single file", async ({ site }) => {
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath(), timeout: 90_000 });
  try {
    for (const address of [site, pathToFileURL(resolve("dist/millwright.html")).href]) {
      const page = await firefox.newPage();
      const read = (selector, property) =>
        page.$eval(selector, (element, name) => element[name], property).catch(() => null);
      await page.goto(`${address}#new=v_belt`);
      await page.locator('[data-input="belt.power"]').fill("5.5");
      await expect.poll(() => read('[data-output="belt.design_power"]', "textContent")).toBe("6.6 kW");
      await expect
        .poll(() => page.evaluate(() => document.querySelector("canvas")?.toDataURL().length ?? 0))
        .toBeGreaterThan(20_000);
      await expect.poll(() => read("[data-offline]", "textContent")).toBe("Works offline");
      await page.reload();
      await expect.poll(() => read('[data-input="belt.power"]', "value")).toBe("5.5");

      // A browser call that throws through the module. Each engine writes its stack in its own way.
      await page.evaluate(() => {
        CanvasRenderingContext2D.prototype.beginPath = () => document.querySelector("not a selector!");
      });
      await page.type('[data-input="belt.power"]', "1");
      await expect.poll(() => read("#crash", "textContent")).toContain("stopped working");
    }
  } finally {
    await firefox.close();
  }
});
