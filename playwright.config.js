import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/site/browsers.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: { launchOptions: chromiumOptions(), locale: "en-GB", viewport: { width: 1366, height: 768 } },
});
