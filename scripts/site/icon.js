// The app's icon as PNG, which some systems need before they install a page. Hard edges keep it small.
import { Resvg } from "@resvg/resvg-js";

/** @param {string} svg @param {number} size */
export const png = (svg, size) =>
  new Resvg(svg, { fitTo: { mode: "width", value: size }, shapeRendering: 1, font: { loadSystemFonts: false } })
    .render()
    .asPng();
