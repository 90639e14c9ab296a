// Where the browsers are: in a setting, or on PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string} setting @param {string[]} names */
function find(setting, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env[setting] ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error(`Install ${names[0]}, or set ${setting} to its path.`);
  return found;
}

export const chromiumOptions = () => ({
  executablePath: find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
  args: ["--disable-quic"],
});

export const firefoxPath = () => find("FIREFOX", ["firefox", "firefox-esr"]);

export const webkitDriverPath = () => find("WEBKIT_DRIVER", ["WebKitWebDriver"]);
