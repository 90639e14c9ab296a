// Makes dist/ from the module that Trunk built: the site, its service worker and the single file.
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { inlineFiles } from "../../site/inline-files.js";
import { firstScreen } from "./first-screen.js";
import { fontLicences, fonts } from "./fonts.js";
import { sha256, shortHash } from "./hashes.js";
import { png } from "./icon.js";
import { glueWithUnpacker, script } from "./minify.js";
import { pack } from "./pack.js";
import { PREVIEW, previewTags } from "./preview.js";
import { page, styleSheets } from "./shell.js";

const GLUE = ".generated/page/page.js";
const WASM = ".generated/page/page_bg.wasm";
const { quick = false } = parseArgs({ options: { quick: { type: "boolean" } } }).values;

/** What the service worker keeps, besides index.html. @type {Map<string, Buffer>} */
const files = new Map();
const read = async (/** @type {string} */ name) => /** @type {Buffer} */ (files.get(name));

/**
 * Adds a file under a name that changes with its content, and returns that name.
 * @param {string} name @param {string | Buffer} data
 */
function addHashed(name, data) {
  const hashed = name.replace(".", `-${shortHash(data)}.`);
  files.set(hashed, Buffer.from(data));
  return hashed;
}

const wasm = await readFile(WASM);
const packed = pack(wasm, quick);
// Hosts give .xz and .wasm meanings of their own.
const module = addHashed("page.bin", packed);
const glue = addHashed("page.js", await glueWithUnpacker(GLUE));
const iconText = await readFile("site/icon.svg", "utf8");
const icon = addHashed("icon.svg", iconText);
const faces = (await fonts()).map(({ name, data, rules }) => ({ name: addHashed(name, data), rules }));
const licences = await fontLicences();

/** @param {(name: string) => string} address of a font */
const style = (address) =>
  faces.map(({ name, rules }) => `@font-face{${rules}font-display:swap;src:url(${address(name)})}`).join("") +
  styleSheets;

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
// Its name stays the same, since an installed app is updated from it.
files.set("manifest.webmanifest", Buffer.from(JSON.stringify(manifest)));

async function singleFileTemplate() {
  const embeddedStyle = style((name) => `data:font/woff2;base64,{{base64 ${name}}}`);
  const embedded = { glue: `{{base64 ${glue}}}`, module: `{{base64 ${module}}}`, "font-licences": licences };
  return page({
    isSingleFile: true,
    script: await script("site/page/from-single-file.js"),
    style: embeddedStyle,
    finalStyle: await inlineFiles(embeddedStyle, read),
    head: `<link rel="icon" href="data:image/svg+xml;base64,{{base64 ${icon}}}">`,
    foot: Object.entries(embedded)
      .map(([id, text]) => `<script type="text/plain" id="${id}">${text}</script>`)
      .join(""),
  });
}

/** The page, and the stamp by which the service worker knows it even after a host has edited it. */
async function stampedIndex() {
  const parts = {
    script: await script("site/page/from-host.js", { PAGE: { glue, module, size: packed.length } }),
    style: style((name) => name),
    head: `<link rel="icon" href="${icon}"><link rel="manifest" href="manifest.webmanifest">${previewTags(process.env.MILLWRIGHT_URL)}`,
    firstScreen: await firstScreen(GLUE, wasm),
  };
  const stamp = shortHash(page({ ...parts, foot: "" }));
  return { stamp, index: page({ ...parts, foot: `<div hidden data-build="${stamp}"></div>` }) };
}

/** @param {string} stamp @param {string} template */
async function serviceWorker(stamp, template) {
  // It fetches in this order, so a host with a file amiss is found out before the module is sent.
  const smallestFirst = [...files].sort(([, a], [, b]) => a.length - b.length);
  const hashes = Object.fromEntries(smallestFirst.map(([name, data]) => [name, sha256(data)]));
  const text = (/** @type {string} */ version) =>
    script("site/worker/sw.js", { BUILD: { version, stamp, template, files: { "index.html": "", ...hashes } } });
  return text(shortHash(await text("")));
}

const template = await singleFileTemplate();
const { stamp, index } = await stampedIndex();
const others = {
  "index.html": index,
  "sw.js": await serviceWorker(stamp, addHashed("single-file.txt", template)),
  "millwright.html": await inlineFiles(template, read),
  "font-licences.txt": licences,
  [PREVIEW.name]: await readFile(PREVIEW.source),
};

await rm("dist", { recursive: true, force: true });
await mkdir("dist");
await Promise.all([...files, ...Object.entries(others)].map(([name, data]) => writeFile(`dist/${name}`, data)));
