import { defineConfig } from "@playwright/test";

// Playwright only runs the tests here: it drives no browser but its own builds, and these are the system's.
export default defineConfig({
  outputDir: "../../test-results",
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 40_000 },
  reporter: "list",
});
