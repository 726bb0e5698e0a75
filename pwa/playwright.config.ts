import { defineConfig } from "@playwright/test";
import { shellLaunchOptions } from "./e2e/harness/chromium";

export default defineConfig({
  testDir: "e2e",
  testIgnore: "**/e2e/browsers/*",
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  forbidOnly: !!process.env.CI,
  reporter: "list",
  use: {
    launchOptions: shellLaunchOptions,
    actionTimeout: 20_000,
    locale: "en-US",
    timezoneId: "UTC",
    reducedMotion: "reduce",
    screenshot: "only-on-failure",
  },
});
