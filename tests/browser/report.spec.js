import { execFileSync } from "node:child_process";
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
    "Summary",
    "Parts to buy",
    "Inputs",
    "Steps",
    "Checks",
    "Warnings",
    "Notes",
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
