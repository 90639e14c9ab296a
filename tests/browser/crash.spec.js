import AxeBuilder from "@axe-core/playwright";
import { test as base, button, download, expect, input, output } from "./support.js";

// The usual page fails its test on a script error.
const test = base.extend({
  page: async ({ browser }, use) => {
    const context = await browser.newContext();
    await use(await context.newPage());
    await context.close();
  },
});

const crash = (page) => page.getByRole("alert").filter({ hasText: /stopped working|หยุดทำงาน/ });

async function openBelt(page) {
  await page.goto("#new=v_belt");
  await expect(output(page, "belt.design_power")).toBeVisible();
}

/** Makes a browser call throw through the page's own module, as it draws the result of a keystroke. */
async function crashOnTyping(page, text) {
  await input(page, "belt.power").evaluate((field) =>
    field.addEventListener(
      "input",
      () => {
        CanvasRenderingContext2D.prototype.beginPath = () => document.querySelector("not a selector!");
      },
      true,
    ),
  );
  await input(page, "belt.power").fill(text);
}

const WASM_BODIES = { trap: [0x00, 0x00], recursion: [0x10, 0x00] };

/** Runs a module of one function, `f`, whose body is two bytes long, and leaves what it throws uncaught. */
const runWasm = (page, body, how) =>
  page.evaluate(
    async ([code, isInPromise]) => {
      const sections = [
        [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0], // header
        [1, 4, 1, 0x60, 0, 0], // types
        [3, 2, 1, 0], // functions
        [7, 5, 1, 1, 0x66, 0, 0], // exports
        [10, 6, 1, 4, 0, ...code, 0x0b], // code
      ];
      const { f } = (await WebAssembly.instantiate(new Uint8Array(sections.flat()))).instance.exports;
      if (isInPromise) Promise.resolve().then(f);
      else setTimeout(f);
    },
    [WASM_BODIES[body], how === "promise"],
  );

test("a browser call that throws through the module hides every result, and a reload mends it", async ({ page }) => {
  await openBelt(page);
  await crashOnTyping(page, "3");
  await expect(crash(page)).toBeFocused();
  await expect(output(page, "belt.design_power")).toBeHidden();
  expect(await input(page, "belt.power").evaluate((field) => field.closest("[inert]") !== null)).toBe(true);
  expect((await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa"]).analyze()).violations).toEqual([]);
  await button(page, "Reload").press("Enter");
  await expect(output(page, "belt.design_power")).toBeVisible();
});

test("the design is offered as it was last typed, and the home page is a way out", async ({ page }) => {
  await openBelt(page);
  await crashOnTyping(page, "3.25");
  const file = await download(page, button(page, "Download the design"));
  expect(file.name).toMatch(/\.json$/);
  expect(JSON.stringify(JSON.parse(file.bytes).parts[0].inputs.power)).toContain("3.25");
  await button(page, "Home page").click();
  await expect(page.locator('a[href="#new=v_belt"]:visible')).toBeVisible();
});

for (const body of Object.keys(WASM_BODIES)) {
  for (const how of ["timer", "promise"]) {
    test(`a ${body} in a ${how} is a crash; with no design open, no file is offered`, async ({ page }) => {
      await page.goto("");
      await expect(page.locator("#splash")).toHaveCount(0);
      await runWasm(page, body, how);
      await expect(crash(page).getByRole("button")).toHaveText(["Reload", "Home page"]);
    });
  }
}

test("a panic's message is shown as text, under a message in the page's language", async ({ page }) => {
  await openBelt(page);
  await button(page, "ไทย").click();
  await expect(page.locator("html")).toHaveAttribute("lang", "th");
  await page.evaluate(() => (window.millwrightPanic = "index <b>7</b> is out of bounds"));
  await runWasm(page, "trap", "timer");
  await expect(crash(page)).toContainText(/หยุดทำงาน.*index <b>7<\/b> is out of bounds/);
});

test("errors that are not the module's leave the page working", async ({ page }) => {
  await openBelt(page);
  await page.evaluate(async () => {
    dispatchEvent(
      new ErrorEvent("error", { message: "ResizeObserver loop completed with undelivered notifications." }),
    );
    reportError(new Error("of another script"));
    // An extension's listener, called while the module was moving the focus.
    const stack = "Error\n at chrome-extension://abc/content.js:1:1\n at wasm://wasm/0a:wasm-function[7]:0x1f";
    reportError(Object.assign(new Error(), { stack }));
    Promise.reject(undefined);
    await new Promise((done) => addEventListener("unhandledrejection", done));
  });
  await input(page, "belt.power").fill("5.5");
  await expect(output(page, "belt.design_power")).toHaveText("6.6 kW");
  await expect(crash(page)).toHaveCount(0);
});
