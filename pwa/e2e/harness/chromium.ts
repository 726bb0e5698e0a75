import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

function onPath(...names: string[]): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

export const launchOptions = {
  // The browser that CHROMIUM names, or one on the PATH, or else Playwright's own.
  executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome"),
  // A machine with no graphics card would otherwise emulate one, at many times the cost of drawing without.
  args: ["--disable-gpu"],
};

/** The same engine without a browser's windows, in about half the time. It cannot tell whether the app may be installed. */
export const shellLaunchOptions = {
  ...launchOptions,
  executablePath: process.env.CHROMIUM ?? onPath("chromium-headless-shell") ?? launchOptions.executablePath,
};
