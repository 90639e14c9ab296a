import {
  action,
  fixture,
  pack,
  button,
  colours,
  expect,
  expectSi,
  input,
  linkTo,
  output,
  picture,
  test,
} from "./support.js";

const open = (page, id) => page.locator(`[data-part="${id}"]`).click();
const si = async (page, hook) => Number(await output(page, hook).getAttribute("data-si"));

test("a drive train is built by clicking alone, and the bearing follows the motor", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: /^Motor/ }).click();
  await page.getByLabel("Add a part").selectOption("v_belt");
  await page.getByLabel("Add a part").selectOption("spur_gear");
  await button(page, "Add its shaft").click();
  await button(page, "Add a bearing at B").click();
  await expect(page.locator("[data-status=pass]")).toHaveCount(5);
  await expect(input(page, "bearing.speed")).toHaveValue("=gears.output_speed");
  const before = await si(page, "bearing.life_time");
  await open(page, "motor");
  await input(page, "motor.speed").fill("960");
  await open(page, "bearing");
  expect(Math.abs((await si(page, "bearing.life_time")) / before - 1)).toBeGreaterThan(0.05);

  await action(page, "overview").click();
  await expect(page.locator(".stage")).toHaveText([/Motor.*960 rpm/, /V-belt/, /Spur gears/]);
  await expect(page.locator(".summary .weakest")).toHaveCount(1);
  await expect(page.locator(".purchases")).toContainText("Bearing 6");
});

test("a field takes from another part, shows the value, and leads to its source", async ({ page }) => {
  await page.goto(`./${pack(await fixture("linked-drive.json"))}&part=key`);
  const menu = page.getByLabel("Take from another part: Torque");
  await expect(menu.locator("option", { hasText: /rpm|kW/ })).toHaveCount(0);
  await menu.selectOption("=belt.output_torque");
  await expect(page.locator(".field", { has: menu })).toContainText("= 9.89 N·m");
  await button(page, "→ belt").click();
  page.once("dialog", (dialog) => (expect(dialog.message()).toContain("gears, key"), dialog.dismiss()));
  await button(page, "Remove this part").click();
  page.once("dialog", (dialog) => dialog.accept());
  await button(page, "Remove this part").click();
  await expect(page.locator("[data-part=gears]")).toHaveAttribute("data-status", "error");
  await expect(page.locator(".verdict")).toContainText("no part called “belt”");
});

test("rows are added, reordered, removed and pasted", async ({ page }) => {
  await page.goto("./#new=motor");
  await page.getByLabel("Add a row: Loads").selectOption({ label: "Power" });
  await expect(input(page, "motor.loads")).toContainText("Row 2, Power: This is required.");
  await expect(input(page, "motor.loads.2.power")).toBeFocused();
  await page.keyboard.type("0.5");
  await expectSi(page, "motor.load_power", 1756.6);
  await button(page, "Move up: row 2").click();
  await expect(input(page, "motor.loads.1.power")).toHaveValue("0.5");
  await button(page, "Remove: row 2").click();
  await expectSi(page, "motor.load_power", 500);

  await input(page, "motor.loads.1.power").evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Velocity (m/s)\tForce (kgf)\n0,3\t500\n");
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(page.locator(".preview")).toContainText("500 kgf");
  await expectSi(page, "motor.load_power", 500);
  await button(page, "Add to the list").click();
  await expectSi(page, "motor.load_power", 1971);
});

test("what if draws a curve with its failing range, and a pin shows what an edit changes", async ({ page }) => {
  await page.goto(`./${pack(await fixture("linked-drive.json"))}`);
  await action(page, "what-if").click();
  await page.getByLabel("Change", { exact: true }).selectOption("motor.speed");
  await page.getByLabel("and see").selectOption("gears.wear_safety");
  const before = await picture(page, "what-if");
  await page.getByLabel("To", { exact: true }).fill("3000");
  await expect.poll(() => picture(page, "what-if")).not.toBe(before);
  expect(await colours(page.locator("canvas"))).toBeGreaterThan(50);
  await button(page, "Values").click();
  await expect(page.locator(".figure-values")).toContainText("A check fails");

  await button(page, "Pin the present state").click();
  await open(page, "key");
  await input(page, "key.length").fill("36");
  await expect(page.getByText("was 6.768")).toBeVisible();
  await action(page, "what-if").click();
  await expect(page.locator(".changes tbody tr")).toHaveText([/Length18 mm36 mm\+100 %/, /Safety factor/]);
});

test("a chain of a thousand parts solves, last first", async ({ page }) => {
  const part = (at) => ({
    id: `p${at}`,
    kind: "reducer",
    inputs:
      at === 999
        ? { power: "1 W", speed: "100 rpm", ratio: 1 }
        : { power: `=p${at + 1}.output_power + 1 W`, speed: `=p${at + 1}.output_speed`, ratio: 1 },
  });
  await page.goto(`./${linkTo({ parts: Array.from({ length: 1000 }, (_, at) => part(at)) })}`);
  await expectSi(page, "p0.output_power", 1000);
  await action(page, "overview").click();
  await expect(page.locator(".stage")).toHaveCount(1000);
});
