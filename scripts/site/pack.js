import { gzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";

/**
 * Gzips the module. Zopfli takes some seconds to save a few parts in a hundred; more rounds of it add little.
 * @param {Buffer} data @param {boolean} isQuick
 */
export const pack = async (data, isQuick) =>
  isQuick ? gzipSync(data, { level: 9 }) : Buffer.from(await gzipAsync(data, { numiterations: 1 }));
