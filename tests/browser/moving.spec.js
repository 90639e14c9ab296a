// Going from screen to screen, and down a long one.
import { action, expect, expectSi, goHome, input, output, stored, test } from "./support.js";

const entry = (page, id) => page.locator(`[data-part="${id}"]`);

test("Back steps through the screens, and keeps the undo history", async ({ page }) => {
  await page.goto("./");
  await page.goto("./#example=shredder&part=motor");
  await entry(page, "belt").click();
  const before = await input(page, "belt.service_factor").inputValue();
  await input(page, "belt.service_factor").fill("1.45");
  await action(page, "what-if").click();
  await action(page, "overview").click();
  await goHome(page);

  for (const control of [
    action(page, "overview"),
    action(page, "what-if"),
    entry(page, "belt"),
    entry(page, "motor"),
  ]) {
    await page.goBack();
    await expect(control).toHaveAttribute("aria-current", "true");
  }
  await page.goForward();
  await expect(input(page, "belt.service_factor")).toHaveValue("1.45");
  await action(page, "undo").click();
  await expect(input(page, "belt.service_factor")).toHaveValue(before);
  expect(Object.keys(await stored(page))).toHaveLength(1);
});

test("after a reload, Back to a sample's address finds the design that it became", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await action(page, "overview").click();
  await page.getByLabel("Name of the design").fill("Pump");
  await page.reload();
  await expect(page.getByLabel("Name of the design")).toHaveValue("Pump");
  await page.goBack();
  await expect(input(page, "belt.power")).toBeVisible();
  await expect(page.getByLabel("Name of the design")).toHaveValue("Pump");
});

test("what waits for a pause in the typing is faded or hidden until it has caught up", async ({ page }) => {
  await page.goto("./#new=v_belt");
  const working = page.locator(".step", { has: output(page, "belt.design_power") }).locator(".step-working");
  await expect(working).toContainText("2.2");
  await expect(working).not.toBeInViewport();
  // With the clock stopped, the typing never pauses.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 5000);
  await input(page, "belt.power").fill("3.3");
  await expectSi(page, "belt.design_power", 3960);
  await expect(working).toBeHidden();
  await expect(page.locator(".figures")).toHaveCSS("opacity", "0.5");
  await page.clock.runFor(300);
  await expect(page.locator(".figures")).toHaveCSS("opacity", "1");
  await expect(working).toBeHidden();
  await page.locator(".steps").evaluate((steps) => steps.scrollIntoView());
  await expect(working).toBeVisible();
  await expect(working).toContainText("3.3");
});
