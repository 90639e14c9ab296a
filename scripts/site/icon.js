// The app's icon as PNG, which some systems need before they install a page.
import { Resvg } from "@resvg/resvg-js";

/** @param {string} svg @param {number} size */
export const png = (svg, size) =>
  new Resvg(svg, { fitTo: { mode: "width", value: size }, font: { loadSystemFonts: false } }).render().asPng();
