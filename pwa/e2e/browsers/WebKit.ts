import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import { freePort } from "../harness/freePort";
import { type Command, RemoteBrowser } from "./RemoteBrowser";

const PATHS = { navigate: "url", execute: "execute/sync", act: "actions" };

const CAPABILITIES = {
  "webkitgtk:browserOptions": { binary: fileURLToPath(new URL("webkit-on-disk.py", import.meta.url)), args: [] },
};

/** WebKitGTK, which has Safari's engine. It needs a display. */
export class WebKit extends RemoteBrowser {
  private session = "";

  async start() {
    const port = await freePort();
    const driver = `http://127.0.0.1:${port}`;
    await this.launch("WebKitWebDriver", `--port=${port}`);
    await expect(() => ask(`${driver}/status`)).toPass({ timeout: 60_000 });
    const { sessionId } = await ask<{ sessionId: string }>(`${driver}/session`, {
      capabilities: { alwaysMatch: CAPABILITIES },
    });
    this.session = `${driver}/session/${sessionId}`;
  }

  /** As iOS does to an app in the background. It is this browser's own, by its process group, and holds IndexedDB. */
  async killStorageProcess() {
    const query = ["--pgroup", String(this.process?.pid), "--runstates", "D,R,S", "WebKitNetwork"];
    // After the last one died, the next may still be starting.
    await expect(() => {
      process.kill(Number.parseInt(execFileSync("pgrep", query, { encoding: "utf8" }), 10), "SIGKILL");
    }).toPass({ timeout: 40_000 });
  }

  protected send(command: Command, parameters?: object) {
    return ask(`${this.session}/${PATHS[command]}`, parameters);
  }
}

async function ask<Value>(url: string, body?: object): Promise<Value> {
  const response = await fetch(url, {
    ...(body && { method: "POST", body: JSON.stringify(body) }),
    signal: AbortSignal.timeout(40_000),
  });
  const { value } = await response.json();
  if (!response.ok) {
    throw new Error(`WebKit: ${value.error}: ${value.message}`);
  }
  return value;
}
