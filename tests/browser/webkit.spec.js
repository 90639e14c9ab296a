import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launchWebkit } from "../../scripts/site/webkit.js";
import { expect, test } from "./support.js";

test("WebKit computes, draws, saves and shows a crash, from the site and from the single file", async ({ site }) => {
  const page = await launchWebkit();
  const read = (selector, property) =>
    page.evaluate((found, name) => document.querySelector(found)?.[name], selector, property);
  try {
    for (const address of [site, pathToFileURL(resolve("dist/millwright.html")).href]) {
      await page.goto(`${address}#new=v_belt`);
      await page.fill('[data-input="belt.power"]', "5.5");
      await expect.poll(() => read('[data-output="belt.design_power"]', "textContent")).toBe("6.6 kW");
      await expect
        .poll(() => page.evaluate(() => document.querySelector("canvas")?.toDataURL().length ?? 0))
        .toBeGreaterThan(20_000);
      await expect.poll(() => read("[data-offline]", "textContent")).toBe("Works offline");
      await page.reload();
      await expect.poll(() => read('[data-input="belt.power"]', "value")).toBe("5.5");

      // A browser call that throws through the module. Each engine writes its stack in its own way.
      await page.evaluate(() => {
        const fail = () => document.querySelector("not a selector!");
        addEventListener("input", () => (CanvasRenderingContext2D.prototype.beginPath = fail), true);
      });
      await page.fill('[data-input="belt.power"]', "4");
      await expect.poll(() => read("#crash", "textContent")).toContain("stopped working");
    }
  } finally {
    page.close();
  }
});
