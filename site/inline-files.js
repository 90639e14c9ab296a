/**
 * Fills each `{{base64 NAME}}` of the single-file template. The build and the service worker both run it.
 * @param {string} template
 * @param {(name: string) => Promise<Uint8Array>} read
 */
export async function inlineFiles(template, read) {
  const pieces = template.split(/\{\{base64 ([\w.-]+)\}\}/);
  for (let at = 1; at < pieces.length; at += 2) {
    pieces[at] = btoa(Array.from(await read(pieces[at]), (byte) => String.fromCharCode(byte)).join(""));
  }
  return pieces.join("");
}
