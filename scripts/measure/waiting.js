// The longest that a key would have had to wait while the page searched.
import { inNewProfile, settle } from "./visit.js";

/** Runs in the page: the longest gap between timers, in ms, until the search is done. @returns {Promise<number>} */
const longestGap = () =>
  new Promise((resolve) => {
    let [longest, last, quiet] = [0, performance.now(), 0];
    const tick = () => {
      const now = performance.now();
      [longest, last] = [Math.max(longest, now - last), now];
      quiet = document.querySelector('.found[aria-busy="true"]') ? 0 : quiet + 1;
      if (quiet > 40) resolve(longest);
      else setTimeout(tick);
    };
    tick();
  });

/** @param {import("./visit.js").Build} build @param {import("./keystroke.js").Typing} typing */
export const waits = (build, { fragment, hook, digits, count = 7 }) =>
  inNewProfile(build, async (visit) => {
    await settle(visit, fragment);
    const times = [];
    for (let pressed = 0; pressed < count; pressed++) {
      await visit.page.locator(`[data-input="${hook}"]`).fill(`${digits[pressed % digits.length]}0`);
      times.push(await visit.page.evaluate(longestGap));
    }
    return times;
  });
