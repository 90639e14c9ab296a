import { execFileSync } from "node:child_process";

/**
 * Packs the module with xz, which makes it a fifth smaller than gzip does.
 * @param {Buffer} data @param {boolean} isQuick
 */
export function pack(data, isQuick) {
  // WebAssembly is not aligned to words, and the page has to set the dictionary's memory aside.
  const filter = `--lzma2=preset=${isQuick ? "0" : "9e"},lc=4,pb=0,dict=4MiB`;
  return execFileSync("xz", ["--check=crc32", "--threads=1", filter], { input: data, maxBuffer: Infinity });
}
