import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type BrowserContext, chromium, type LaunchOptions, type Page } from "@playwright/test";
import { launchOptions } from "./chromium";

/** A browser with its profile on the disk, which can be quit and started again as a shop's would be. */
export class RestartableBrowser {
  private readonly profile = mkdtempSync(join(tmpdir(), "flux-profile-"));
  private context?: BrowserContext;

  constructor(
    private readonly baseURL: string,
    private readonly onStart: (context: BrowserContext) => void,
    private readonly options: LaunchOptions = {},
  ) {}

  /** Quits the browser if it is running, and gives the first tab of a new one. */
  async start(): Promise<Page> {
    await this.context?.close();
    this.context = await chromium.launchPersistentContext(this.profile, {
      ...launchOptions,
      ...this.options,
      args: [...launchOptions.args, ...(this.options.args ?? [])],
      baseURL: this.baseURL,
    });
    this.onStart(this.context);
    return this.context.pages()[0] ?? this.context.newPage();
  }

  async remove() {
    await this.context?.close();
    rmSync(this.profile, { recursive: true, force: true });
  }
}
