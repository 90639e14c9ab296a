// A calculation of one's own, and machines that are whole.
import AxeBuilder from "@axe-core/playwright";
import { action, button, expect, expectSi, input, output, test } from "./support.js";

const cell = (page, row, column) => input(page, `calc.lines.${row}.${column}`);

async function openBlank(page) {
  await page.goto("./#new=calculation");
  await button(page, "Clear all lines").click();
  await expect(cell(page, 1, "name")).toBeFocused();
}

test("lines are written from the keyboard alone, and names complete", async ({ page }) => {
  await openBlank(page);
  await page.keyboard.type("น้ำหนัก=250 N\narm=40 mm\nM=น้ำ");
  await expect(page.getByRole("option", { name: "น้ำหนัก" })).toBeVisible();
  await expect(page.locator("[data-stale]")).toHaveCount(0);
  expect((await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa"]).analyze()).violations).toEqual([]);
  await page.keyboard.press("Tab");
  await page.keyboard.type("*arm\n");
  await expectSi(page, "calc.M", 10);
  await expect(page.locator('.line[data-row="3"] .numbers')).toContainText(/250.N×40.mm/);
  await page.reload();
  await expect(cell(page, 3, "value")).toHaveValue("=น้ำหนัก*arm");
});

test("a bare speed offers both readings, and the other lines keep their values", async ({ page }) => {
  await page.goto("./#new=calculation");
  await cell(page, 7, "name").fill("v");
  await cell(page, 7, "value").fill("=n*D/2");
  await expect(action(page, "fix")).toHaveText([/turns.* = 0.08 m\/s/, /omega.* = 0.5027 m\/s/]);
  await expect(output(page, "calc.T")).toHaveText("29.84 N·m");
  await action(page, "fix").last().click();
  await expectSi(page, "calc.v", 0.50265);
});

test("a rename reaches the formulas, whatever names it passes on the way", async ({ page }) => {
  await page.goto("./#new=calculation");
  await cell(page, 1, "name").clear();
  await cell(page, 1, "name").pressSequentially("T_in");
  await expect(cell(page, 4, "value")).toHaveValue("=T_in/omega(n)");
  await expect(cell(page, 5, "value")).toHaveValue("=cbrt(16*T/(pi*tau))");
  await expectSi(page, "calc.T", 29.842);
});

test("pasted text becomes lines, and What if and Check my working use them", async ({ page }) => {
  await openBlank(page);
  await cell(page, 1, "name").evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "d = 20 mm # Diameter\nA = pi*d^2/4\nF = A*100 MPa\n");
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expectSi(page, "calc.F", 31416);
  await action(page, "check-working").click();
  for (const [step, typed] of [
    ["A", "1257"],
    ["F", "125700"],
  ]) {
    await page.locator(`[data-answer="calc.${step}"]`).fill(typed);
    await page.keyboard.press("Enter");
  }
  await expect(page.locator('[data-grade="carried"]')).toHaveCount(1);
  await action(page, "what-if").click();
  await expect(page.getByLabel("Change", { exact: true })).toContainText("calc: Diameter");
  await expect(page.locator('[data-chart="what-if"]')).toBeVisible();
});

test("a new machine takes four clicks from the home page to its list of parts", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "A new machine" }).click();
  await expect(page.locator('[data-status="sample"]')).toHaveCount(7);
  await input(page, "load.torque").fill("35");
  await input(page, "load.speed").fill("400");
  await expect(page.locator('[data-status="pass"]')).toHaveCount(7);
  await action(page, "overview").click();
  await expect(page.locator(".purchases")).toContainText(/Motor, 2.2 kW.*V-belt.*Shaft.*Bearing.*Key/);
});

test("an example opens on its overview, and its tables show", async ({ page }) => {
  await page.goto("./#example=sheller");
  await expect(action(page, "overview")).toHaveAttribute("aria-current", "true");
  await page.locator('[data-part="trials"]').click();
  await expect(page.locator(".summary-row")).toHaveCount(15);
  await expect(page.locator(".summary-row", { hasText: "99.09" })).toContainText("220");
});

test("a second load is added to the motor that is there", async ({ page }) => {
  await page.goto("./#new=motor");
  await page.getByLabel("Add a part").selectOption("load");
  await button(page, "Add this to the motor's loads").click();
  await expect(input(page, "motor.loads.2.power")).toHaveValue("=load.power");
});
