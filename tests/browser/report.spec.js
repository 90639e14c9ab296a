import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { action, button, download, expect, fixture, pack, test } from "./support.js";

async function openDesign(page, change = {}) {
  await page.goto(`./${pack(JSON.stringify({ ...JSON.parse(await fixture("design-1.json")), ...change }))}`);
  await action(page, "export").click();
}

const pdfText = async (page) =>
  String(execFileSync("pdftotext", ["-", "-"], { input: await page.pdf({ preferCSSPageSize: true }) }));

test("the report has the whole design, or one part", async ({ page }) => {
  await openDesign(page);
  await page.getByLabel("Author").fill("Class 2B");
  await page.getByLabel("Date").fill("1 March");
  const whole = await pdfText(page);
  for (const words of [
    "Class 2B · 1 March",
    "Chapter 3",
    "Given",
    "Substituting",
    "Checks",
    "Cautions",
    "Therefore use",
    "Parts to buy",
    "Sprocket",
    "Design power (kW)",
  ]) {
    expect(whole).toContain(words);
  }
  expect(whole).not.toContain("Add a part");
  await page.getByLabel("This part", { exact: true }).check();
  const one = await pdfText(page);
  expect([one.includes("Wrap angle"), one.includes("Sprocket")]).toEqual([true, false]);
});

test("the preview follows the settings, which stay with the design", async ({ page }) => {
  await openDesign(page);
  await button(page, "Preview").click();
  const chapter = page.locator("main .chapter");
  await expect(chapter).toContainText("Pulley width");
  await page.getByLabel("Chapter", { exact: true }).selectOption("5");
  await page.getByLabel("Its title").fill("Sizing");
  await page.getByLabel("Short form").check();
  await page.getByLabel("N/mm²").check();
  await page.reload();
  await expect(chapter.locator("h1").first()).toHaveText("Chapter 5 Sizing");
  await expect(chapter).toContainText("N/mm²");
  await expect(chapter).not.toContainText(/Pulley width|MPa/);
  await expect(chapter.locator(".tag").first()).toHaveText("(5.1)");
});

test("a Word file is made offline, with its progress shown and its figures sharp", async ({ page, context }, info) => {
  await page.goto("./#example=dynamometer");
  await expect(page.locator("[data-offline]")).toContainText("Works offline");
  await context.setOffline(true);
  await action(page, "thai").click();
  await action(page, "export").click();
  const [{ name, bytes }] = await Promise.all([
    download(page, action(page, "word")),
    page.locator(".panel progress").waitFor(),
  ]);
  expect(name).toMatch(/\.docx$/);
  const path = info.outputPath("chapter.docx");
  await writeFile(path, bytes);
  const part = (name) => execFileSync("unzip", ["-p", path, name], { maxBuffer: 1e8 });
  expect(String(part("word/document.xml"))).toMatch(/จากสมการ.*<m:oMath>.*แทนค่า/);
  expect(part("word/media/figure1.png").readUInt32BE(16)).toBeGreaterThanOrEqual(1300);
  await expect(page.locator(".panel progress")).toHaveCount(0);
});

test("steps come in the textbook's style too, and one is copied as LaTeX or MathML", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("./#new=v_belt");
  const speed = page.locator('.step:has([data-output="belt.belt_speed"])');
  await expect(speed.locator(".numbers")).toContainText("rpm");
  await action(page, "textbook").click();
  await page.reload();
  await expect(speed.locator(".numbers")).toHaveText("=π×100×145060×1000");
  await action(page, "copy-steps").click();
  const copied = async (name) => {
    await speed.getByRole("button", { name }).click();
    await expect(speed.locator("output")).toHaveText("Copied.");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copied("LaTeX")).toContain(
    String.raw`\frac{\pi  \times 100 \times 1450}{60 \times 1000} = 7.592\ \mathrm{m/s}`,
  );
  await expect.poll(() => copied("MathML")).toMatch(/^<math xmlns=.*<mfrac>.*7\.592/);
});

test("results export as CSV with Thai intact and no live formula", async ({ page }) => {
  const design = JSON.parse(await fixture("design-1.json"));
  design.parts[1].title = "=1+1;=2";
  await openDesign(page, design);
  const { bytes } = await download(page, button(page, "Results as CSV"));
  expect(bytes.subarray(0, 3).toString("hex")).toBe("efbbbf");
  expect(String(bytes)).toContain('"belt","สายพานขั้นที่ 1","result","inside_length","Inside length",1575,"mm"\r\n');
  expect(String(bytes)).toContain(`"gears","'=1+1;=2"`);
});

test("a figure exports as SVG and PNG", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await action(page, "thai").click();
  const svg = String((await download(page, button(page, "SVG").first())).bytes);
  const parsed = await page.evaluate((text) => {
    const drawing = new DOMParser().parseFromString(text, "image/svg+xml");
    return [drawing.querySelector("parsererror"), drawing.documentElement.textContent.includes("กำลังออกแบบ (kW)")];
  }, svg);
  expect(parsed).toEqual([null, true]);
  const png = await download(page, button(page, "PNG").first());
  expect([png.name, png.bytes.toString("latin1", 1, 4), png.bytes.readUInt32BE(16)]).toEqual([
    "belt-belt-selection.png",
    "PNG",
    1680,
  ]);
});
