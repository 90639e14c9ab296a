import { button, expect, expectSi, goHome, input, output, test } from "./support.js";

test("every calculator has a picture, and my designs come before them", async ({ page }) => {
  await page.goto("./#new=bolt");
  await input(page, "bolt.force").fill("40");
  await goHome(page);
  await expect(page.locator('a.card[href^="#new="]:has(svg :is(path, circle))')).toHaveCount(48);
  const top = async (selector) => (await page.locator(selector).first().boundingBox()).y;
  expect(await top(".designs")).toBeLessThan(await top(".card"));
});

test("a stepped shaft is thickened from its table, and a groove asks for its depth", async ({ page }) => {
  await page.goto("./#new=stepped_shaft");
  await page.locator("[data-offer]").last().click();
  await expect(input(page, "stepped.segments.1.diameter")).toHaveValue("33");
  await expectSi(page, "stepped.critical_diameter", 0.035);

  await expect(input(page, "stepped.notches.1.depth")).toHaveCount(0);
  await input(page, "stepped.notches.1.type").selectOption("ring_groove");
  await expect(input(page, "stepped.notches.1.depth")).toHaveAttribute("aria-invalid", "true");
  await input(page, "stepped.notches.1.depth").fill("4");
  await expect(output(page, "stepped.bending_kt")).toHaveAttribute("data-si", "5");
});

test("a worm gear leads to a stepped shaft that carries its loads", async ({ page }) => {
  await page.goto("./#new=worm_gear");
  await button(page, "Add its shaft").click();
  const reaction = Number(await output(page, "shaft.reaction_b").getAttribute("data-si"));
  await button(page, "Draw it with steps").click();
  await expectSi(page, "stepped.reaction_b", reaction);
});

test("a drawing is made again when its shaft is laid out anew, and a trial layout becomes the user's", async ({
  page,
}) => {
  await page.goto("./#new=worm_gear");
  await button(page, "Add its shaft").click();
  await button(page, "Draw it with steps").click();
  await page.locator("[data-part=shaft]").click();
  await input(page, "shaft.loads.1.position").fill("-70");
  await button(page, "This is my layout now").click();
  await expect(page.locator(".results")).not.toContainText("trial layout");
  await page.locator("[data-part=stepped]").click();
  await button(page, "Draw it again from its shaft").click();
  await expect(output(page, "stepped.safety")).toBeAttached();
  await expect(button(page, "Draw it again from its shaft")).toHaveCount(0);
});
