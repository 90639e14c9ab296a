// What a keystroke costs the main thread.
import { inNewProfile, settle } from "./visit.js";

/**
 * @typedef {object} Typing
 * @property {string} fragment what to open
 * @property {string} hook the field
 * @property {string} digits typed in turn, each over the digit at `place`
 * @property {number} [place]
 * @property {number} [count]
 * @property {number} [pause] in ms after each key; work done in it is counted
 * @property {string} [until] what must then be on show
 * @property {boolean} [isScriptOnly] whether to leave out the browser's style, layout and painting
 * @property {boolean} [isUnheard] whether the page is kept from hearing the keys
 */

/** Runs before the page's own scripts, so that its listeners come first. */
function keepKeysFromPage() {
  for (const type of ["keydown", "keypress", "keyup", "beforeinput", "input", "change", "select", "selectionchange"]) {
    addEventListener(type, (event) => event.stopImmediatePropagation(), true);
  }
}

/** Gives a clock of the main thread's CPU time, in ms. @param {import("./visit.js").Visit} visit */
export async function busyClock({ session }, isScriptOnly = false) {
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const metric = async (/** @type {string} */ wanted) =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted)?.value ?? NaN;
  // The browser's own work in answering these calls is not the page's.
  const tasks = async () => (await metric("TaskDuration")) - (await metric("DevToolsCommandDuration"));
  const drawing = async () =>
    (await metric("TaskOtherDuration")) + (await metric("LayoutDuration")) + (await metric("RecalcStyleDuration"));
  return async () => 1000 * ((await tasks()) - (isScriptOnly ? await drawing() : 0));
}

/** The CPU time of each press, in ms. @param {import("./visit.js").Build} build @param {Typing} typing */
export const keystrokes = (
  build,
  { fragment, hook, digits, place = 0, count = 41, pause = 120, until = "main", isUnheard, isScriptOnly },
) =>
  inNewProfile(build, async (visit) => {
    const { page } = visit;
    if (isUnheard) await page.addInitScript(keepKeysFromPage);
    await settle(visit, fragment);
    const busy = await busyClock(visit, isScriptOnly);
    const field = page.locator(`[data-input="${hook}"]`);
    const times = [];
    await field.focus();
    for (let pressed = 0; pressed < count; pressed++) {
      await field.evaluate(
        (/** @type {HTMLInputElement} */ element, at) => element.setSelectionRange(at, at + 1),
        place,
      );
      await page.waitForTimeout(40);
      const before = await busy();
      await page.keyboard.press(digits[pressed % digits.length]);
      // A script that watched for the paint would itself be counted.
      await page.waitForTimeout(pause);
      times.push((await busy()) - before);
      await page.locator(until).first().waitFor();
    }
    return times;
  });
