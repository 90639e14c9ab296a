import { readFile } from "node:fs/promises";
import { deflateRawSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/site/server.js";

export { expect };

// Every test runs from a sub-folder, and fails on a script error, a refused resource or another origin.
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await serve({ folder: "/some/folder/" });
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  context: async ({ context }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("console", (line) => /panicked|Content Security/.test(line.text()) && faults.push(line.text()));
    context.on(
      "request",
      (request) => /^(http:\/\/localhost|file:|blob:|data:)/.test(request.url()) || faults.push(request.url()),
    );
    await use(context);
    expect(faults).toEqual([]);
  },
});

export const fixture = (name) => readFile(`tests/fixtures/${name}`, "utf8");
export const pack = (bytes) => `#d=${deflateRawSync(bytes).toString("base64url")}`;
export const linkTo = (design) => pack(JSON.stringify({ millwright: 1, name: "Test", ...design }));

export const input = (page, hook) => page.locator(`[data-input="${hook}"]`);
export const output = (page, hook) => page.locator(`[data-output="${hook}"]`);
export const action = (page, name) => page.locator(`[data-action="${name}"]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const picture = (page, chart) =>
  page.locator(`[data-chart="${chart}"]`).evaluate((canvas) => canvas.toDataURL());
export const goHome = (page) => page.getByRole("link", { name: "Millwright", exact: true }).click();

export async function expectSi(page, hook, value) {
  await expect.poll(async () => Number(await output(page, hook).getAttribute("data-si")) / value).toBeCloseTo(1, 3);
}

export async function shareLink(page) {
  await action(page, "share").click();
  return page.locator("[data-share-link]").inputValue();
}

export const stored = (page) =>
  page.evaluate(() => Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.includes(".design."))));

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

export const upload = (page, buffer, name = "design.json") =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(buffer) });

/** How many colours a canvas has: a blank one has one. */
export const colours = (canvas) =>
  canvas.evaluate((element) => {
    const pixels = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    return new Set(new Uint32Array(pixels.data.buffer)).size;
  });

/** A new V-belt, which chooses as files without `prefer` do. */
export async function openSmallestBelt(page) {
  await page.goto("./#new=v_belt");
  await page.locator(".more summary").click();
  await input(page, "belt.prefer").selectOption("smallest");
}
