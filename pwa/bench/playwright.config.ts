import { defineConfig } from "@playwright/test";
import { launchOptions } from "../e2e/harness/chromium";
import tests from "../playwright.config";

export default defineConfig(tests, {
  testDir: ".",
  testMatch: "*.bench.ts",
  outputDir: "../test-results",
  workers: 1,
  use: { launchOptions },
  timeout: 600_000,
  reporter: [["list"], ["./MarkdownTable.ts"]],
  expect: { timeout: 60_000 },
});
