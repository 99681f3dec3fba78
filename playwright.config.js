import { defineConfig } from "@playwright/test";

import { chromiumOptions } from "./scripts/lib/browsers.js";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    // Smoothing text for an LCD would put colour into a black-and-white screenshot.
    launchOptions: { ...chromiumOptions(), args: ["--disable-lcd-text"] },
    viewport: { width: 1280, height: 720 },
    locale: "en-GB",
    actionTimeout: 30_000,
  },
});
