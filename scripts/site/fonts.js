// The page's fonts, from their npm packages.
import { readFile, readdir } from "node:fs/promises";
import subsetFont from "subset-font";

const TEXT = "node_modules/@fontsource/ibm-plex-sans-thai";
const MATH = "node_modules/@fontsource/noto-sans-math";

/** @typedef {{ name: string, data: Buffer, rules: string }} Font */

/** @param {number} from @param {number} to */
const range = (from, to) => String.fromCodePoint(...Array.from({ length: to - from + 1 }, (_, at) => from + at));

const THAI = range(0xe01, 0xe5b) + "\u200b\u200c\u200d\u25cc";
const SMALL = /** @type {const} */ ({ targetFormat: "woff2", noHinting: true });

const BARE = { ...SMALL, keepFeatures: [] };

/** What MathML turns single letters into. */
const ITALICS = range(0x1d434, 0x1d467) + "ℎ" + range(0x1d6fc, 0x1d714);

/** Every character that the page itself can show. Any other that a user types falls back to a system font. */
async function characters() {
  const files = (await readdir("src", { recursive: true })).filter((file) => file.endsWith(".rs"));
  const source = await Promise.all(files.map((file) => readFile(`src/${file}`, "utf8")));
  return [...new Set(source.join("") + range(0x20, 0x7e) + "\u00a0√✓")].join("");
}

/** @returns {Promise<Font[]>} */
export async function fonts() {
  const found = [];
  const written = await characters();
  for (const weight of [400, 600]) {
    for (const script of ["latin", "thai"]) {
      const whole = await readFile(`${TEXT}/files/ibm-plex-sans-thai-${script}-${weight}-normal.woff2`);
      const data = await subsetFont(whole, script === "thai" ? THAI : written, SMALL);
      const thaiOnly = script === "thai" ? "unicode-range:U+0E01-0E5B,U+200B-200D,U+25CC;" : "";
      const rules = `font-family:"Millwright Sans";font-weight:${weight};${thaiOnly}`;
      found.push({ name: `${script}-${weight}.woff2`, data, rules });
    }
  }
  const whole = await readFile(`${MATH}/files/noto-sans-math-latin-400-normal.woff2`);
  const data = await subsetFont(whole, written + ITALICS, BARE);
  return [...found, { name: "math.woff2", data, rules: 'font-family:"Millwright Math";' }];
}

export async function fontLicences() {
  const [text, math] = await Promise.all([TEXT, MATH].map((folder) => readFile(`${folder}/LICENSE`, "utf8")));
  return `IBM Plex Sans Thai\n\n${text}\n\nNoto Sans Math\n\n${math}`;
}
