// How long a Word file takes.
import { inNewProfile, settle } from "./visit.js";

/** From the click to the download, for the corn sheller in Thai. @param {import("./visit.js").Build} build */
export const wordExport = (build) =>
  inNewProfile(build, async (visit) => {
    const { page } = visit;
    await settle(visit, "");
    await page.locator("[data-action=thai]").click();
    await page.locator('a[href^="#example=sheller"]').click();
    await page.locator("[data-action=export]").click();
    const start = performance.now();
    await Promise.all([page.waitForEvent("download"), page.locator("[data-action=word]").click()]);
    return [performance.now() - start];
  });
