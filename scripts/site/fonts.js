// The page's fonts, from their npm packages.
import { readFile, readdir } from "node:fs/promises";
import subsetFont from "subset-font";

const TEXT = "node_modules/@fontsource/ibm-plex-sans-thai";
const MATH = "node_modules/@fontsource/noto-sans-math";

/** @typedef {{ name: string, data: Buffer, rules: string }} Font */

/** @param {number} from @param {number} to */
const range = (from, to) => String.fromCodePoint(...Array.from({ length: to - from + 1 }, (_, at) => from + at));

/** Every character that the source can put in a formula, and the italic letters that MathML turns them into. */
async function mathCharacters() {
  const files = (await readdir("src", { recursive: true })).filter((file) => file.endsWith(".rs"));
  const source = await Promise.all(files.map((file) => readFile(`src/${file}`, "utf8")));
  const italics = range(0x1d434, 0x1d467) + "ℎ" + range(0x1d6e2, 0x1d71b);
  return [...new Set(source.join("") + range(0x20, 0x7e) + "\u00a0√✓✕▲" + italics)].join("");
}

/** @returns {Promise<Font[]>} */
export async function fonts() {
  const found = [];
  for (const weight of [400, 600]) {
    for (const script of ["latin", "thai"]) {
      const data = await readFile(`${TEXT}/files/ibm-plex-sans-thai-${script}-${weight}-normal.woff2`);
      const thaiOnly = script === "thai" ? "unicode-range:U+0E01-0E5B,U+200B-200D,U+25CC;" : "";
      const rules = `font-family:"Millwright Sans";font-weight:${weight};${thaiOnly}`;
      found.push({ name: `${script}-${weight}.woff2`, data, rules });
    }
  }
  const whole = await readFile(`${MATH}/files/noto-sans-math-latin-400-normal.woff2`);
  const data = await subsetFont(whole, await mathCharacters(), { targetFormat: "woff2" });
  return [...found, { name: "math.woff2", data, rules: 'font-family:"Millwright Math";' }];
}

export async function fontLicences() {
  const [text, math] = await Promise.all([TEXT, MATH].map((folder) => readFile(`${folder}/LICENSE`, "utf8")));
  return `IBM Plex Sans Thai\n\n${text}\n\nNoto Sans Math\n\n${math}`;
}
