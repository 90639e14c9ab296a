import AxeBuilder from "@axe-core/playwright";
import { action, button, expect, expectSi, fixture, goHome, input, pack, test } from "./support.js";

async function expectAccessible(page) {
  await expect(page.locator("[data-stale]")).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).analyze();
  const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(grave.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 1366],
  ["light", 360],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 768 } });

    test.slow();

    test("axe finds nothing serious", async ({ page }) => {
      await page.goto("./#new=v_belt");
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      await page.getByText("More", { exact: true }).click();
      await input(page, "belt.belts").fill("1");
      await button(page, "Values").first().click();
      await expectAccessible(page);
      await input(page, "belt.power").fill("x");
      await action(page, "share").click();
      await expectAccessible(page);
      await action(page, "export").click();
      await expectAccessible(page);
      await page.goto("./#example=sheller&part=countershaft");
      await button(page, "Paste or import").first().click();
      await expectAccessible(page);
      for (const screen of ["overview", "what-if"]) {
        await action(page, screen).click();
        await expectAccessible(page);
      }
      await page.goto(`./${pack(await fixture("practice-1.json"))}`);
      await expect(page.locator(".practice")).toBeVisible();
      await expectAccessible(page);
      await page.goto("./#search");
      await expect(page.locator(".merit").first()).toBeVisible();
      await expectAccessible(page);
      await goHome(page);
      await pasteBadLink(page);
      await expectAccessible(page);
    });
  });
}

async function pasteBadLink(page) {
  await page.getByLabel("Paste a shared link").fill("nonsense");
  await button(page, "Open link").click();
  await expect(page.getByRole("alert")).toBeVisible();
}

test("the keyboard alone opens a calculator, edits it, reads a chart and shares", async ({ page }) => {
  async function tabTo(target, key = "Tab") {
    for (
      let presses = 0;
      presses < 80 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      await page.keyboard.press(key);
    }
    await expect(target).toBeFocused();
  }
  await page.goto("./");
  await tabTo(page.getByRole("link", { name: "V-belt" }).first());
  await page.keyboard.press("Enter");
  await tabTo(page.getByRole("textbox", { name: "Power P" }));
  await page.keyboard.type("x");
  await expect(page.locator("[aria-live=polite]", { hasText: "cannot be read" })).toBeVisible();
  await page.keyboard.press("Backspace");
  await page.keyboard.type("4");
  await expectSi(page, "belt.design_power", 4800);
  await tabTo(button(page, "Values").first());
  await page.keyboard.press("Enter");
  await expect(page.locator(".figure-values").getByRole("row").last()).toContainText("14504.8");
  await tabTo(action(page, "share"), "Shift+Tab");
  await page.keyboard.press("Enter");
  await tabTo(page.locator("[data-share-link]"));
  await page.keyboard.press("Escape");
  await expect(action(page, "share")).toBeFocused();
});
