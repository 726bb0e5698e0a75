import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));

export const launchOptions = {
  // The browser that CHROMIUM names, or one on the PATH, or else Playwright's own.
  executablePath: process.env.CHROMIUM ?? onPath.find((path) => existsSync(path)),
  // A machine with no graphics card would otherwise emulate one, at many times the cost of drawing without.
  args: ["--disable-gpu"],
};
