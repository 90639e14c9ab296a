import {
  button,
  download,
  expect,
  expectSi,
  fixture,
  goHome,
  input,
  shareLink,
  stored,
  test,
  upload,
} from "./support.js";

async function saveBelt(page) {
  await page.goto("./#new=v_belt");
  await input(page, "belt.power").fill("3");
  await expect(page).toHaveURL(/#design=/);
}

const storedBelts = async (page) => Object.values(await stored(page)).map((text) => JSON.parse(text).parts[0].inputs);

const fillStorage = (page) =>
  page.evaluate(() => {
    for (let size = 1 << 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${count++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });

test("designs are listed, renamed, duplicated, and deleted with undo", async ({ page }) => {
  await saveBelt(page);
  await goHome(page);
  await button(page, "Rename: V-belt").click();
  await page.getByLabel("New name").fill("Pump");
  await page.keyboard.press("Enter");
  await button(page, "Duplicate: Pump").click();
  await button(page, "Delete: Pump").click();
  await expect(page.locator(".designs a")).toHaveText(["Pump (copy)"]);
  await button(page, "Undo").click();
  await page.getByRole("link", { name: "Pump", exact: true }).click();
  await expect(input(page, "belt.power")).toHaveValue("3");
});

test("a tab closed just after a keystroke loses nothing", async ({ page, context }) => {
  await saveBelt(page);
  const address = page.url();
  await page.keyboard.type(".7");
  await page.close();
  const next = await context.newPage();
  await next.goto(address);
  await expect(input(next, "belt.power")).toHaveValue("3.7");
});

test("two tabs take turns on one design", async ({ page, context }) => {
  await saveBelt(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await input(other, "belt.speed").fill("960");
  await expect(input(page, "belt.speed")).toHaveValue("960");
  await input(page, "belt.power").fill("4");
  await expect(input(other, "belt.power")).toHaveValue("4");
  expect(await storedBelts(page)).toMatchObject([{ power: "4 kW", speed: "960 rpm" }]);
});

test("two tabs that edit unaware of each other both keep their work", async ({ page, context }) => {
  await saveBelt(page);
  const asleep = await context.newPage();
  await asleep.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
  await asleep.goto(page.url());
  await expect(input(asleep, "belt.power")).toHaveValue("3");
  await input(page, "belt.power").fill("4");
  await expect.poll(() => storedBelts(asleep)).toMatchObject([{ power: "4 kW" }]);
  await input(asleep, "belt.speed").fill("960");
  await expect(asleep.getByRole("alert")).toContainText("Both versions are kept");
  expect((await storedBelts(asleep)).map(({ power, speed }) => `${power} ${speed}`).sort()).toEqual([
    "3 kW 960 rpm",
    "4 kW 1450 rpm",
  ]);
  await goHome(asleep);
  await expect(asleep.locator(".designs .marks")).toHaveText([/Copy from another tab/, ""]);
});

test("a save that crosses another tab's in flight is kept as a copy", async ({ page, context }) => {
  await saveBelt(page);
  const [[key, first]] = Object.entries(await stored(page));
  await input(page, "belt.power").fill("4");
  const other = await context.newPage();
  await other.goto("./");
  await expect.poll(() => storedBelts(other)).toMatchObject([{ power: "4 kW" }]);
  const rival = JSON.parse(first.replace("1450 rpm", "960 rpm"));
  rival.saved = { at: 1, revision: "rival", base: rival.saved.revision };
  await other.evaluate(([name, text]) => localStorage.setItem(name, text), [key, JSON.stringify(rival)]);
  await expect(page.getByRole("alert")).toContainText("Both versions are kept");
  expect((await storedBelts(page)).map(({ power }) => power).sort()).toEqual(["3 kW", "4 kW"]);
});

test("with storage full, the page says so, works on, and saves once there is room", async ({ page }) => {
  await saveBelt(page);
  await fillStorage(page);
  await input(page, "belt.power").fill("4.000000000000000000000000000000000000000");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expectSi(page, "belt.output_power", 4000);
  expect(await storedBelts(page)).toMatchObject([{ power: "3 kW" }]);
  await page.evaluate(() => localStorage.removeItem("filler0"));
  await input(page, "belt.power").fill("5");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(await storedBelts(page)).toMatchObject([{ power: "5 kW" }]);
});

test("with storage blocked, the page says so and keeps the design while it is open", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    });
  });
  await saveBelt(page);
  await expect(page.getByRole("alert")).toContainText("blocked");
  await goHome(page);
  await page.locator(".designs a").click();
  await expectSi(page, "belt.output_power", 3000);
});

for (const [name, text, cause] of [
  ["corrupt", '{"millwright": 1, "par', "cut short"],
  ["newer", '{"millwright": 2, "parts": []}', "newer version"],
]) {
  test(`a ${name} entry is never overwritten, and can be downloaded`, async ({ page }) => {
    await saveBelt(page);
    const [key] = Object.keys(await stored(page));
    await page.evaluate(([entry, value]) => localStorage.setItem(entry, value), [key, text]);
    await page.reload();
    await expect(page.locator(".designs").getByRole("alert")).toContainText(cause);
    await button(page, "Dismiss").click();
    expect(String((await download(page, button(page, "Download"))).bytes)).toBe(text);
    await saveBelt(page);
    expect((await stored(page))[key]).toBe(text);
  });
}

test("a link opened over a saved design becomes a copy at its first edit", async ({ page }) => {
  await saveBelt(page);
  const link = await shareLink(page);
  await input(page, "belt.power").fill("4");
  const before = await stored(page);
  await page.goto(link);
  await expect(input(page, "belt.power")).toHaveValue("3");
  expect(await stored(page)).toEqual(before);
  await input(page, "belt.power").fill("5");
  await page.reload();
  await expect(input(page, "belt.power")).toHaveValue("5");
  expect(await stored(page)).toMatchObject(before);
});

test("one click backs up everything, and importing it restores it once", async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.askedToPersist = true)));
  await saveBelt(page);
  expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
  await page.evaluate(() => localStorage.setItem("millwright.design.broken", "{"));
  await goHome(page);
  const { bytes } = await download(page, button(page, "Back up all"));
  await page.evaluate(() => localStorage.clear());
  await upload(page, bytes);
  await expect(page.locator(".notices")).toContainText("restored: 2");
  await upload(page, bytes);
  await expect(page.locator(".notices")).toContainText("Already here: 2");
  await expect(page.locator(".designs li")).toHaveCount(2);
});

test("the first released stored entry and backup still open", async ({ page }) => {
  await page.goto("./");
  await page.evaluate((text) => localStorage.setItem("millwright.design.old", text), await fixture("stored-1.json"));
  await upload(page, await fixture("backup-1.json"));
  await expect(page.locator(".designs a")).toHaveText(["Backed up", "เครื่องสีข้าว"]);
  await page.goto("./#design=old&part=gears");
  await expectSi(page, "gears.output_speed", 19.9607);
});

test("a design deleted in another tab is not called saved, and can be saved again", async ({ page, context }) => {
  await saveBelt(page);
  await expect(page.locator(".save-state")).toHaveText("Saved");
  const other = await context.newPage();
  await other.goto("./");
  await button(other, "Delete: V-belt").click();
  await expect(page.locator(".save-state")).toHaveText("Not saved");
  await button(page, "Save it again").click();
  await expect(page.locator(".save-state")).toHaveText("Saved");
  await expect(other.locator(".designs a")).toHaveText(["V-belt"]);
});

test("with storage full, an import does not claim to have restored anything", async ({ page }) => {
  await page.goto("./");
  await fillStorage(page);
  await upload(page, await fixture("backup-1.json"));
  await expect(page.locator(".notices")).toContainText(/restored: 0\..*storage is full: 2\./);
  await expect(page.locator(".designs .badge")).toHaveText(["Not saved"]);
});

test("a restored design keeps its date, and is told from its namesake", async ({ page }) => {
  await page.clock.setFixedTime("2025-03-04T12:00Z");
  await saveBelt(page);
  await goHome(page);
  const { bytes } = await download(page, button(page, "Back up all"));
  await page.clock.setFixedTime("2025-06-07T12:00Z");
  await page.locator(".designs a").click();
  await input(page, "belt.power").fill("4");
  await goHome(page);
  await upload(page, bytes);
  await expect(page.locator(".designs li")).toHaveText([
    /^(?!.*Restored).*7 Jun 2025/,
    /4 Mar 2025.*Restored 7 Jun 2025/,
  ]);
});

test("storage that may be cleared asks for a backup, until one is made", async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => false));
  await saveBelt(page);
  await expect(page.locator(".backup-prompt")).toContainText(/not persistent.*no backup yet/);
  expect(String((await download(page, button(page, "Download a backup"))).bytes)).toContain("3 kW");
  await expect(page.locator(".backup-prompt")).toHaveCount(0);
  await goHome(page);
  await expect(page.locator(".backup-prompt")).toContainText("Last backup");
});

test("persistent storage asks for no backup", async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => true));
  await saveBelt(page);
  await goHome(page);
  await expect(page.locator(".designs li")).toHaveCount(1);
  await expect(page.locator(".backup-prompt")).toHaveCount(0);
});
