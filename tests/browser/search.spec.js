import { expect, input, picture, test } from "./support.js";

const offers = (page) => page.locator("[data-machine]");

test("an offer opens as a whole machine that passes, and Back returns to the search", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Design it for me" }).click();
  await expect(offers(page).first()).toContainText(/V-belt → Worm gearbox.*Easiest to build/);
  await expect(page.locator(".merit").getByText("Smallest")).toHaveCount(1);
  await expect(offers(page).locator("canvas")).toHaveCount(await offers(page).count());
  const before = await picture(page, "search");
  await input(page, "search.output_speed").fill("0.1");
  await expect(page.getByText("three stages reach")).toBeVisible();
  await expect(offers(page)).toHaveCount(0);
  await input(page, "search.output_speed").fill("40");
  await expect.poll(() => picture(page, "search")).not.toBe(before);

  await offers(page).first().click();
  await expect(page.locator('[data-part="bearing_b"]')).toBeVisible();
  await expect(page.locator("[data-part]:not([data-status=pass])")).toHaveCount(0);
  await page.locator('[data-part="motor"]').click();
  await input(page, "motor.speed").fill("1600");
  await expect(page.locator('[data-part="wanted"]')).toHaveAttribute("data-status", "fail");
  await page.goBack();
  await page.goBack();
  await expect(input(page, "search.output_speed")).toHaveValue("40");
});

test("a button allows the single stage that nearly gives the speed", async ({ page }) => {
  await page.goto("./#search&power=1%20hp&output_speed=450%20rpm&stock=inch");
  await page.getByRole("button", { name: /^Allow/ }).click();
  await expect(offers(page).first()).toContainText(/1\. V-belt Easiest.*4 in and 12 in/);
  await expect(input(page, "search.tolerance")).toHaveValue("2.7");
});

test("a reload brings the search back as it was typed, and a link replaces it", async ({ page }) => {
  await page.goto("./#search");
  await input(page, "search.power").fill("1 hp");
  await input(page, "search.output_speed").fill("500");
  await input(page, "search.no_slip").check();
  await page.reload();
  await expect(input(page, "search.power")).toHaveValue("1 hp");
  await expect(offers(page).first()).toContainText(/1\. Timing belt.*Motor, 1 hp/);

  await page.goto("./#search&given=pull&pull=3%20kN&max_diameter=-1%20mm");
  await expect(input(page, "search.pull")).toHaveValue("3 kN");
  await expect(input(page, "search.no_slip")).not.toBeChecked();
  await expect(input(page, "search.max_diameter")).toHaveAttribute("aria-invalid", "true");
  await input(page, "search.max_diameter").fill("");
  await expect(offers(page).first()).toContainText("Motor, 2.2 kW");
});
