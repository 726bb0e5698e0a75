import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const ENTER = "\uE007";

export type Command = "navigate" | "execute" | "act";

/** A browser of the system's, in a home of its own, that takes WebDriver's commands. */
export abstract class RemoteBrowser {
  protected readonly home = mkdtempSync(join(tmpdir(), "flux-browser-"));
  protected process?: ChildProcess;

  abstract start(): Promise<void>;

  protected abstract send(command: Command, parameters?: object): Promise<unknown>;

  async goTo(url: string) {
    await this.send("navigate", { url });
  }

  /** The function travels as text, so it can use nothing from outside itself. */
  run<Value, Values extends unknown[]>(work: (...values: Values) => Value, ...values: Values) {
    const script = `return (${work})(...arguments)`;
    return this.send("execute", { script, args: values }) as Promise<Awaited<Value>>;
  }

  async type(keys: string) {
    const actions = [...keys].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
    await this.send("act", { actions: [{ type: "key", id: "keyboard", actions }] });
  }

  async remove() {
    if (this.process?.pid && this.process.exitCode === null) {
      // The whole group, which holds the browser's own helpers.
      process.kill(-this.process.pid, "SIGKILL");
      await once(this.process, "exit");
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  protected async launch(program: string, ...words: string[]) {
    this.process = spawn(program, words, { env: { ...process.env, HOME: this.home }, detached: true, stdio: "ignore" });
    await once(this.process, "spawn");
  }
}
