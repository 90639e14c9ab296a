import { action, button, colours, expect, expectSi, fixture, input, picture, test, upload } from "./support.js";

const A4_TEXT_WIDTH = 635;

async function links(page, prefix) {
  await page.goto("./");
  await expect(page.locator(".card").first()).toBeVisible();
  return page.locator(`a[href^="${prefix}"]`).evaluateAll((cards) => cards.map((card) => card.hash));
}

const overflowingSteps = (page, steps) =>
  page
    .locator(steps)
    .evaluateAll((all) =>
      all.filter((step) => step.scrollWidth > step.clientWidth + 12).map((step) => step.textContent),
    );

async function expectSound(page, id) {
  const status = ["old_chain", "old_plate"].includes(id) ? "fail" : "pass";
  await expect(page.locator(`[data-part="${id}"][aria-current=true]`)).toHaveAttribute("data-status", status);
  await expect(page.locator(`[data-output^="${id}."]`).first()).toBeAttached();
  const canvases = await page.locator("canvas").all();
  // A calculation has lines in place of figures.
  expect(canvases.length + (await page.locator(".line math").count())).toBeGreaterThan(0);
  for (const canvas of canvases) await expect.poll(() => colours(canvas), id).toBeGreaterThan(50);
  // On a phone a step scrolls sideways instead.
  if (page.viewportSize().width > 1000) expect(await overflowingSteps(page, "main .step-working")).toEqual([]);
  expect(await page.locator("main").textContent()).not.toMatch(/NaN|\{\d\}/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), id).toBeLessThanOrEqual(0);
}

for (const [locale, width] of [
  ["en", 1366],
  ["th", 360],
]) {
  test.describe(`${locale}, ${width} px`, () => {
    test.use({ locale, viewport: { width, height: 768 } });
    test.slow();

    test("every sample opens, passes and draws", async ({ page }) => {
      const samples = (await links(page, "#new=")).filter((link) => link !== "#new=machine");
      expect(samples.length).toBe(48);
      for (const sample of samples) {
        await page.goto(`./${sample}`);
        await expectSound(page, await page.locator("[data-part]").getAttribute("data-part"));
        await page.goBack();
        await expect(page.locator(".home")).toBeVisible();
      }
    });

    test("every example opens, draws and prints whole", async ({ page }) => {
      const examples = await links(page, "#example=");
      expect(examples).toHaveLength(5);
      for (const example of examples) {
        await page.goto(`./${example}`);
        await expect(action(page, "overview")).toHaveAttribute("aria-current", "true");
        const ids = await page
          .locator("[data-part]")
          .evaluateAll((entries) => entries.map((entry) => entry.dataset.part));
        for (const id of ids) {
          await page.locator(`[data-part="${id}"]`).click();
          await expectSound(page, id);
        }
        await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
        await expect(page.locator("#report h2", { hasText: /^\d\.\d/ })).toHaveCount(ids.length);
        await page.emulateMedia({ media: "print" });
        await page.setViewportSize({ width: A4_TEXT_WIDTH, height: 768 });
        expect(await overflowingSteps(page, "#report :is(.pieces, .listing)")).toEqual([]);
        await page.emulateMedia({ media: "screen" });
        await page.setViewportSize({ width, height: 768 });
      }
    });
  });
}

test("the search box finds a calculator in either language", async ({ page }) => {
  await page.goto("./");
  await page.getByLabel("Search calculators").fill("สปริง");
  await expect(page.locator('section a[href^="#new="]')).toHaveText([/^Spring/]);
});

test("the hitch moves", async ({ page }) => {
  await page.goto("./#new=hitch");
  const lowered = await picture(page, "hitch-linkage");
  await page.getByRole("slider").press("End");
  await expect.poll(() => picture(page, "hitch-linkage")).not.toBe(lowered);
});

test("a section shows its own dimensions, and a stock angle fills them", async ({ page }) => {
  await page.goto("./#new=column");
  await expect(input(page, "column.width")).toHaveCount(0);
  await page.getByLabel("Usual values: Section").selectOption({ label: "L 40 × 4 mm" });
  await expect(input(page, "column.diameter")).toHaveCount(0);
  await expectSi(page, "column.inertia", 18797e-12);
});

test("a CSV file shows how it was read before its rows are taken", async ({ page }) => {
  await page.goto("./#new=trials");
  await button(page, "Paste or import").click();
  const text = (await fixture("sheller_trials.csv")).replaceAll(",", ";").replace("good_g", "kernels (g)");
  await upload(page, Buffer.from(`\uFEFFTrials\n\n${text}`, "utf16le"), "trials.csv");
  await expect(page.getByRole("alert")).toContainText("Row 4, Good: there is no column");
  await expect(page.getByLabel("“feed_g”")).toHaveValue("feed");
  await page.getByLabel("“kernels (g)”").selectOption("good");
  await button(page, "Replace with 45 rows").click();
  await expectSi(page, "trials.best_throughput", 0.034907);
});
