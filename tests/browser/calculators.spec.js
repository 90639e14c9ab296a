import { action, button, expect, expectSi, input, linkTo, output, picture, test } from "./support.js";

const CALCULATORS = [
  {
    name: "V-belt",
    id: "belt",
    chart: "belt-selection",
    typed: { power: "5.5", target_speed: "600" },
    key: "design_power",
    si: 6600,
  },
  {
    name: "Spur gears",
    id: "gears",
    chart: "gear-wear",
    typed: { power: "0.373", speed: "360" },
    key: "wear_load",
    si: 779.03,
  },
  {
    name: "Roller chain",
    id: "chain",
    chart: "chain-safety",
    typed: { power: "7.5", speed: "960", service_factor: "1.3" },
    key: "tension",
    si: 1733.9,
  },
];

for (const { name, id, chart, typed, key, si } of CALCULATORS) {
  test(`${name}: results and chart follow typing, and a reload keeps them`, async ({ page }) => {
    await page.goto("./");
    await page.getByRole("link", { name }).first().click();
    await expect(page.locator(`[data-part="${id}"]`)).toHaveAttribute("data-status", "pass");
    const before = await picture(page, chart);
    for (const [field, text] of Object.entries(typed)) {
      await input(page, `${id}.${field}`).clear();
      await input(page, `${id}.${field}`).pressSequentially(text);
    }
    await expectSi(page, `${id}.${key}`, si);
    await expect.poll(() => picture(page, chart)).not.toBe(before);
    await expect(page.locator(`[data-chart="${chart}"]`)).toBeInViewport({ ratio: 1 });
    await page.reload();
    await expectSi(page, `${id}.${key}`, si);
    await expect(input(page, `${id}.power`)).toHaveValue(typed.power);
  });

  test(`${name}: inches convert every number`, async ({ page }) => {
    await page.goto("./");
    await page.getByRole("link", { name }).first().click();
    const [before, power] = [await picture(page, chart), Number(await input(page, `${id}.power`).inputValue())];
    await action(page, "inch").click();
    await expect(output(page, `${id}.output_torque`)).toContainText("lbf·in");
    expect(Number(await input(page, `${id}.power`).inputValue())).toBeCloseTo(power / 0.7457, 3);
    for (const values of await button(page, "Values").all()) await values.click();
    const [shown, names] = await Promise.all([".results", ".verdict-line"].map((css) => page.locator(css).innerText()));
    // Names keep their trade units, and so do the sizes that a shop asks for.
    const values = shown.replace(names, "").replace(/.*(JIS|[Mm]odule|outside).*/g, "");
    expect(values).not.toMatch(/\d\s(kW|N·m|MPa|kg\/m)|\((kW|N)\)/);
    await expect(output(page, `${id}.centre_distance`)).toHaveText(/ in$/);
    if (id !== "chain") expect(await picture(page, chart)).not.toBe(before);
    await input(page, `${id}.power`).fill("2");
    await expectSi(page, `${id}.output_power`, 1491.4);
  });
}

test("typing moves neither focus nor caret, even through an error", async ({ page }) => {
  await page.goto("./#new=v_belt");
  const speed = input(page, "belt.speed");
  await speed.click();
  await speed.press("Home");
  await page.keyboard.type("x");
  await expect(speed).toHaveAttribute("aria-invalid", "true");
  await expect(speed).toHaveAccessibleDescription(/cannot be read as a number/);
  await expect(page.locator("[data-output], canvas")).toHaveCount(0);
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Delete");
  await page.keyboard.type("2");
  await expect(speed).toHaveValue("2450");
  await expect(speed).toBeFocused();
  expect(await speed.evaluate((field) => field.selectionStart)).toBe(1);
});

test("a failed check says what to change, and a neighbouring size mends it", async ({ page }) => {
  await page.goto("./#new=spur_gear");
  await expect(input(page, "gears.module")).toHaveAttribute("placeholder", "auto 3");
  await input(page, "gears.module").fill("2.5");
  await expect(page.locator(".verdict")).toContainText("Harden both gears");
  await page.getByRole("row", { name: /^3 mm/ }).getByRole("button").click();
  await expect(page.locator("[data-part=gears]")).toHaveAttribute("data-status", "pass");
  await expect(input(page, "gears.module")).toHaveValue("3");
});

test("a picker fills its field; undo and redo take it back and forth", async ({ page }) => {
  await page.goto("./#new=roller_chain");
  const factor = input(page, "chain.service_factor");
  await page.getByLabel("Usual values: Service factor").selectOption({ label: "1.7 · engine, direct" });
  await expect(factor).toHaveValue("1.7");
  await page.keyboard.press("Control+z");
  await expect(factor).toHaveValue("1");
  await action(page, "redo").click();
  await expectSi(page, "chain.design_power", 3740);
});

test("parts are added, renamed and removed", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await page.getByLabel("Add a part").selectOption("spur_gear");
  await input(page, "gears.speed").fill("=belt.output_speed");
  await page.locator("[data-part=belt]").click();
  await page.getByText("Title, id and notes").click();
  await page.getByLabel("Id, as formulas name it").fill("first");
  await page.keyboard.press("Enter");
  await page.locator("[data-part=gears]").click();
  await expect(input(page, "gears.speed")).toHaveValue("=first.output_speed");
  await button(page, "Remove this part").click();
  await expect(page.locator("[data-part]")).toHaveCount(1);
  await action(page, "undo").click();
  await expect(input(page, "gears.speed")).toBeVisible();
});

test("markup in a design stays text, and what is unknown is kept", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const parts = [
    { id: "a", kind: "v_belt", title: markup, notes: markup, inputs: { section: markup, [markup]: 1 } },
    { id: "b", kind: markup, inputs: { warp: 9 } },
  ];
  await page.goto(`./${linkTo({ name: markup, parts })}`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(markup);
  await input(page, "a.power").fill("1");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator("#report .byline")).toContainText(markup);
  await expect(page.locator("img")).toHaveCount(0);
  const saved = JSON.parse(await page.evaluate(() => Object.values(localStorage)[0]));
  expect([saved.parts[0].inputs[markup], saved.parts[0].inputs.max_belts, saved.parts[1]]).toEqual([1, "3", parts[1]]);
});

test.describe("in a Thai browser on a phone", () => {
  test.use({ locale: "th-TH", viewport: { width: 360, height: 740 } });

  test("the page is Thai, and the choice of English is remembered", async ({ page }) => {
    await page.goto("./#new=v_belt");
    await expect(page.locator("html")).toHaveAttribute("lang", "th");
    await expect(page.locator(".verdict-line")).toContainText("สายพาน");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await action(page, "english").click();
    await page.reload();
    await expect(page.locator(".verdict-line")).toContainText("on pulleys of");
  });
});
