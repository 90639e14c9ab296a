// Makes a page of the release from index.html, which is written for Trunk.
import { readFile } from "node:fs/promises";
import { sha256 } from "./hashes.js";
import { css, es5 } from "./minify.js";

const source = (await readFile("index.html", "utf8")).replace(/\s+/g, " ");

/** @param {string} extension */
async function inlined(extension) {
  const paths = [...source.matchAll(/rel="inline" href="([^"]+)"/g)].map((match) => match[1]);
  const wanted = paths.filter((path) => path.endsWith(extension));
  return (await Promise.all(wanted.map((path) => readFile(path, "utf8")))).join("\n");
}

export const styleSheets = await css(await inlined(".css"));
const browserCheck = await es5(await inlined(".js"));

/** @param {{ scripts: string[], style: string, isSingleFile: boolean }} allowed */
function policy({ scripts, style, isSingleFile }) {
  const hash = (/** @type {string} */ text) => `'sha256-${sha256(text)}'`;
  return [
    "default-src 'none'",
    `script-src ${isSingleFile ? "blob:" : "'self'"} ${scripts.map(hash).join(" ")} 'wasm-unsafe-eval'`,
    `style-src ${hash(style)}`,
    ...["font", "img", "connect", "manifest"].map((kind) => `${kind}-src ${isSingleFile ? "data:" : "'self'"}`),
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** @param {string} html @param {[string, string]} change */
function replaced(html, [old, replacement]) {
  if (!html.includes(old)) throw new Error(`index.html must have ${old}`);
  return html.replace(old, () => replacement);
}

/**
 * @param {object} parts
 * @param {string} parts.script starts the module
 * @param {string} parts.style
 * @param {string} [parts.finalStyle] the style as the browser will see it, if files are yet to be put into it
 * @param {string} parts.head
 * @param {string} [parts.firstScreen]
 * @param {string} parts.foot
 * @param {boolean} [parts.isSingleFile]
 */
export function page({ script, style, finalStyle = style, head, firstScreen = "", foot, isSingleFile = false }) {
  const scripts = [browserCheck, script];
  const top = [
    `<meta http-equiv="Content-Security-Policy" content="${policy({ scripts, style: finalStyle, isSingleFile })}">`,
    ...scripts.map((text) => `<script>${text}</script>`),
  ];
  /** @type {[string, string][]} */
  const changes = [
    ["<html", isSingleFile ? "<html data-single-file" : "<html"],
    ["</body>", `${foot}</body>`],
    ["<!-- first screen -->", firstScreen],
    ["</head>", `${head}<style>${style}</style></head>`],
    ["<title>", `${top.join("")}<title>`],
  ];
  return changes.reduce(replaced, source.replace(/ <link data-trunk [^>]*>| <script [^>]*><\/script>/g, ""));
}
