// Makes dist/ from Trunk's output: hashed names, a content security policy, the service worker and the single file.
import { createHash } from "node:crypto";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { inlineFiles } from "../../site/inline.js";
import { fontLicences, fonts } from "./fonts.js";
import { png } from "./icon.js";

const BUILT = ".generated/page";

/** @type {Map<string, Buffer>} */
const files = new Map();
const read = async (/** @type {string} */ name) => /** @type {Buffer} */ (files.get(name));

/** @param {string | Buffer} data */
const integrity = (data) => `sha256-${createHash("sha256").update(data).digest("base64")}`;
/** @param {string | Buffer} data */
const shortHash = (data) => createHash("sha256").update(data).digest("hex").slice(0, 12);

/**
 * Adds a file under a name that changes with its content, and returns that name.
 * @param {string} name @param {string | Buffer} data
 */
function addHashed(name, data) {
  const hashed = name.replace(".", `-${shortHash(data)}.`);
  files.set(hashed, Buffer.from(data));
  return hashed;
}

const shell = await readFile(`${BUILT}/index.html`, "utf8");
const glueText = await readFile(`${BUILT}/page.js`, "utf8");
const glue = addHashed("page.js", glueText);
const wasm = addHashed("page.wasm", await readFile(`${BUILT}/page_bg.wasm`));
const iconText = await readFile("site/icon.svg", "utf8");
const icon = addHashed("icon.svg", iconText);
const faces = (await fonts()).map(({ name, data, rules }) => ({ name: addHashed(name, data), rules }));
const licences = await fontLicences();

/**
 * @param {object} parts
 * @param {(name: string, type: string) => string} parts.address of a file
 * @param {string} parts.script the one inline script
 * @param {string} parts.source what the policy allows besides it
 * @param {string} parts.head
 */
async function page({ address, script, source, head }) {
  const face = (/** @type {{ name: string, rules: string }} */ { name, rules }) =>
    `@font-face{${rules}font-display:swap;src:url(${address(name, "font/woff2")})}`;
  const styles = [...shell.matchAll(/<style[^>]*>(.*?)<\/style>/gs)].map((match) => match[1]);
  const style = faces.map(face).join("") + styles.join("").replace(/\/\*.*?\*\/|\n\s*/gs, " ");
  const policy = [
    "default-src 'none'",
    `script-src ${source} '${integrity(script)}' 'wasm-unsafe-eval'`,
    `style-src '${integrity(await inlineFiles(style, read))}'`,
    ...["font", "img", "connect", "manifest"].map((kind) => `${kind}-src ${source === "blob:" ? "data:" : source}`),
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return shell
    .replace(/\s*<style[^>]*>.*?<\/style>|\s*<link [^>]*>/gs, "")
    .replace("<title>", () => `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}"><title>`)
    .replace(
      "</head>",
      () => `<link rel="icon" href="${address(icon, "image/svg+xml")}">${head}<style>${style}</style></head>`,
    )
    .replace("</body>", () => `<script type="module">${script}</script></body>`);
}

const FAILED = `(error) => {
  document.getElementById("splash")?.append(" could not start. Reload, or use a newer browser. · เริ่มทำงานไม่ได้ โปรดโหลดใหม่หรือใช้เบราว์เซอร์รุ่นใหม่กว่า");
  throw error;
}`;

const manifest = {
  name: "Millwright",
  description: "A machine-design calculator that shows every step",
  start_url: ".",
  display: "standalone",
  theme_color: "#16283c",
  background_color: "#16283c",
  icons: [
    { src: addHashed("icon.png", png(iconText, 192)), sizes: "192x192", type: "image/png" },
    { src: icon, sizes: "any", type: "image/svg+xml" },
  ],
};
files.set("manifest.webmanifest", Buffer.from(JSON.stringify(manifest)));

// A font that arrives after the first result makes the browser lay the page out again.
const preload = (/** @type {{ name: string }} */ { name }) =>
  `<link rel="preload" as="font" crossorigin href="${name}">`;

const index = await page({
  address: (name) => name,
  source: "'self'",
  script: `const module_or_path = fetch("./${wasm}");
import("./${glue}").then((page) => page.default({ module_or_path })).catch(${FAILED});`,
  head: `<link rel="manifest" href="manifest.webmanifest"><link rel="modulepreload" href="${glue}">${faces.map(preload).join("")}`,
});
files.set("index.html", Buffer.from(index));

// From file:// nothing can be fetched, so the script and the module are read out of the page itself.
const template = await page({
  address: (name, type) => `data:${type};base64,{{base64 ${name}}}`,
  source: "blob:",
  script: `const bytes = (id) => {
  const text = atob(document.getElementById(id).textContent), data = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) data[at] = text.charCodeAt(at);
  return data;
};
import(URL.createObjectURL(new Blob([bytes("glue")], { type: "text/javascript" })))
  .then((page) => page.default({ module_or_path: bytes("wasm") })).catch(${FAILED});`,
  head: `<script type="text/plain" id="glue">{{base64 ${glue}}}</script>
<script type="text/plain" id="wasm">{{base64 ${wasm}}}</script>
<script type="text/plain" id="font-licences">${licences}</script>`,
}).then((html) => html.replace("<html", "<html data-single-file"));

const templateName = addHashed("single-file.txt", template);
const hashes = Object.fromEntries([...files].map(([name, data]) => [name, integrity(data)]));
const workerText = `const inlineFiles = ${inlineFiles};\n${await readFile("site/sw.js", "utf8")}`;
const build = { version: shortHash(JSON.stringify(hashes) + workerText), template: templateName, files: hashes };
const single = await inlineFiles(template, read);

files.set("sw.js", Buffer.from(`const BUILD = ${JSON.stringify(build)};\n${workerText}`));
files.set("millwright.html", Buffer.from(single));
files.set("font-licences.txt", Buffer.from(licences));

await rm("dist", { recursive: true, force: true });
await mkdir("dist");
await Promise.all([...files].map(([name, data]) => writeFile(`dist/${name}`, data)));
