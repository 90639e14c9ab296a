// What the benchmark measures, and the targets.
import { deflateRawSync } from "node:zlib";
import { markClass } from "./class.js";
import { moves } from "./drag.js";
import { wordExport } from "./export.js";
import { keystrokes } from "./keystroke.js";
import { openLinked } from "./linked-parts.js";
import { firstVisit, timeToShow } from "./loading.js";
import { waits } from "./waiting.js";

/**
 * @typedef {object} Row
 * @property {string} name
 * @property {(build: import("./visit.js").Build) => Promise<number[]>} measure one run's samples
 * @property {number} runs of each build
 * @property {string} [unit] ms unless given
 * @property {number} [ratio] the target, as a share of the baseline's figure
 * @property {number} [limit] the target, in the row's unit
 * @property {number} [belts] the target, in keystrokes of the V-belt on the same build
 * @property {boolean} [likeTheRowAbove] whether the target is the figure of the row before it
 * @property {number} [aim]
 * @property {boolean} [isNew] the first release has nothing to compare it with
 */

const DRIVES = Object.entries({
  "V-belt": { fragment: "#new=v_belt", hook: "belt.power", digits: "345" },
  "spur gears": { fragment: "#new=spur_gear", hook: "gears.power", digits: "234" },
  "roller chain": { fragment: "#new=roller_chain", hook: "chain.power", digits: "345" },
});
const MOTOR = { fragment: "#example=sheller&part=motor", hook: "motor.speed", digits: "3456", place: 2 };
const SHAFT = {
  fragment: "#example=sheller&part=countershaft",
  hook: "countershaft.bearing_b",
  digits: "5632",
  place: 1,
};
/** @param {object[]} parts */
const linkTo = (parts) => `#d=${deflateRawSync(JSON.stringify({ millwright: 1, parts })).toString("base64url")}`;
/** Each opens with its sizes on auto, and is typed into at the first digit of a load. */
const ELEMENTS = Object.entries({
  wedge_belt: "belt.power",
  timing_belt: "belt.speed",
  flat_belt: "belt.power",
  helical_gear: "gears.power",
  worm_gear: "worm.power",
  bevel_gear: "gears.power",
  planetary: "planetary.power",
  bolt: "bolt.force",
  bolt_group: "bolts.load_x",
  weld_group: "welds.load_x",
  power_screw: "screw.force",
  press_fit: "press.torque",
  clutch: "clutch.power",
  flywheel: "flywheel.speed",
});
/** @type {[string, import("./drag.js").Dragging, string][]} each with the digits to type in its field */
const DRAGS = [
  [
    "a belt's point",
    { fragment: "#new=v_belt", chart: "belt-selection", at: [0.72, 0.5], by: [0, -5], hook: "belt.power" },
    "345",
  ],
  [
    "a gear's power",
    { fragment: "#new=spur_gear", chart: "gear-wear", at: [0.54, 0.67], by: [30, 0], hook: "gears.power" },
    "234",
  ],
  [
    "a shaft's load",
    { fragment: "#new=shaft", chart: "shaft-diagrams", at: [0.36, 0.08], by: [40, 0], hook: "shaft.loads.1.position" },
    "231",
  ],
];
const TWENTY_SEGMENTS = {
  fragment: linkTo([
    {
      id: "stepped",
      kind: "stepped_shaft",
      inputs: {
        segments: Array.from({ length: 20 }, (_, at) => ({
          length: "30 mm",
          diameter: `${30 + 2 * Math.min(at, 19 - at)} mm`,
        })),
        bearing_a: "40 mm",
        bearing_b: "560 mm",
        loads: [
          { position: "200 mm", horizontal: "900 N", vertical: "-400 N", torque: "90 N·m", mass: "4 kg" },
          { position: "590 mm", vertical: "-700 N", balances: true, mass: "3 kg" },
        ],
        notches: [{ position: "200 mm", length: "18 mm" }],
        speed: "900 rpm",
      },
    },
  ]),
  hook: "stepped.bearing_a",
  digits: "235",
};
/** A calculation in which every line needs the one before, so that a key in the first changes them all. @param {number} count */
function calculation(count) {
  const line = (/** @type {number} */ at) => ({
    name: `x_${at}`,
    value: at ? `=sqrt(x_${at - 1}^2 + (3 mm)^2)` : "500 mm",
  });
  const parts = [
    { id: "calc", kind: "calculation", inputs: { lines: Array.from({ length: count }, (_, at) => line(at)) } },
  ];
  return { fragment: linkTo(parts), hook: "calc.lines.1.value", digits: "345", count: count > 200 ? 7 : 21 };
}
const PLATE = { fragment: "#new=link_plate", hook: "plate.hole", digits: "689", count: 11 };
const SEARCH = {
  fragment: "#search",
  hook: "search.output_speed",
  digits: "345",
  count: 7,
  pause: 900,
  until: ".merit",
};
const HOPELESS = {
  ...SEARCH,
  fragment: "#search&reducer=false&max_diameter=150%20mm&min_distance=3%20m&no_slip=true&shafts=right_angle",
  until: ".found .error:not(:empty)",
};

/** @param {string} name @param {import("./keystroke.js").Typing} typing @param {Partial<Row>} [targets] @returns {Row} */
const typed = (name, typing, targets) => ({ name, runs: 2, measure: (build) => keystrokes(build, typing), ...targets });

/** @param {number} count @returns {Row[]} */
const linked = (count) => [
  {
    name: `${count} linked parts, to open`,
    runs: 1,
    measure: async (build) => [(await openLinked(build, count)).time],
  },
  {
    name: `${count} linked parts, memory added`,
    unit: "MB",
    runs: 1,
    measure: async (build) => [(await openLinked(build, count)).megabytes],
  },
];

export const BELT_KEYSTROKE = typed("Keystroke, V-belt", { ...DRIVES[0][1], count: 21 }, { runs: 3 });

/** @param {string} name @param {import("./keystroke.js").Typing} typing @param {number} belts @returns {Row[]} */
const element = (name, typing, belts) => [
  typed(`Element ${name}, script`, { ...typing, count: 21, isScriptOnly: true }, { runs: 1, belts, isNew: true }),
  typed(`Element ${name}, keystroke`, { ...typing, count: 21 }, { runs: 1, isNew: true }),
];

/** @type {Row[]} */
export const ROWS = [
  { name: "First visit, no ETags", unit: "kB", limit: 950, runs: 1, measure: firstVisit },
  {
    name: "First visit, no-store",
    unit: "kB",
    runs: 1,
    measure: (build) => firstVisit(build, { "Cache-Control": "no-store" }),
  },
  {
    name: "First result, 1.6 Mbit/s",
    ratio: 0.65,
    runs: 3,
    measure: (build) => timeToShow(build, "#new=v_belt", "[data-output]", "line"),
  },
  {
    name: "Home page, 1.6 Mbit/s",
    runs: 3,
    measure: (build) => timeToShow(build, "", 'a[href="#new=v_belt"]', "line"),
  },
  {
    name: "First result, CPU slowed four times",
    limit: 1000,
    runs: 5,
    measure: (build) => timeToShow(build, "#new=v_belt", "[data-output]", "cpu"),
  },
  ...DRIVES.map(([name, typing]) =>
    typed(`Keystroke, ${name}`, { ...typing, count: 21 }, { runs: 8, ratio: 0.55, aim: 16 }),
  ),
  ...DRIVES.map(([name, typing]) => typed(`Keystroke and a pause, ${name}`, { ...typing, pause: 1000, count: 7 })),
  typed("Keystroke that nothing listens to", { ...DRIVES[0][1], isUnheard: true }),
  typed("Keystroke, whole corn sheller, its motor", MOTOR, { limit: 16 }),
  typed("Keystroke, whole corn sheller, its shaft", SHAFT, { limit: 16 }),
  ...DRAGS.flatMap(([name, dragging, digits]) => [
    typed(`Drag of ${name}: a keystroke there`, { ...dragging, digits, count: 21 }, { runs: 3, isNew: true }),
    {
      name: `Drag of ${name}: a move`,
      runs: 3,
      isNew: true,
      likeTheRowAbove: true,
      measure: (/** @type {import("./visit.js").Build} */ build) => moves(build, dragging),
    },
  ]),
  ...ELEMENTS.flatMap(([kind, hook]) => element(kind, { fragment: `#new=${kind}`, hook, digits: "234" }, 1)),
  ...element("stepped_shaft", TWENTY_SEGMENTS, 2),
  typed("Calculation, 200 lines", calculation(200), { aim: 16, isNew: true }),
  ...[1000, 3000, 10_000].map((count) =>
    typed(`Calculation, ${count} lines`, calculation(count), { runs: 1, isNew: true }),
  ),
  typed("Link plate, a new shape", PLATE, { limit: 100 }),
  typed("Drive search", SEARCH, { limit: 300, isNew: true }),
  typed("Drive search, with many demands that nothing fits", HOPELESS, { limit: 300, isNew: true }),
  {
    name: "Drive search: a key's longest wait",
    runs: 2,
    limit: 50,
    isNew: true,
    measure: (build) => waits(build, SEARCH),
  },
  { name: "Word file of the corn sheller", limit: 3000, runs: 3, measure: wordExport, isNew: true },
  { name: "Marking 400 files", limit: 2000, runs: 3, measure: markClass, isNew: true },
  ...[100, 300, 1000].flatMap(linked),
];
