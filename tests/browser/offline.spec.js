import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { readBuilt } from "../../scripts/site/server.js";
import { HOSTS, isModule, test } from "./hosts.js";
import { button, colours, download, expect, expectSi, fixture, goHome, input, shareLink } from "./support.js";

const ready = (page) => expect(page.locator("[data-offline]")).toHaveText("Works offline");
const releasedLink = async () => (await fixture("link-1.txt")).trim();

test("after one visit, everything works with the server gone", async ({ page, context, host }) => {
  const site = await host({ folder: "/class/" });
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

/** What the worker answers when it is told to fill its cache. */
const fill = (page) =>
  page.evaluate(async () => {
    const { port1, port2 } = new MessageChannel();
    (await navigator.serviceWorker.ready).active.postMessage("fill", [port2]);
    return new Promise((done) => (port1.onmessage = ({ data }) => done(data)));
  });

const deleteCaches = (page) =>
  page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));

async function expectToWorkWithout(site, context) {
  site.close();
  const page = await context.newPage();
  await (await context.newCDPSession(page)).send("Network.clearBrowserCache");
  await page.goto(`${site.url}#new=v_belt`);
  await expect(input(page, "belt.power")).toBeVisible();
}

for (const [kind, options] of Object.entries(HOSTS)) {
  test(`from a host that ${kind}, the module is sent once and works offline`, async ({ page, context, host }) => {
    const site = await host(options);
    await page.goto(`${site.url}#new=v_belt`);
    await ready(page);
    expect(site.requested.filter(isModule)).toHaveLength(1);
    expect(site.requested).not.toContain("preview.png");
    await expectToWorkWithout(site, context);
  });
}

test("told to fill, the worker fetches nothing while all is there, and then what is not", async ({
  page,
  context,
  host,
}) => {
  const site = await host(HOSTS["forbids caching"]);
  await page.goto(site.url);
  await ready(page);
  // A page of the site's that does not itself ask for anything.
  await page.goto(`${site.url}font-licences.txt`);
  const fetched = () => site.requested.splice(0).filter((name) => !["sw.js", "favicon.ico"].includes(name));
  fetched();
  expect(await fill(page)).toBe(true);
  expect(fetched()).toEqual([]);

  await page.evaluate(async () => (await caches.open((await caches.keys())[0])).delete("manifest.webmanifest"));
  expect(await fill(page)).toBe(true);
  expect(fetched()).toEqual(["manifest.webmanifest"]);

  await deleteCaches(page);
  expect(await fill(page)).toBe(true);
  await expectToWorkWithout(site, context);
});

test("a visit after the caches were deleted refills them, with the module sent once", async ({
  page,
  context,
  host,
}) => {
  const site = await host(HOSTS["forbids caching"]);
  await page.goto(site.url);
  await ready(page);
  await page.goto(`${site.url}font-licences.txt`);
  const countFiles = () =>
    page.evaluate(async () => {
      const [name] = await caches.keys();
      return name ? (await (await caches.open(name)).keys()).length : 0;
    });
  const whole = await countFiles();
  await deleteCaches(page);
  await page.goto(site.url);
  await expect.poll(countFiles).toBe(whole);
  expect(site.requested.filter(isModule)).toHaveLength(2);
  await expectToWorkWithout(site, context);
});

/** A host that can be taken down, and whose files the browser may not keep for itself. */
async function unsteadyHost(host) {
  const state = { isDown: false };
  const read = (name) => (state.isDown ? Promise.reject(new Error("down")) : readBuilt(name));
  return { state, site: await host({ ...HOSTS["forbids caching"], read }) };
}

test("a refill that fails says so, spares the host, and is made good later", async ({ page, host }) => {
  const { site, state } = await unsteadyHost(host);
  await page.goto(site.url);
  await ready(page);
  await page.goto(`${site.url}font-licences.txt`);
  state.isDown = true;
  await deleteCaches(page);
  site.requested.length = 0;
  for (let asked = 0; asked < 30; asked++) expect(await fill(page)).toBe(false);
  // The pauses double, so no test lasts long enough for more.
  expect(site.requested.filter((name) => name === "index.html").length).toBeLessThan(8);
  state.isDown = false;
  await expect.poll(() => fill(page), { timeout: 60_000 }).toBe(true);
});

test("the sign goes out while the cache cannot be refilled, and comes back with it", async ({ page, host }) => {
  const { site, state } = await unsteadyHost(host);
  await page.goto(site.url);
  await ready(page);
  state.isDown = true;
  await deleteCaches(page);
  await expect(page.getByText("Works offline")).toBeHidden();
  state.isDown = false;
  await expect(page.locator("[data-offline]")).toHaveText("Works offline", { timeout: 60_000 });
});

/** The built site, and a second version of it. `state.newer` lists the files that the host has replaced so far. */
async function twoVersions(host, { read = readBuilt } = {}) {
  const [, stamp] = /data-build="(\w+)"/.exec(await readBuilt("index.html"));
  const state = { newer: [], isCutShort: false };
  const site = await host({
    async read(name) {
      if (!state.newer.includes(name)) return read(name);
      const text = String(await read(name))
        .replace(stamp, "second-stamp")
        .replace('version:"', 'version:"2')
        .replace("<body>", '<body data-version="2">');
      return Buffer.from(state.isCutShort && name === "index.html" ? text.slice(0, -500) : text);
    },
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

for (const kind of ["compresses nothing", "edits pages"]) {
  test(`from a host that ${kind}, an update arrives whole or not at all, and waits to be asked`, async ({
    page,
    host,
  }) => {
    const { site, state } = await twoVersions(host, HOSTS[kind]);
    await page.goto(`${site.url}#new=v_belt`);
    await ready(page);
    await input(page, "belt.power").fill("3");

    state.newer = ["sw.js"];
    expect(await lookForUpdate(page)).toBe("redundant");
    Object.assign(state, { newer: ["sw.js", "index.html"], isCutShort: true });
    expect(await lookForUpdate(page)).toBe("redundant");
    await expect(button(page, "Update")).toHaveCount(0);

    state.isCutShort = false;
    expect(await lookForUpdate(page)).toBe("installed");
    await expect(button(page, "Update")).toBeVisible();
    await page.keyboard.type(".5");
    await expect(input(page, "belt.power")).toHaveValue("3.5");
    await expect(page.locator("[data-version]")).toHaveCount(0);

    await button(page, "Update").click();
    await expect(page.locator("[data-version]")).toHaveCount(1);
    await expect(input(page, "belt.power")).toHaveValue("3.5");
    await expect.poll(() => page.evaluate(async () => (await caches.keys()).length)).toBe(1);
  });
}

test("a worker is not installed with a damaged file", async ({ page, host }) => {
  const site = await host({
    read: async (name) => (name.startsWith("single-file") ? Buffer.from("<html>") : readBuilt(name)),
  });
  await page.goto(`${site.url}font-licences.txt`);
  const state = await page.evaluate(async () => {
    const worker = (await navigator.serviceWorker.register("sw.js")).installing;
    await new Promise((done) => worker.addEventListener("statechange", done));
    return worker.state;
  });
  expect(state).toBe("redundant");
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
});

test("the first release's page can hand over to this worker, which deletes that cache alone", async ({
  page,
  host,
}) => {
  const releasedWorker = `oninstall = (event) => event.waitUntil(
    caches.open("millwright " + registration.scope + " released").then((cache) => cache.put("index.html", new Response("old"))));
    onactivate = (event) => event.waitUntil(clients.claim());`;
  let isReleased = true;
  const site = await host({
    read: async (name) => (isReleased && name === "sw.js" ? Buffer.from(releasedWorker) : readBuilt(name)),
  });
  await page.goto(`${site.url}font-licences.txt`);
  await page.evaluate(async () => {
    await caches.open("another site");
    navigator.serviceWorker.register("sw.js");
    await new Promise((done) => (navigator.serviceWorker.oncontrollerchange = done));
  });
  isReleased = false;
  expect(await lookForUpdate(page)).toBe("installed");
  await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting.postMessage("take over"));
  await expect
    .poll(() => page.evaluate(() => caches.keys()))
    .toEqual(["another site", expect.stringMatching(/ [0-9a-f]{12}$/)]);
  site.close();
  await page.goto(`${site.url}#new=v_belt`);
  await expect(input(page, "belt.power")).toBeVisible();
});

test("the single file works from file://, opens a pasted link, and shares a file", async ({ page, context }) => {
  const requested = [];
  context.on("request", (request) => /^(file|http)/.test(request.url()) && requested.push(request.url()));
  await page.goto(pathToFileURL(resolve("dist/millwright.html")).href);
  await page.getByLabel("Paste a shared link").fill(await releasedLink());
  await button(page, "Open link").click();
  await input(page, "belt.power").fill("4");
  await expect.poll(() => colours(page.locator("canvas").first())).toBeGreaterThan(50);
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
