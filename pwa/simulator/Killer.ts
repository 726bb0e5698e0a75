import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Server } from "../e2e/harness/Server";
import type { Dice } from "./Dice";
import { Tally } from "./Tally";

/** Kills the simulator's own server and its PostgreSQL in turn, spread over the run, each time during a push. */
export class Killer {
  readonly kills = new Tally();
  recovery?: Promise<void>;

  constructor(
    private readonly server: Server,
    private readonly planned: number,
    private readonly dice: Dice,
  ) {}

  /** `progress` runs from 0 to 1. */
  isDue(progress: number): boolean {
    return this.kills.total < this.planned && progress >= (this.kills.total + 1) / (this.planned + 1);
  }

  strikeIfDue(progress: number) {
    if (!this.recovery && this.isDue(progress)) {
      this.recovery = this.strike().then(() => {
        this.recovery = undefined;
      });
    }
  }

  private async strike() {
    await sleep(this.dice.between(0, 40));
    if (this.kills.total % 2 === 0) {
      this.kills.add("PostgreSQL");
      const [pid] = readFileSync(join(this.server.data, "database", "postmaster.pid"), "utf8").split("\n");
      process.kill(Number(pid), "SIGKILL");
      await this.awaitNewPostgres(pid);
      await this.server.ready();
    } else {
      this.kills.add("server");
      await this.server.stop("SIGKILL");
      await this.server.run();
    }
  }

  /** Flux starts it again by itself. */
  private async awaitNewPostgres(oldPid: string | undefined) {
    for (let waitedMs = 0; waitedMs < 120_000; waitedMs += 200) {
      await sleep(200);
      try {
        if (!readFileSync(join(this.server.data, "database", "postmaster.pid"), "utf8").startsWith(`${oldPid}\n`)) {
          return;
        }
      } catch {
        // The file is missing between one PostgreSQL and the next.
      }
    }
    throw new Error(`PostgreSQL did not come back:\n${this.server.output}`);
  }
}
