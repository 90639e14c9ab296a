import jsQR from "jsqr";
import {
  button,
  download,
  expect,
  expectSi,
  fixture,
  goHome,
  input,
  linkTo,
  pack,
  shareLink,
  stored,
  test,
  upload,
  openSmallestBelt,
} from "./support.js";

test("a link with a Thai name opens the same in a fresh profile", async ({ page, context, browser }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openSmallestBelt(page);
  await page.getByLabel("Name of the design").fill("เครื่องสูบน้ำ");
  await input(page, "belt.power").fill("5.5");
  await input(page, "belt.target_speed").fill("600");
  const link = await shareLink(page);
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(link);

  const teacher = await browser.newPage();
  await teacher.goto(link);
  await expect(teacher.locator(".design-name")).toHaveValue("เครื่องสูบน้ำ");
  await expectSi(teacher, "belt.inside_length", 1.575);
  expect(await stored(teacher)).toEqual({});
  await teacher.close();
});

test("the QR code holds the link", async ({ page }) => {
  await page.goto("./#new=spur_gear");
  const link = await shareLink(page);
  const pixels = await page.locator(".qr svg").evaluate(async (svg) => {
    const [canvas, size] = [document.createElement("canvas"), svg.viewBox.baseVal.width * 4];
    Object.assign(canvas, { width: size, height: size });
    const pen = canvas.getContext("2d");
    pen.scale(4, 4);
    for (const path of svg.children) {
      pen.fillStyle = path.getAttribute("fill") ?? "#000";
      pen.fill(new Path2D(path.getAttribute("d")));
    }
    return { size, data: [...pen.getImageData(0, 0, size, size).data] };
  });
  expect(jsQR(Uint8ClampedArray.from(pixels.data), pixels.size, pixels.size).data).toBe(link);
});

test("a bad link or file names its cause and changes nothing stored", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await input(page, "belt.power").fill("3");
  const [link, before] = [await shareLink(page), await stored(page)];
  const tooMany = Array.from({ length: 1001 }, (_, at) => ({ id: `p${at}`, kind: "v_belt" }));
  for (const [address, cause] of [
    [link.slice(0, -40), "cut short"],
    [`${link.slice(0, -40)}!!${link.slice(-38)}`, "garbled"],
    ["./#d=__________8", "do not unpack"],
    [`./${pack("hello")}`, "not JSON"],
    [`./${linkTo({ millwright: 2 })}`, "newer version"],
    [`./${linkTo({ parts: tooMany })}`, "limit is 1000"],
    [`./${pack(Buffer.alloc(200_000_000, 32))}`, "5 MB"],
  ]) {
    await page.goto(address);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  await button(page, "Dismiss").click();
  for (const [bytes, cause] of [
    ['{"name": "package"}', "not a Millwright design"],
    [Buffer.from("89504e470d0a1a0a0000000d49484452ff", "hex"), "not text"],
    [Buffer.alloc(6_000_000, 32), "5 MB"],
  ]) {
    await upload(page, bytes);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  expect(await stored(page)).toEqual(before);
});

test("a file re-saved as UTF-16 with CRLF opens, and exports whole", async ({ page }) => {
  const text = await fixture("design-1.json");
  await page.goto("./");
  await upload(page, Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"));
  await expect(page.locator("[data-status=pass]")).toHaveCount(3);
  await goHome(page);
  const file = await download(page, button(page, "Export: เครื่องสีข้าว"));
  expect(file.name).toBe("เครื่องสีข้าว.json");
  expect(JSON.parse(file.bytes)).toMatchObject(JSON.parse(text));
});

test("a link opens with whatever a chat has put round it", async ({ page }) => {
  await page.goto("./#new=v_belt");
  await input(page, "belt.power").fill("3");
  const link = await shareLink(page);
  for (const ending of [".", ")", "%20", "ครับ", "&fbclid=IwAR_x-1"]) {
    await goHome(page);
    await page.goto(link + ending);
    await expectSi(page, "belt.output_power", 3000);
  }
  await goHome(page);
  await page.getByLabel("Paste a shared link").fill(`งานข้อ #2 (${link}) ส่งพรุ่งนี้ thanks`);
  await button(page, "Open link").click();
  await expectSi(page, "belt.output_power", 3000);
});

test("a link whose checksum disagrees is refused", async ({ page }) => {
  const link = (await fixture("link-1-checksum.txt")).trim().replace(/^[^#]*/, "./");
  await page.goto(`${link}&part=gears`);
  await expectSi(page, "gears.output_speed", 19.9607);
  await page.goto(link.slice(0, -3) + (link.at(-3) === "A" ? "B" : "A") + link.slice(-2));
  await expect(page.getByRole("alert")).toContainText("changed on the way");
});

test("where there is no clipboard, as on plain http, the link is selected and the page says so", async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await page.goto("./#new=v_belt");
  const link = await shareLink(page);
  await button(page, "Copy").click();
  await expect(page.locator(".panel").getByRole("status")).toContainText("the link is selected");
  const field = page.locator("[data-share-link]");
  await expect(field).toBeFocused();
  expect(await field.evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd))).toBe(link);
});

test.describe(() => {
  test.use({ userAgent: "Mozilla/5.0 (Linux; Android 13; wv) Chrome/120.0 Mobile Safari/537.36 Line/13.21.1/IAB" });

  test("LINE's own browser offers the way out, with the design as it now is", async ({ page }) => {
    await page.goto("./#new=v_belt");
    await input(page, "belt.power").fill("3");
    const wayOut = page.getByRole("link", { name: "Open in your browser" });
    await expect(wayOut).toHaveAttribute("href", /\?openExternalBrowser=1#d=/);
    await wayOut.click();
    await expect(page).toHaveURL(/openExternalBrowser/);
    await expectSi(page, "belt.output_power", 3000);
  });
});
