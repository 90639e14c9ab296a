import AxeBuilder from "@axe-core/playwright";
import { previewTags } from "../../scripts/site/preview.js";
import { readBuilt } from "../../scripts/site/server.js";
import { changing, isModule, test } from "./hosts.js";
import { button, expect, input } from "./support.js";

const HEADINGS = { en: "Size a machine, and see every step", th: "ออกแบบเครื่องจักรกล เห็นทุกขั้นตอน" };
const heading = (page) => page.getByRole("heading", { level: 1 });

/** A host that sends half of the module, and the rest on `finish()`. */
async function slowHost(host) {
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  async function* inHalves(module) {
    yield module.subarray(0, module.length / 2);
    await finished;
    yield module.subarray(module.length / 2);
  }
  return { ...(await host({ read: changing(isModule, inHalves) })), finish };
}

const expectHalfway = (page) =>
  expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.position)).toBeCloseTo(0.5, 2);

test("the home page shows, and its links work, before the module has arrived", async ({ page, host }) => {
  const site = await slowHost(host);
  await page.goto(site.url);
  await expect(heading(page)).toHaveText(HEADINGS.en);
  await expectHalfway(page);
  expect((await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa"]).analyze()).violations).toEqual([]);

  const belt = page.locator('a[href="#new=v_belt"]:visible');
  await belt.click();
  await expect(heading(page)).toHaveCount(0);
  await expect(page.getByText("Opening…")).toBeInViewport();
  await page.goBack();
  await belt.click();

  site.finish();
  await expect(input(page, "belt.power")).toBeVisible();
  await expect(page.locator("#splash")).toHaveCount(0);
});

test("a link to a design shows progress in place of the home page, and no font competes", async ({ page, host }) => {
  const site = await slowHost(host);
  await page.goto(`${site.url}#new=v_belt`);
  await expectHalfway(page);
  await expect(page.getByText("Opening…")).toBeInViewport();
  await expect(heading(page)).toHaveCount(0);
  expect(site.requested.filter((name) => name.endsWith(".woff2"))).toEqual([]);
});

for (const { locale, colorScheme, stored, language, theme } of [
  { locale: "th-TH", colorScheme: "dark", stored: "inch", language: "th", theme: "dark" },
  { locale: "th-TH", colorScheme: "dark", stored: "en metric light", language: "en", theme: "light" },
  { locale: "de-DE", colorScheme: "light", stored: "th dark", language: "th", theme: "dark" },
  { locale: "de-DE", colorScheme: "light", stored: "", language: "en", theme: "light" },
]) {
  test.describe(() => {
    test.use({ locale, colorScheme });
    test(`a ${colorScheme} ${locale} browser with "${stored}" stored starts ${theme}, in ${language}`, async ({
      page,
      host,
    }) => {
      await page.addInitScript((words) => {
        localStorage.setItem("millwright.settings", words);
        new MutationObserver(() => {
          const root = document.documentElement;
          if (document.body) window.atFirst ??= [root.lang, root.dataset.theme];
        }).observe(document, { childList: true, subtree: true });
      }, stored);
      await page.goto((await slowHost(host)).url);
      await expect(heading(page)).toHaveText(HEADINGS[language]);
      expect(await page.evaluate(() => window.atFirst)).toEqual([language, theme]);
    });
  });
}

async function* brokenOff(module) {
  yield module.subarray(0, 100_000);
  throw new Error("The connection is lost");
}

const missing = () => Promise.reject(new Error("not found"));

for (const [fault, read] of Object.entries({
  "a missing module": changing(isModule, missing),
  "a download that breaks off": changing(isModule, brokenOff),
  "a module cut short": changing(isModule, (module) => module.subarray(0, -1000)),
  "a login page in place of the module": changing(isModule, () => Buffer.from("<html>Log in")),
  "a missing script": changing((name) => /^page-.*\.js$/.test(name), missing),
})) {
  test(`${fault} is reported, and can be tried again`, async ({ page, host }) => {
    let reader = read;
    const site = await host({ read: (name) => reader(name) });
    await page.goto(`${site.url}#new=v_belt`);
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    reader = readBuilt;
    await button(page, "Try again").click();
    await expect(input(page, "belt.power")).toBeVisible();
  });
}

for (const feature of ["TransformStream", "MathMLElement", "WebAssembly"]) {
  test(`a browser without ${feature} is told what it needs, in both languages`, async ({ page, host }) => {
    await page.addInitScript((name) => delete window[name], feature);
    const site = await host();
    await page.goto(site.url);
    await expect(heading(page)).toHaveText([/too old/, /เก่าเกินไป/]);
    await expect(page.getByText("Edge 109, Firefox 115, Safari 16.4").filter({ visible: true })).toHaveCount(2);
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    expect(site.requested.filter(isModule)).toEqual([]);
  });
}

test("a link's preview has both languages and a picture, whose address is whole if the site's is known", async ({
  page,
}) => {
  await page.goto("");
  const content = (key) => page.locator(`meta[property="${key}"], meta[name="${key}"]`).getAttribute("content");
  for (const family of ["og", "twitter"]) {
    expect(await content(`${family}:description`)).toMatch(/[ก-ฮ].*calculator/);
    const picture = (await content(`${family}:image`)).split("/").at(-1);
    expect(String((await readBuilt(picture)).subarray(1, 4))).toBe("PNG");
  }
  for (const url of ["https://example.org/class", "https://example.org/class/"]) {
    expect(previewTags(url)).toContain('"og:image" content="https://example.org/class/preview.png"');
  }
});
