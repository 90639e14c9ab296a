// The language and theme, set before the first paint by the same rule as the module's.

function storedWords() {
  try {
    return localStorage.getItem("millwright.settings")?.split(" ") ?? [];
  } catch {
    return []; // The browser forbids storage.
  }
}

export function applySettings() {
  const words = storedWords();
  const chosen = (/** @type {string[]} */ ...options) => options.find((option) => words.includes(option));
  const root = document.documentElement;
  root.lang = chosen("en", "th") ?? (navigator.language.split("-")[0] === "th" ? "th" : "en");
  root.dataset.theme =
    chosen("light", "dark") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
}

/** @param {string} english @param {string} thai */
export const t = (english, thai) => (document.documentElement.lang === "th" ? thai : english);
