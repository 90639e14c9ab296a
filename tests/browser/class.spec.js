import AxeBuilder from "@axe-core/playwright";
import { action, button, download, expect, fixture, goHome, pack, test } from "./support.js";

const answer = (page, hook) => page.locator(`[data-answer="${hook}"]`);
const box = (page, hook) => page.locator(`.answer:has([data-answer="${hook}"])`);
const tally = (page) => page.locator("[data-tally]");
const file = (name, text) => ({ name, mimeType: "application/json", buffer: Buffer.from(text) });

async function start(page, id, name) {
  await page.getByLabel("Student ID").fill(id);
  await page.getByLabel("Name", { exact: true }).fill(name);
  await action(page, "start").click();
  await expect(page.locator(".who")).toContainText(id);
}

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

async function printed(page, label) {
  await button(page, label).click();
  return page.locator("#report");
}

test.beforeEach(({ page }) => page.addInitScript(() => (window.print = () => {})));

test("a lecturer sets an exercise, hears of the values that fail, and prints for a list", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await action(page, "exercise").click();
  await expect(page.locator("main")).toContainText("homework, not exams");
  await action(page, "set-exercise").click();
  await page.getByLabel("The givens are listed").fill("Size the <b>belt</b>.");
  await button(page, "None").click();
  await expect(page.locator(".trial")).toContainText("asks no step");
  await page.locator('[data-ask="belt.design_power"]').check();
  await page.locator('[data-ask="belt.belt_speed"]').check();
  await action(page, "undo").click();
  await expect(page.locator("[data-ask]:checked")).toHaveCount(1);

  await page.getByLabel("Vary an input").selectOption("belt.power");
  const values = page.getByLabel("Values, with ; between them");
  await values.fill("3; 9000");
  await values.press("Enter");
  await expect(page.locator(".trial li")).toHaveText([/^9000 kW V-belt/]);
  await button(page, "Use a range").click();
  for (const [label, typed] of [
    ["To", "4"],
    ["Step", "0.5"],
  ]) {
    await page.getByLabel(label, { exact: true }).fill(typed);
    await page.keyboard.press("Enter");
  }
  await expect(page.locator(".trial")).toContainText(/3 of 3.* None of those ends in an error/);
  await expect(page.locator(".qr svg")).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("For paper").fill("6512345 สมชาย ใจดี\n6512346\tมาลี");
  await expect((await printed(page, "Print worksheets")).locator(".who")).toHaveText([
    /6512345.*สมชาย ใจดี/,
    /6512346.*มาลี/,
  ]);
  await expect((await printed(page, "Print the answer key")).locator("table").last()).toContainText(
    /สมชาย ใจดี(3\.6|4\.2|4\.8) kW/,
  );
  const { bytes } = await download(page, button(page, "Download the exercise"));
  expect(String(bytes)).not.toContain("6512345");

  await page.goto(await page.locator("[data-share-link]").inputValue());
  await expect(page.locator(".question-text")).toHaveText("Size the <b>belt</b>.");
  await start(page, "6512345", "สมชาย");
  await expect(page.locator("[data-answer]")).toHaveCount(1);
});

test("a student answers, resumes and hands in, and the lecturer sees the work", async ({ page }) => {
  const exercise = await fixture("exercise-1.json");
  const [power, speed] = JSON.parse(await fixture("exercise-1-draws.json"))["6512345"];
  await page.goto(`./${pack(exercise)}`);
  await start(page, "6512345", "สมชาย");
  await expect(page.locator(".givens").first()).toContainText(new RegExp(`${power}.*${speed}`));
  await expect(page.locator("[data-input], [data-output], canvas")).toHaveCount(0);

  await answer(page, "belt.design_power").fill("lots");
  await page.keyboard.press("Tab");
  await expect(answer(page, "belt.output_speed")).toBeFocused();
  await expect(tally(page)).toContainText("blank 7");
  for (const factor of [1200, 1.2]) {
    await answer(page, "belt.design_power").fill(String(factor * parseFloat(power)));
    await page.keyboard.press("Enter");
  }
  await expect(box(page, "belt.design_power")).toContainText(`Right.First try: ${1200 * parseFloat(power)} kW`);
  await box(page, "belt.belt_speed").getByRole("button").click();
  for (let times = 0; times < 2; times++) await action(page, "undo").click();
  await expect(tally(page)).toContainText("revealed 1");
  for (let times = 0; times < 2; times++) await action(page, "redo").click();

  const arc = page.locator('.asked:has([data-answer="belt.arc_factor"])');
  await arc.getByText("V-belt arc factors", { exact: true }).click();
  await expect(arc.getByRole("row", { name: "1 0.82", exact: true })).toBeVisible();
  await answer(page, "belt.x").fill("1");
  await page.keyboard.press("Enter");
  await page.keyboard.type("0.8");
  await page.reload();
  await expect(answer(page, "belt.arc_factor")).toHaveValue("0.8");
  await goHome(page);
  await page.goto(`./${pack(exercise)}`);
  await answer(page, "belt.arc_factor").press("End");
  await page.keyboard.type("2");
  await action(page, "hand-in").click();
  await expect(tally(page)).toHaveText("1 of 7 right · carried 1 · slips 1 · blank 3 · revealed 1");
  await expect(tally(page)).toBeInViewport();
  await expectAccessible(page);
  await expect(await printed(page, "Print or save as PDF")).toContainText(/Arc factor0\.820\.82Carried/);
  const { name, bytes } = await download(page, button(page, "Download my file"));
  expect(name).toMatch(/^6512345 สมชาย/);
  const link = await page.locator("[data-share-link]").inputValue();

  await button(page, "Not you?").click();
  await start(page, "6512346", "มาลี");
  await expect(tally(page)).toContainText("blank 7");

  await page.goto("./#class");
  await page.getByLabel("Open the exercise's file").setInputFiles(file("exercise.json", exercise));
  await page.getByLabel("Add files").setInputFiles([file(name, bytes), file("broken.json", "{")]);
  await expect(page.locator(".grid tbody tr")).toHaveText([
    /^broken\.json.*cut short/,
    /^6512345สมชาย1\/71✓\*–\?✗→––$/,
  ]);
  await expect(page.locator(".common-slips")).toContainText("factor of 1000");
  await page.getByLabel("Or paste their links").fill(`ส่งงานครับ ${link} ขอบคุณครับ`);
  await button(page, "Read").last().click();
  await expect(page.locator(".grid .remarks", { hasText: "Duplicate ID" })).toHaveCount(2);
  await expectAccessible(page);
  expect(String((await download(page, button(page, "Marks as CSV"))).bytes)).toContain('6512345,"สมชาย",7,1,1,1,3,1,0');
  await button(page, "6512345").first().click();
  await expect(page.locator(".students-work")).toContainText(power);
});

test("files can be dropped on the class", async ({ page }) => {
  await page.goto("./#class");
  await page.getByLabel("Or paste its link").fill(pack(await fixture("exercise-1.json")));
  await page.keyboard.press("Enter");
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const carried = new DataTransfer();
      carried.items.add(new File([text], "a.json"));
      return carried;
    },
    await fixture("handed-in-1.json"),
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.locator(".grid tbody tr")).toHaveText([/สมชาย ใจดี1\/7/]);
});

test("a practice link shows its question, and an unreadable answer reveals nothing", async ({ page }) => {
  const design = JSON.parse(await fixture("practice-1.json"));
  Object.assign(design.parts[0], { notes: "Find the speed.", answers: {}, revealed: [] });
  await page.goto(`./${pack(JSON.stringify(design))}`);
  await expect(page.locator(".practice")).toContainText("Find the speed.");
  await page.locator("[data-answer$='.design_power']").fill("lots");
  await page.keyboard.press("Enter");
  await expect(page.locator("[data-grade=unreadable]")).toHaveCount(1);
  await expect(page.locator("[data-output$='.design_power']")).toHaveCount(0);
});
