import { action, button, download, expect, expectSi, input, linkTo, output, test } from "./support.js";

const chart = (page, name) => page.locator(`[data-chart="${name}"]`);
const readout = (page) => page.locator("[data-readout]");
const undo = (page) => page.getByRole("button", { name: /^Undo/ });

/** Moves over a chart, row by row, until its readout matches, and gives that point. */
async function find(page, name, pattern, rows, step = 8) {
  await chart(page, name).scrollIntoViewIfNeeded();
  const box = await chart(page, name).boundingBox();
  for (const row of rows) {
    for (let across = 50; across < box.width; across += step) {
      const at = [box.x + across, box.y + row];
      await page.mouse.move(...at);
      if (pattern.test((await readout(page).allTextContents()).join())) return at;
    }
  }
  throw new Error(`${name} never reads ${pattern}`);
}

/** The first arrow key goes to a chart's marked point. */
async function markedPoint(page, name) {
  await chart(page, name).press("ArrowRight");
  const { x, y, width, height } = await page.locator(".cursor").boundingBox();
  return [x + width / 2, y + height / 2];
}

async function drag(page, [x, y], [across, down], pause = 0) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + across / 2, y + down / 2, { steps: 3 });
  await page.waitForTimeout(pause);
  await page.mouse.move(x + across, y + down, { steps: 3 });
  await page.mouse.up();
}

test("the belt chart reads out by key and by pointer, and a click chooses a section", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await markedPoint(page, "belt-selection");
  await expect(readout(page)).toContainText("2.64 kW");
  await page.keyboard.press("ArrowLeft");
  await expect(readout(page)).toContainText(/\d rpm.*kW.*Section Z/);
  await page.mouse.click(...(await find(page, "belt-selection", /Section B/, [130])));
  await expect(input(page, "belt.section")).toHaveValue("B");
});

test("a drag of the design point is one undo step, however long it pauses", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await drag(page, await markedPoint(page, "belt-selection"), [0, -20], 1700);
  expect(Number(await input(page, "belt.power").inputValue())).toBeGreaterThan(4);
  await expect(input(page, "belt.speed")).toHaveValue("1450");
  await undo(page).click();
  await expect(input(page, "belt.power")).toHaveValue("2.2");
  await expect(undo(page)).toBeDisabled();
});

test("a drag asks before it replaces a link", async ({ page }) => {
  const parts = [
    { id: "motor", kind: "motor", inputs: { power: "1.5 kW", speed: "720 rpm" } },
    {
      id: "gears",
      kind: "spur_gear",
      inputs: { power: "=motor.power", speed: "720 rpm", pinion_teeth: 20, gear_teeth: 60 },
    },
  ];
  await page.goto(`./${linkTo({ parts })}&part=gears`);
  await drag(page, await markedPoint(page, "gear-wear"), [40, 0]);
  await expect(input(page, "gears.power")).toHaveValue("=motor.power");
  await button(page, "Replace the link").click();
  expect(Number(await input(page, "gears.power").inputValue())).toBeGreaterThan(1.6);
});

test("a bar chooses a chain, and a point a steel", async ({ page }) => {
  await page.goto("./#new=roller_chain");
  await page.mouse.click(...(await find(page, "chain-safety", /No. 60/, [200])));
  await expect(input(page, "chain.size")).toHaveValue("60");
  await page.goto("./#new=spur_gear");
  await page.mouse.click(...(await find(page, "gear-hardness", /steel|SAE/i, [170, 185, 200], 12)));
  await expect(input(page, "gears.pinion_material")).not.toHaveValue("sae_1045");
  await expect(page.locator(".verdict.pass")).toBeVisible();
});

test("a shaft names its stations, and its bearings and loads can be dragged", async ({ page }) => {
  await page.goto("./#new=shaft");
  await drag(page, await find(page, "shaft-diagrams", /Bearing B/, [104], 6), [-60, 0]);
  expect(Number(await input(page, "shaft.bearing_b").inputValue())).toBeLessThan(370);
  await drag(page, await find(page, "shaft-diagrams", /Load 1/, [72], 6), [50, 0]);
  expect(Number(await input(page, "shaft.loads.1.position").inputValue())).toBeGreaterThan(175);
});

test("Back from a chart that has the focus is no crash", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: /^Spur gears/ }).click();
  await markedPoint(page, "gear-wear");
  await page.goBack();
  await page.getByRole("link", { name: /^V-belt/ }).click();
  await expect(output(page, "belt.design_power")).toBeAttached();
});

test("a drag that ends in an error stops at the last place that did not", async ({ page }) => {
  await page.goto("./#new=shaft");
  const [a, b] = [
    await find(page, "shaft-diagrams", /Bearing A/, [104], 2),
    await find(page, "shaft-diagrams", /Bearing B/, [104], 2),
  ];
  await drag(page, b, [a[0] - b[0], 0]);
  await expect(chart(page, "shaft-diagrams")).toBeVisible();
  expect(Number(await input(page, "shaft.bearing_b").inputValue())).toBeLessThan(200);
});

test("a drag that stops short says why", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await input(page, "belt.section").selectOption("A");
  await expect(page.locator("[data-stale]")).toHaveCount(0);
  await drag(page, await markedPoint(page, "belt-selection"), [0, -70]);
  await expect(page.getByText(/^The drag stopped short of [\d.]+ kW\. No section/)).toBeVisible();
});

test("the arrow keys keep a tall chart's readout in the window", async ({ page }) => {
  await page.goto("./#new=shaft");
  await markedPoint(page, "shaft-diagrams");
  for (let presses = 0; presses < 5; presses++) {
    await page.keyboard.press("ArrowDown");
    await expect(readout(page)).toBeInViewport({ ratio: 1 });
  }
});

test("a figure fills the window, until Escape", async ({ page }) => {
  await page.goto("./#new=v_belt");
  const width = async () => (await chart(page, "belt-selection").boundingBox()).width;
  await action(page, "enlarge").first().click();
  await expect.poll(width).toBeGreaterThan(1300);
  await page.keyboard.press("Escape");
  await expect.poll(width).toBeLessThan(600);
});

test("the overview draws the machine, a click opens a part, and an edit says what else changed", async ({ page }) => {
  await page.goto("./#example=sheller");
  await expect(chart(page, "machine")).toBeVisible();
  for (let presses = 0; presses < 80 && !/^Motor/.test((await readout(page).allTextContents()).join()); presses++) {
    await chart(page, "machine").press("ArrowRight");
  }
  const { x, y } = await page.locator(".cursor").boundingBox();
  await page.mouse.click(x + 5, y + 5);
  await input(page, "motor.power").fill("3 hp");
  await expect(page.locator("[data-knock-ons]")).toContainText(/Main belt.*→/);
});

test("gears are saved as DXF and SVG", async ({ page }) => {
  await page.goto("./#new=spur_gear");
  await expectSi(page, "gears.centre_distance", 0.12);
  const [dxf, svg] = [await download(page, action(page, "dxf")), await download(page, action(page, "svg"))];
  expect([dxf.name, svg.name]).toEqual(["gears.dxf", "gears.svg"]);
  expect(String(dxf.bytes)).toContain("DRIVEN");
  expect(String(svg.bytes)).toMatch(/width="[\d.]+mm"/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a finger reads a chart, the steps are a tap away, and no result hides under a button", async ({ page }) => {
    await page.goto("./#new=v_belt");
    await chart(page, "belt-selection").tap({ position: { x: 150, y: 40 } });
    await expect(readout(page)).toContainText("rpm");
    const row = page.locator(".offer tbody tr").first();
    const [badge, use] = [await row.locator(".badge").boundingBox(), await row.locator("button").boundingBox()];
    expect(badge.x + badge.width).toBeLessThanOrEqual(use.x);
    await button(page, "Steps").tap();
    await expect(output(page, "belt.design_power")).toBeInViewport();
  });

  test("a long cure wraps within the screen", async ({ page }) => {
    const inputs = { size: "30 mm", hub_diameter: "50 mm", length: "30 mm", torque: "900 N·m" };
    await page.goto(`./${linkTo({ parts: [{ id: "fit", kind: "press_fit", inputs }] })}`);
    const { x, width } = await action(page, "cure").boundingBox();
    expect(x + width).toBeLessThanOrEqual(360);
  });

  test("a failure in another part is said under the form", async ({ page }) => {
    await page.goto("./#example=sheller&part=motor");
    await expect(page.locator(".elsewhere")).toBeHidden();
    await input(page, "motor.power").fill("30 hp");
    await expect(page.locator(".elsewhere")).toContainText("not pass");
  });

  test.describe("in Thai", () => {
    test.use({ locale: "th-TH" });

    test("the overview fits the screen", async ({ page }) => {
      await page.goto("./#example=sheller");
      await expect(page.locator(".summary .weakest")).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  });
});
