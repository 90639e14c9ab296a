import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", ".generated", "test-results"] },
  js.configs.recommended,
  { ignores: ["site/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["site/**/*.js"],
    languageOptions: { ecmaVersion: 2022, globals: { ...globals.browser, BUILD: "readonly", PAGE: "readonly" } },
  },
  { files: ["site/page/browser-check.js"], languageOptions: { ecmaVersion: 5, sourceType: "script" } },
];
