import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { readBuilt, serve } from "../../scripts/site/server.js";
import { button, colours, download, expect, expectSi, fixture, goHome, input, shareLink, test } from "./support.js";

const ready = (page) => expect(page.locator("[data-offline]")).toHaveText("Works offline");
const releasedLink = async () => (await fixture("link-1.txt")).trim();

test("after one visit, everything works with the server gone", async ({ page, context }) => {
  const site = await serve({ folder: "/class/" });
  await page.goto(site.url);
  await ready(page);
  const session = await context.newCDPSession(page);
  await session.send("Network.clearBrowserCache");
  expect((await session.send("Page.getAppManifest")).errors).toEqual([]);
  site.close();

  const later = await context.newPage();
  await later.goto((await releasedLink()).replace("https://example.org/", `${site.url}?from=chat`));
  await expectSi(later, "belt.inside_length", 1.575);
  expect(await later.evaluate(async () => (await document.fonts.load("600 12px 'Millwright Sans'", "aก")).length)).toBe(
    2,
  );
  await goHome(later);
  const single = await download(later, later.getByRole("link", { name: "as one file" }));
  expect(single.bytes.equals(await readBuilt("millwright.html"))).toBe(true);
});

/** The built site, and a second version of it whose page has another title. */
async function twoVersions() {
  const hash = (data) => createHash("sha256").update(data).digest("base64");
  const [index, worker] = await Promise.all(["index.html", "sw.js"].map(async (name) => String(await readBuilt(name))));
  const newIndex = index.replace("<body>", '<body data-version="2">');
  const newer = {
    "index.html": newIndex,
    "sw.js": worker.replace(hash(index), hash(newIndex)).replace('"version":"', '"version":"2'),
  };
  const state = { replaced: [] };
  const site = await serve({
    read: async (name) => (state.replaced.includes(name) ? Buffer.from(newer[name]) : readBuilt(name)),
  });
  return { site, state };
}

const lookForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const found = new Promise((done) =>
      registration.addEventListener("updatefound", () => done(registration.installing)),
    );
    await registration.update();
    const worker = await found;
    while (worker.state === "installing") await new Promise((done) => worker.addEventListener("statechange", done));
    return worker.state;
  });

test("an update arrives whole or not at all, and waits to be asked", async ({ page }) => {
  const { site, state } = await twoVersions();
  await page.goto(`${site.url}#new=v_belt`);
  await ready(page);
  await input(page, "belt.power").fill("3");

  state.replaced = ["sw.js"];
  expect(await lookForUpdate(page)).toBe("redundant");
  await expect(button(page, "Update")).toHaveCount(0);

  state.replaced = ["sw.js", "index.html"];
  expect(await lookForUpdate(page)).toBe("installed");
  await expect(button(page, "Update")).toBeVisible();
  await page.keyboard.type(".5");
  await expect(input(page, "belt.power")).toHaveValue("3.5");
  await expect(page.locator("[data-version]")).toHaveCount(0);

  await button(page, "Update").click();
  await expect(page.locator("[data-version]")).toHaveCount(1);
  await expect(input(page, "belt.power")).toHaveValue("3.5");
  await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
  site.close();
});

test("the single file works from file://, opens a pasted link, and shares a file", async ({ page, context }) => {
  const requested = [];
  context.on("request", (request) => /^(file|http)/.test(request.url()) && requested.push(request.url()));
  await page.goto(pathToFileURL(resolve("dist/millwright.html")).href);
  await page.getByLabel("Paste a shared link").fill(await releasedLink());
  await button(page, "Open link").click();
  await input(page, "belt.power").fill("4");
  expect(await colours(page.locator("canvas").first())).toBeGreaterThan(50);
  expect(requested).toHaveLength(1);
  await page.reload();
  await expectSi(page, "belt.output_power", 4000);
  expect(await shareLink(page)).toContain("#d=");
  await expect(page.locator(".panel")).toContainText("others cannot click the link");
  expect(JSON.parse((await download(page, button(page, "Download the design file"))).bytes).name).toBe("เครื่องสีข้าว");
});

test("the content security policy stops a script that was not shipped", async ({ browser, site }) => {
  const page = await browser.newPage();
  await page.goto(site);
  await expect(page.addScriptTag({ content: "window.intruder = true" })).rejects.toThrow(/Content Security Policy/);
  await page.close();
});
