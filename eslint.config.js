import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", ".generated", "test-results"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["site/sw.js"], languageOptions: { globals: { BUILD: "readonly", inlineFiles: "readonly" } } },
];
