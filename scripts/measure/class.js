// How long a class takes to mark.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inNewProfile, settle } from "./visit.js";

const FILES = 400;

/** From giving the files to the frame that shows them all. @param {import("./visit.js").Build} build */
export const markClass = (build) =>
  inNewProfile(build, async (visit) => {
    const { page } = visit;
    const folder = mkdtempSync(join(tmpdir(), "millwright-"));
    // The slowest kind of file: with slips to follow, a second try, and givens that are not those set.
    const work = JSON.parse(readFileSync("tests/fixtures/handed-in-1.json", "utf8"));
    Object.assign(work.parts[0].answers, { x: "1", arc_factor: "0.82", required_belts: "2" });
    const paths = Array.from({ length: FILES }, (_, at) => join(folder, `${at}.json`));
    paths.forEach((path, at) => writeFileSync(path, JSON.stringify({ ...work, student: String(6500000 + at) })));
    await settle(visit, "#class");
    await page.getByLabel("Open the exercise's file").setInputFiles("tests/fixtures/exercise-1.json");
    await page.getByText("Marking against").waitFor();
    await page.evaluate(() => addEventListener("change", () => performance.mark("given"), true));
    await page.getByLabel("Add files").setInputFiles(paths);
    await page.waitForFunction((count) => document.querySelectorAll(".grid tbody tr").length === count, FILES);
    const time = await page.evaluate(async () => {
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      return performance.measure("marked", "given").duration;
    });
    rmSync(folder, { recursive: true });
    return [time];
  });
