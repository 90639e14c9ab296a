// A pass means that it works, and that the parts can be bought.
import { action, button, download, expect, expectSi, input, linkTo, test } from "./support.js";

const status = (page, id) => page.locator(`[data-part="${id}"]`);
const add = (page, kind) => page.getByLabel("Add a part").selectOption(kind);

const SHAFT = {
  id: "shaft",
  kind: "shaft",
  inputs: { bearing_a: "0 mm", bearing_b: "400 mm", loads: [{ position: "200 mm", vertical: "-900 N" }] },
};

test("a failure's button leads to a pass, as one step of undo", async ({ page }) => {
  await page.goto(`./${linkTo({ parts: [{ ...SHAFT, inputs: { ...SHAFT.inputs, diameter: "10 mm" } }] })}`);
  await expect(status(page, "shaft")).toHaveAttribute("data-status", "fail");
  await action(page, "cure").filter({ hasText: "Diameter → 25 mm" }).click();
  await expect(status(page, "shaft")).toHaveAttribute("data-status", "pass");
  await expect(page.locator(".verdict-line")).toContainText("No stiffness limit is set");
  await page.keyboard.press("Control+z");
  await expect(input(page, "shaft.diameter")).toHaveValue(/^10/);
});

test("each load says which way it acts", async ({ page }) => {
  await page.goto(`./${linkTo({ parts: [SHAFT] })}`);
  const cell = page.locator(".control", { has: input(page, "shaft.loads.1.vertical") });
  await expect(cell).toContainText("↓ down");
  await input(page, "shaft.loads.1.vertical").fill("900");
  await expect(cell).toContainText("↑ up");
});

test("a part with nothing to link to has no pass until its samples are confirmed", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await add(page, "rod");
  await expect(status(page, "rod")).toHaveAttribute("data-status", "sample");
  await expect(page.locator(".control.sample").first()).toContainText("sample");
  await page.reload();
  await button(page, "These are my values").click();
  await expect(status(page, "rod")).toHaveAttribute("data-status", "pass");
  await expect(page.locator(".control.sample")).toHaveCount(0);
});

test("a belt's shaft, bearings and key are linked, and their list prints and exports alone", async ({ page }) => {
  await page.addInitScript(() => (window.print = () => {}));
  await page.goto("./#new=v_belt");
  await add(page, "shaft");
  await expect(input(page, "shaft.loads.1.torque")).toHaveValue("=belt.output_torque");
  await button(page, "Add its bearings and key").click();
  await expect(page.locator('[data-status="pass"]')).toHaveCount(5);
  await action(page, "overview").click();
  const { name, bytes } = await download(page, button(page, "List as CSV"));
  expect(name).toMatch(/Parts to buy\.csv$/);
  expect(String(bytes)).toMatch(/^2,"Bearing 6\d+.*Bearing A, Bearing B/m);
  await button(page, "Print the list").click();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".purchases:visible")).toContainText("keyway");
  await expect(page.locator(".step:visible")).toHaveCount(0);
});

test("a log with a blank row can be taken without it, and a total is left out", async ({ page }) => {
  await page.goto("./#new=downtime");
  await button(page, "Paste or import").click();
  await page.locator(".import textarea").fill("Reason\tMinutes\nJam\t30\nBelt\t\njam\t90\nSum of all\t120\n");
  await button(page, "Skip such rows").click();
  await expect(page.locator(".import")).toContainText("Left out as a total");
  await button(page, "Replace with 2 rows").click();
  await expectSi(page, "downtime.total", 7200);
});
