// What a first visit costs, in bytes and in time.
import { inNewProfile, settle } from "./visit.js";

/** @typedef {import("./visit.js").Build} Build */

const SLOW_LINE = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

/** The kB that a host which gzips sends until the page works offline. @param {Build} build @param {Record<string, string>} [headers] */
export const firstVisit = (build, headers = {}) =>
  inNewProfile(
    build,
    async (visit) => {
      await settle(visit, "#new=v_belt");
      // The browser looks for a newer worker a little later.
      await visit.page.waitForTimeout(2000);
      return [visit.site.bytesSent() / 1000];
    },
    { gzip: true, headers: () => headers },
  );

/**
 * The time from navigation to the first frame that shows something.
 * @param {Build} build @param {string} fragment @param {string} selector @param {"line" | "cpu"} slow
 */
export const timeToShow = (build, fragment, selector, slow) =>
  inNewProfile(build, async ({ page, session, site }) => {
    if (slow === "cpu") await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    else await session.send("Network.enable").then(() => session.send("Network.emulateNetworkConditions", SLOW_LINE));
    await page.addInitScript((sought) => {
      const look = () =>
        [...document.querySelectorAll(sought)].some((element) => element.checkVisibility())
          ? setTimeout(() => performance.mark("shown"))
          : requestAnimationFrame(look);
      requestAnimationFrame(look);
    }, selector);
    await page.goto(site.url + fragment);
    const mark = await page.waitForFunction(() => performance.getEntriesByName("shown")[0]?.startTime, null, {
      polling: 500,
    });
    return [await mark.jsonValue()];
  });
