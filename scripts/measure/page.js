// Measures dist/ beside the build of another commit, in Chromium.
// usage: node scripts/measure/page.js [COMMIT] [--only PATTERN]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../site/browsers.js";
import { BELT_KEYSTROKE, ROWS } from "./rows.js";

/** @typedef {import("./rows.js").Row} Row */

const FIRST_RELEASE = "aa72e9d";

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The builds take turns, and at going first too, so that a machine that speeds up or slows down favours neither.
 * @param {Row} row @param {import("./visit.js").Build[]} builds
 */
async function sideBySide({ measure, runs }, builds) {
  const sides = builds.map((build) => ({ build, samples: /** @type {number[]} */ ([]) }));
  for (let run = 0; run < runs; run++) {
    for (const { build, samples } of run % 2 ? sides.toReversed() : sides) samples.push(...(await measure(build)));
  }
  return sides.map(({ samples }) => median(samples));
}

/** @param {Row} row @param {number} before @param {number} now */
function verdicts({ ratio, limit, aim }, before, now) {
  /** @param {string} kind @param {number | undefined} most @param {number} value */
  const judge = (kind, most, value) =>
    most === undefined ? [] : `${kind} ${most}: ${value <= most ? "met" : "MISSED"}`;
  return [judge("target ratio", ratio, now / before), judge("target", limit, now), judge("aim", aim, now)].flat();
}

/** @param {string} name @param {string[]} figures @param {string[]} [notes] */
function printLine(name, figures, notes = []) {
  console.log(`${name.padEnd(42)}${figures.map((text) => text.padStart(11)).join("")}  ${notes.join("; ")}`.trimEnd());
}

const { values, positionals } = parseArgs({ options: { only: { type: "string" } }, allowPositionals: true });
const [commit = FIRST_RELEASE] = positionals;
const rows = ROWS.filter(({ name }) => new RegExp(values.only ?? "", "i").test(name));
if (!rows.length) throw new Error(`No row matches. They are:\n${ROWS.map(({ name }) => name).join("\n")}`);

const baseline = rows.every((row) => row.isNew)
  ? ""
  : execFileSync("scripts/measure/baseline", [commit], { stdio: ["inherit", "pipe", "inherit"] });
const browser = await chromium.launch(chromiumOptions());
const builds = [String(baseline).trim(), "dist"].map((folder) => ({ browser, folder }));

console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}`);
printLine("", [commit.slice(0, 10), "this", "ratio"]);
const [belt] = rows.some((row) => row.belts) ? await sideBySide(BELT_KEYSTROKE, builds.slice(1)) : [];
if (belt) printLine("The V-belt's keystroke, for the elements", ["", `${belt.toFixed(1)} ms`]);
let above = NaN;
for (const row of rows) {
  if (row.isNew) {
    const [now] = await sideBySide(row, builds.slice(1));
    const limit = row.belts ? row.belts * belt : row.likeTheRowAbove ? above : row.limit;
    printLine(
      row.name,
      ["", `${now.toFixed(1)} ms`, ""],
      verdicts({ ...row, limit: limit && Number(limit.toFixed(1)) }, NaN, now),
    );
    above = now;
    continue;
  }
  const [before, now] = await sideBySide(row, builds);
  const figures = [before, now].map((value) => `${value.toFixed(1)} ${row.unit ?? "ms"}`);
  printLine(row.name, [...figures, (now / before).toFixed(2)], verdicts(row, before, now));
}
await browser.close();
