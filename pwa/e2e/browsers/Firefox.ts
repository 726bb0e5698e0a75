import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect, Socket } from "node:net";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { freePort } from "../harness/freePort";
import { type Command, RemoteBrowser } from "./RemoteBrowser";

const NAMES = { navigate: "Navigate", execute: "ExecuteScript", act: "PerformActions" };

type Answer = [kind: number, id: number, error: { message: string } | null, result: { value?: unknown } | null];

/** Debian has no geckodriver, so this speaks what geckodriver would: Marionette, which is JSON after its length. */
export class Firefox extends RemoteBrowser {
  private socket = new Socket();
  private unread = Buffer.alloc(0);
  private lastId = 0;

  async start() {
    const port = await freePort();
    writeFileSync(join(this.home, "user.js"), `user_pref("marionette.port", ${port});`);
    await this.launch("firefox-esr", "--marionette", "--no-remote", "--profile", this.home);
    await expect(async () => {
      this.socket = connect(port, "127.0.0.1");
      await once(this.socket, "connect");
    }).toPass({ timeout: 60_000 });
    // Its greeting.
    await this.nextMessage();
    await this.ask("NewSession", {});
  }

  override remove() {
    this.socket.destroy();
    return super.remove();
  }

  protected send(command: Command, parameters = {}) {
    return this.ask(NAMES[command], parameters);
  }

  private async ask(name: string, parameters: object) {
    const message = JSON.stringify([0, ++this.lastId, `WebDriver:${name}`, parameters]);
    this.socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result]: Answer = JSON.parse(await this.nextMessage());
    if (error) {
      throw new Error(`Firefox: ${error.message}`);
    }
    return result?.value;
  }

  private async nextMessage(): Promise<string> {
    for (;;) {
      this.unread = Buffer.concat([this.unread, this.socket.read() ?? Buffer.alloc(0)]);
      const start = this.unread.indexOf(":") + 1;
      const end = start + Number(this.unread.subarray(0, start - 1));
      if (start > 0 && this.unread.length >= end) {
        const message = this.unread.subarray(start, end).toString();
        this.unread = this.unread.subarray(end);
        return message;
      }
      await once(this.socket, "readable");
    }
  }
}
