// What each move of a drag costs the main thread.
import { busyClock } from "./keystroke.js";
import { inNewProfile, settle } from "./visit.js";

/**
 * @typedef {object} Dragging
 * @property {string} fragment what to open
 * @property {string} chart
 * @property {[number, number]} at where the mark is, as shares of the chart's width and height
 * @property {[number, number]} by each move, in pixels
 * @property {string} hook a field that must change
 */

/** The CPU time of each move, in ms. @param {import("./visit.js").Build} build @param {Dragging} dragging */
export const moves = (build, { fragment, chart, at, by, hook }) =>
  inNewProfile(build, async (visit) => {
    const { page } = visit;
    await settle(visit, fragment);
    const busy = await busyClock(visit);
    const box = await page.locator(`[data-chart="${chart}"]`).boundingBox();
    if (!box) throw new Error(`There is no ${chart}.`);
    const [x, y] = [box.x + at[0] * box.width, box.y + at[1] * box.height];
    const field = page.locator(`[data-input="${hook}"]`);
    const times = [];
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (let move = 0; move < 21; move++) {
      const [typed, before, steps] = [await field.inputValue(), await busy(), 1 + (move % 3)];
      await page.mouse.move(x + steps * by[0], y + steps * by[1]);
      await page.waitForTimeout(120);
      times.push((await busy()) - before);
      if ((await field.inputValue()) === typed) throw new Error(`The drag left ${hook} as it was.`);
    }
    return times;
  });
