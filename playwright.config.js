const { defineConfig } = require("@playwright/test");
const { findBrowser } = require("./src/tooling/browser");

module.exports = defineConfig({
  testDir: "tests/e2e",
  testMatch: "*.spec.ts",
  globalSetup: "./tests/e2e/serve-dist.ts",
  workers: 2,
  forbidOnly: true,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    // Set by globalSetup, before the worker reads this file.
    baseURL: process.env.GAS_YAKKAN_URL,
    locale: "ja-JP",
    viewport: { width: 1400, height: 900 },
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findBrowser(),
      // A test's page is closed before the last optimising compiler has paid for itself.
      args: ["--disable-gpu", "--disable-quic", "--js-flags=--no-turbofan"],
    },
  },
});
