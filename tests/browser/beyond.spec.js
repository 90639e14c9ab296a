import {
  action,
  button,
  expect,
  expectSi,
  goHome,
  input,
  output,
  picture,
  shareLink,
  stored,
  test,
  linkTo,
  openSmallestBelt,
} from "./support.js";

const answer = (page, step) => page.locator(`[data-answer="belt.${step}"]`);
const mark = (page, step) => page.locator(".answer", { has: answer(page, step) });

async function enter(page, step, text) {
  await answer(page, step).fill(text);
  await answer(page, step).press("Enter");
}

test("checking my working finds the first slip, and tells what was carried from what is new", async ({ page }) => {
  await openSmallestBelt(page);
  await action(page, "check-working").click();
  await enter(page, "design_power", "2.64");
  await enter(page, "belt_speed", "3.416");
  await enter(page, "effective_pull", "644");
  await enter(page, "wrap_angle", "2.611");
  await page.reload();
  await expect(mark(page, "design_power")).toHaveAttribute("data-grade", "right");
  await expect(mark(page, "belt_speed")).toContainText(/first slip.*diameter for a radius/);
  await expect(mark(page, "wrap_angle")).toContainText(/A new slip.*Degrees for radians/);
  await expect(mark(page, "effective_pull")).toHaveAttribute("data-grade", "carried");
});

test("a practice link hides each result until it is tried or revealed", async ({ page }) => {
  await openSmallestBelt(page);
  await action(page, "check-working").click();
  await enter(page, "ratio", "2.489");
  const plain = await shareLink(page);
  await page.getByLabel("For practice").check();
  await expect(page.locator("[data-share-link]")).not.toHaveValue(plain);
  await page.goto(await page.locator("[data-share-link]").inputValue());

  await expect(page.locator(".practice")).toContainText("keeps no secret");
  await expect(page.locator("[data-output], canvas, .verdict")).toHaveCount(0);
  await expect(input(page, "belt.driver_diameter")).toHaveAttribute("placeholder", "auto");
  expect(await page.locator(".workbench").innerText()).not.toMatch(/2\.489|224|6\.833|1000|Pass/);
  await enter(page, "design_power", "2.64");
  await mark(page, "belt_speed").getByRole("button").click();
  await expect(page.locator("[data-output]")).toHaveText(["2.64 kW", "6.833 m/s"]);
  const saved = Object.values(await stored(page)).map((text) => JSON.parse(text));
  expect(saved.find((design) => design.practice).parts[0]).toMatchObject({
    answers: { design_power: "2.64 kW" },
    revealed: ["belt_speed"],
  });
  await action(page, "overview").click();
  await expect(page.locator(".stage")).toHaveCount(0);
  await page.locator("[data-part]").click();
  await button(page, "Reveal this part").click();
  await expect(page.locator(".verdict")).toContainText("inside 1000 mm");
  await goHome(page);
  await expect(page.locator(".designs li")).toHaveCount(2);
});

test("a chain's plate opens linked, with its stress picture and its mesh", async ({ page }) => {
  const inputs = {
    torque: "159 N·m",
    speed: "10 rpm",
    driver_teeth: 17,
    driven_teeth: 17,
    chains: 2,
    size: "60",
    plate_yield: "206.8 MPa",
  };
  await page.goto(`./${linkTo({ parts: [{ id: "chain", kind: "roller_chain", inputs }] })}`);
  await button(page, "See the stress in its plate").click();
  expect(Number(await output(page, "plate.peak_stress").getAttribute("data-si")) / 115.14e6).toBeCloseTo(1, 1);
  await expectSi(page, "plate.net_stress", 33.335e6);
  const straight = await picture(page, "plate-stress");
  await input(page, "plate.waist").fill("11");
  await expect.poll(() => picture(page, "plate-stress")).not.toBe(straight);
  const waisted = await picture(page, "plate-stress");
  await page.getByLabel("Show the mesh").check();
  await expect.poll(() => picture(page, "plate-stress")).not.toBe(waisted);
});
